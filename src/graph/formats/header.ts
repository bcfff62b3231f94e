// Finding where the edges of a table start, and which columns hold their ends.
import { isNumeric } from "./text";

const NAME_PAIRS = [
  ["source", "target"],
  ["from", "to"],
  ["src", "dst"],
  ["src", "dest"],
  ["src", "tgt"],
  ["source", "destination"],
  ["source", "dest"],
  ["origin", "destination"],
  ["sender", "receiver"],
  ["sender", "recipient"],
  ["head", "tail"],
  ["start", "end"],
  ["ego", "alter"],
  ["parent", "child"],
];
const NUMBERED_STEM =
  /^(node|vertex|id|gene|protein|name|person|user|actor|author|character|interactor|item|word|var)(id)?[1a]$/;

function simplified(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** The columns whose names say that they hold an edge's two ends. */
export function endpointColumns(row: readonly string[]): [number, number] | undefined {
  const names = row.map((name) => simplified(name).replace(/(?<=.)(nodeid|node|id|name|label)$/, ""));
  for (const [from, to] of NAME_PAIRS) {
    if (names.includes(from) && names.includes(to)) return [names.indexOf(from), names.indexOf(to)];
  }
  const from = names.findIndex((name) => NUMBERED_STEM.test(name));
  const to = from < 0 ? -1 : names.indexOf(names[from].replace(/1$/, "2").replace(/a$/, "b"), from + 1);
  return to < 0 ? undefined : [from, to];
}

export interface Layout {
  /** Rows of title and header. */
  skip: number;
  columns: [number, number];
  header?: string[];
}

const TITLE_ROWS = 10;

function filled(row: string[]): number {
  return row.filter((cell) => cell !== "").length;
}

/** Whether a column has a word on top of numbers. */
function labelsNumbers(row: string[], body: string[][], column: number): boolean {
  const cells = body.map((below) => below[column] ?? "").filter((cell) => cell !== "");
  return (
    /\p{L}/u.test(row[column] ?? "") &&
    !/^(na|nan|null|inf)$/i.test(row[column]) &&
    !isNumeric(row[column]) &&
    cells.length > 0 &&
    cells.every(isNumeric)
  );
}

/** `header` is the user's word on whether there is one. */
export function findLayout(sample: string[][], header?: boolean): Layout {
  const indent = Math.min(...sample.map((row) => row.findIndex((cell) => cell !== "")));
  const plain: [number, number] = [indent, indent + 1];
  if (header === false) return { skip: 0, columns: plain };

  for (const [at, row] of sample.slice(0, TITLE_ROWS).entries()) {
    const columns = endpointColumns(row);
    if (!columns) continue;
    // Vertices may well be called node1 and node2, or start and end. A row of numbers above rules out a header too.
    const others = sample.filter((other) => other.join() !== row.join());
    const recurs = others.some((other) => columns.some((a) => columns.some((b) => other[a] === row[b])));
    const alike =
      /\d$/.test(row[columns[0]]) &&
      others.some((other) => other[columns[0]]?.replace(/\d+$/, "") === row[columns[0]].slice(0, -1));
    const above = sample.slice(0, at).some((title) => filled(title) > 1 && title.slice(0, 2).every(isNumeric));
    const certain = at === 0 && row.join() === "source,target";
    if (certain || !(recurs || alike || above)) return { skip: at + 1, columns, header: row };
  }

  let skip = 0;
  while (skip < Math.min(TITLE_ROWS, sample.length - 1) && filled(sample[skip]) < 2 && !isNumeric(sample[skip][indent]))
    skip++;
  // Above a body of numbers, every row of words is title or header.
  const firstNumeric = sample.findIndex(
    (row) =>
      plain.some((column) => isNumeric(row[column] ?? "")) &&
      plain.every((column) => !/\p{L}{2}/u.test(row[column] ?? "")),
  );
  if (firstNumeric > skip && firstNumeric <= TITLE_ROWS) {
    const row = sample[firstNumeric - 1];
    const body = sample.slice(firstNumeric);
    const fewWords = firstNumeric === 1 || body.length > firstNumeric;
    if (fewWords && plain.every((column) => labelsNumbers(row, body, column))) skip = firstNumeric - 1;
  }
  const row = sample[skip];
  const body = sample.slice(skip + 1);
  const allWords = row.every((cell) => !isNumeric(cell));
  const isHeader = header ?? (allWords && row.some((_, column) => labelsNumbers(row, body, column)));
  if (!isHeader) return { skip, columns: plain };
  // pandas and R write row numbers under an empty first name.
  return { skip: skip + 1, columns: row[0] === "" && row.length > 2 && indent === 0 ? [1, 2] : plain, header: row };
}
