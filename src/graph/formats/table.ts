// Rows and cells of a text whose separator and comment style have to be worked out.
import { InputError, messageOf } from "../errors";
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
    let pending = "";
    let open = false;
    for (const line of this.text.lines()) {
      if (!open && this.isComment(line.trimStart())) continue;
      // A quoted cell may go on over several lines. A quote in the middle of a cell opens nothing.
      if (this.separator && line.includes('"')) open = this.endsInsideQuotes(open ? `"${line}` : line);
      if (open) {
        pending += `${line}\n`;
        continue;
      }
      const cells = this.split(pending + line, true);
      pending = "";
      if (cells.some((cell) => cell !== "")) yield cells;
    }
    if (open) throw new InputError("a quoted name is never closed");
  }

  private endsInsideQuotes(line: string): boolean {
    let cellStart = true;
    let inside = false;
    for (let i = 0; i < line.length; i++) {
      if (line[i] === '"' && inside && line[i + 1] === '"') i++;
      else if (line[i] === '"') inside = !inside && cellStart;
      cellStart = !inside && (line[i] === this.separator || (cellStart && line[i] === " "));
    }
    return inside;
  }

  private isComment(line: string): boolean {
    if (!COMMENT.test(line)) return /^"?sep=."?$/.test(line);
    return !(this.hashtags && /^#[^\s#]/.test(line) && line.includes(this.separator ?? ""));
  }

  private split(line: string, strict = false): string[] {
    if (!this.separator) {
      const content = line.trim();
      if (!/["{#%]/.test(content)) return words(content);
      return quotedWords(
        content.replace(/\s[#%](\s.*)?$/, "").replace(ATTRIBUTES, (all) => (all === " {}" ? "" : " 1")),
      );
    }
    // Tools that align columns mix tabs and spaces between numbers.
    if (this.separator === "\t" && /^\s*\d+ +\d+\s*$/.test(line)) return words(line.trim());
    if (!strict || !line.includes('"')) return line.split(this.separator).map((cell) => cell.trim());
    const { parse } = require("csv-parse/sync") as typeof import("csv-parse/sync");
    try {
      return (
        parse(line, { delimiter: this.separator, trim: true, relax_quotes: true, record_delimiter: "\0" }) as string[][]
      )[0];
    } catch (error) {
      throw new InputError(`the quotes do not match (${messageOf(error).replace(/ at line \d+/, "")})`);
    }
  }
}
