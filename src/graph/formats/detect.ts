import { InputError } from "../errors";
import { countsAddUp } from "./counted";
import { DIMACS_COMMENT, PROBLEM_LINE } from "./dimacs";
import { GML_START } from "./gml";
import type { Format } from "./names";
import { looksLikeMatrix } from "./matrix";
import { MATRIX_MARKET_BANNER } from "./matrix-market";
import { isMetis } from "./metis";
import { fitsGraph6 } from "./nauty";
import { Table } from "./table";
import { type Text, words } from "./text";

const FOREIGN_TEXTS: [RegExp, string][] = [
  [/^version https:\/\/git-lfs/, "a Git LFS pointer, not the file that it stands for: run `git lfs pull`"],
  [
    /^(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype html|html|head|body|title|h1)\b/i,
    "an HTML page, such as a server's error page: download the raw file",
  ],
  [
    /^(40[0-9]|50[0-9]):? (Not Found|Forbidden|Unauthorized|Bad \w+|Internal|Service)/i,
    "a server's error message: download the file again",
  ],
  [/^<[^]*<gexf\b/, "GEXF, which is not supported: export GraphML instead"],
  [/^(<\?xml|<\w+[^>]*>\s*<)/, "XML, but not GraphML"],
  [/^(\{\s*"|\[\s*[[{])/, "JSON, which is not supported: pass its edges to graphFromEdges, or save them as CSV"],
  [/^(strict\s+)?(di)?graph\s*("[^"]*"|\w*)\s*\{/, "Graphviz DOT, which is not supported: convert it with gv2gml"],
];

/** From this many edges on, a first line that matches the counts is no accident. */
const CONVINCING_EDGES = 8;

function ambiguous(text: Text, cause: string, ...formats: Format[]): InputError {
  text.line = 0;
  return new InputError(
    `the format is ambiguous: ${cause}. Give ${formats.map((name) => `--format ${name}`).join(" or ")}`,
  );
}

function bySignature(text: Text): Format | undefined {
  const start = text.bytes.toString("utf8", 0, 1 << 16).trim();
  if (start.startsWith("<") && /<(\w+:)?graphml\b/.test(start)) return "graphml";
  const foreign = FOREIGN_TEXTS.find(([signature]) => signature.test(start));
  if (foreign) throw new InputError(`this seems to be ${foreign[1]}`);
  if (MATRIX_MARKET_BANNER.test(start)) return "matrix-market";
  if (GML_START.test(start.replace(/^\s*#.*/gm, ""))) return "gml";
  if (/^(>>sparse6<<|:[?-~]+(\s*$|[\r\n]))/.test(start)) return "sparse6";

  const head = text.head(5, (line) => !/^[#%]/.test(line));
  if (/^\*(vertices|network)\b/i.test(head[0] ?? "")) return "pajek";
  // Letters and | are graph6 characters too, so `a|b` is an edge unless its length fits the code.
  const coded =
    head.length > 0 && head.every((line) => /^[?-~]+$/.test(line) && (!/^\w+\|\w+$/.test(line) || fitsGraph6(line)));
  if (coded || start.startsWith(">>graph6<<")) return "graph6";
  const lines = text.head(5, (line) => !DIMACS_COMMENT.test(line));
  const edgeLines = lines.length > 0 && lines.every((line) => /^e\s+\d+\s+\d+$/.test(line));
  return edgeLines || lines.some((line) => PROBLEM_LINE.test(line)) ? "dimacs" : undefined;
}

/** Formats that are just rows of numbers. The file's ending only settles a tie. */
function byArithmetic(text: Text, fileName: string, notices: string[]): Format | undefined {
  const head = text.head(50, (line) => !/^[#%]/.test(line));
  if (head.length > 1 && /^\d+$/.test(head[0])) return "counted";
  if (!/^\d+(\s+\d+){1,3}$/.test(head[0] ?? "")) return undefined;
  const namedMetis = /\.(graph|metis|chaco)(\.gz)?$/i.test(fileName);
  const widths = new Set(head.map((line) => words(line).length));
  if (isMetis(text)) {
    if (namedMetis || widths.size > 1 || head.length === 1 || head.length > CONVINCING_EDGES) return "metis";
    throw ambiguous(
      text,
      "the rows make sense as edges, and as a METIS header with lists of neighbours",
      "edgelist",
      "metis",
    );
  }
  // KONECT and SNAP files have comments in place of counts.
  if (!/^%\s*(sym|asym|bip)\b|^#.*Nodes:/m.test(text.head(5).join("\n")) && countsAddUp(text)) {
    if (head.length <= CONVINCING_EDGES && widths.size === 1) {
      throw ambiguous(
        text,
        `the first line, "${head[0]}", may be an edge, or the numbers of vertices and edges`,
        "edgelist",
        "counted",
      );
    }
    notices.push(
      `took the first line, "${head[0]}", for the numbers of vertices and edges; if it is an edge, give --format edgelist`,
    );
    return "counted";
  }
  return namedMetis && widths.size > 2 ? "metis" : undefined;
}

export function detectFormat(text: Text, fileName: string, notices: string[]): Format {
  const signed = bySignature(text);
  if (signed) return signed;
  const matrix = looksLikeMatrix(new Table(text));
  if (matrix === "yes") return "matrix";
  const numeric = byArithmetic(text, fileName, notices);
  if (numeric) return numeric;
  if (matrix === "maybe")
    throw ambiguous(text, "the table is square, so it may be a matrix, or edges with attributes", "matrix", "edgelist");
  return /\.adjlist(\.gz)?$/i.test(fileName) ? "adjlist" : "edgelist";
}
