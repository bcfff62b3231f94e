// Rows and cells of a text whose separator and comment style have to be worked out.
import { quotedRows } from "./quoted-rows";
import { isNumeric, quotedWords, type Text, words } from "./text";

const SAMPLE_ROWS = 1000;
const COMMENT = /^(#|%|\/\/)/;
/** networkx writes an edge's attributes as a Python dictionary. */
const ATTRIBUTES = / \{('.*)?\}$/;

function withoutQuotedText(line: string): string {
  return line.replace(/"[^"]*"/g, "q").replace(ATTRIBUTES, "");
}

/** Undefined means white space. */
function chooseSeparator(lines: string[]): string | undefined {
  const declared = /^"?sep=(.)"?$/.exec(lines[0] ?? "");
  if (declared) return declared[1];
  const bare = lines.map(withoutQuotedText);
  // The later half leaves out titles.
  const body = bare.slice(Math.min(bare.length >> 1, 10));
  // In `1 2 0,5` the comma belongs to the weight.
  if (body.every((line) => /^\d+ +\d+(\s|$)/.test(line))) return undefined;
  if (bare.some((line) => /^source,target$/i.test(line))) return ",";
  return ["\t", ";", ",", "|"].find((mark) => 2 * body.filter((line) => line.includes(mark)).length > body.length);
}

export class Table {
  readonly separator?: string;
  /** The first rows, for deciding what the table is. */
  readonly sample: string[][] = [];
  /** The comments among the first lines. */
  readonly comments: string;
  private readonly hashtags: boolean;

  constructor(readonly text: Text) {
    const head = text.head(SAMPLE_ROWS);
    const data = text.head(SAMPLE_ROWS, (line) => !COMMENT.test(line));
    this.comments = head.filter((line) => COMMENT.test(line)).join("\n");
    const tagged = head.filter((line) => /^#[^\s#]+[\s,;|]/.test(line));
    this.separator = chooseSeparator(data.length > 1 ? data : [...data, ...tagged.filter((line) => /.#\S/.test(line))]);
    // A name may start with #, but not in a table of numbers.
    const named = data.length < 2 || data.slice(1).some((line) => !isNumeric(this.split(line)[0] ?? "0"));
    const spaced = [...data, ...tagged].some((line) => /^\S+\s+#[^\s#]/.test(line));
    this.hashtags = named && (this.separator ? data.length > 1 || tagged.some((line) => /.#\S/.test(line)) : spaced);
    for (const row of this.rows()) if (this.sample.push(row) === SAMPLE_ROWS) break;
    text.line = 0;
  }

  /** Trimmed cells, without blank rows and comments. */
  *rows(): IterableIterator<string[]> {
    const { separator, text } = this;
    const quoted = separator !== undefined && text.bytes.includes('"');
    if (quoted) {
      for (const row of quotedRows(text, separator, (line) => this.isComment(line))) if (row.some(Boolean)) yield row;
      return;
    }
    for (const line of text.lines()) {
      const row = this.isComment(line.trimStart()) ? [] : this.split(line);
      if (row[0] || row.some(Boolean)) yield row;
    }
  }

  private isComment(line: string): boolean {
    if (line[0] >= "0" && line[0] <= "9") return false;
    if (!COMMENT.test(line)) return /^"?sep=."?$/.test(line);
    return !(this.hashtags && /^#[^\s#]/.test(line) && line.includes(this.separator ?? ""));
  }

  private split(line: string): string[] {
    if (!this.separator) {
      const content = line.trim();
      if (!/["{#%]/.test(content)) return words(content);
      return quotedWords(
        content.replace(/\s[#%](\s.*)?$/, "").replace(ATTRIBUTES, (all) => (all === " {}" ? "" : " 1")),
      );
    }
    // Tools that align columns mix tabs and spaces between numbers.
    if (this.separator === "\t" && /^\d+\t\d+$|^\s*\d+ +\d+\s*$/.test(line)) return words(line);
    return line.split(this.separator).map((cell) => cell.trim());
  }
}
