import type { Draft } from "../draft";
import { counted, InputError, quote } from "../errors";
import { FORMULA } from "../write";
import { endpointColumns, findLayout } from "./header";
import { Table } from "./table";
import { isNumeric, type Text } from "./text";

export interface EdgeListOptions {
  header?: boolean;
  /** The two columns are separate sets of ids. */
  bipartite?: boolean;
  /** The format was guessed, so rows of uneven length are cause for doubt. */
  guessed?: boolean;
}

/** NumPy and pandas write whole numbers as 1.0 or 1.000e+00. */
const DECIMAL_ID = /^-?\d+(\.0+|(\.\d+)?e\+\d+)$/i;

function idReader(text: Text, body: string[][], columns: number[]): (cell: string) => string {
  const cells = body.flatMap((row) => columns.map((column) => row[column] || "0"));
  const decimal = cells.find((cell) => DECIMAL_ID.test(cell));
  // In quotes it is a name.
  if (decimal && !text.bytes.includes(`"${decimal}"`) && cells.every((cell) => Number.isSafeInteger(Number(cell)))) {
    return (cell) => (DECIMAL_ID.test(cell) ? String(Number(cell)) : cell);
  }
  return (cell) => (cell.charCodeAt(0) === 39 && FORMULA.test(cell) ? cell.slice(1) : cell);
}

function readComments(comments: string, draft: Draft): void {
  draft.directed ||= /^%\s*asym\b|^#\s*directed graph/im.test(comments);
  const promised = /^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)/im.exec(comments);
  if (promised) draft.promised = Number(promised[1]);
}

/** With spaces for separators, a third word may be part of a name, and a third number may be another neighbour. */
function requireEvenRows(table: Table, body: string[][]): (row: string[]) => void {
  const width = body[0]?.length;
  const sourcesRepeat = new Set(body.map(([source]) => source)).size < body.length;
  const isWeight = (cell: string): boolean => isNumeric(cell) && (sourcesRepeat || !/^\d+$/.test(cell));
  const optionalWeights = body.every((row) => row.length <= 4 && row.slice(2).every(isWeight));
  return (row) => {
    if (row.length === width || (optionalWeights && row.length <= 4)) return;
    if (table.separator && (row.length <= 3 || !row.every(isNumeric) || sourcesRepeat)) return;
    throw new InputError(
      `this row has ${row.length} fields and the first has ${width}, so the format is unclear. Give --format edgelist ` +
        "(the first two fields are an edge), adjlist (a vertex, then its neighbours) or metis; quote names that have spaces",
    );
  };
}

export function readEdgeList(text: Text, draft: Draft, options: EdgeListOptions = {}): void {
  const table = new Table(text);
  if (table.sample.length === 0) throw new InputError("the file has no edges, only comments");
  const { skip, columns, header } = findLayout(table.sample, options.header);
  const body = table.sample.slice(skip);
  const idOf = idReader(text, body, columns);
  const checkWidth = options.guessed && !(header && table.separator) ? requireEvenRows(table, body) : undefined;
  const bipartite = options.bipartite || /^%\s*bip\b/m.test(table.comments);
  const typeColumn = header?.findIndex((name) => /^type$/i.test(name)) ?? -1;
  readComments(table.comments, draft);

  let [rowNumber, lone] = [0, 0];
  for (const row of table.rows()) {
    if (rowNumber++ < skip) continue;
    if (header && row[columns[0]] === header[columns[0]] && row.join() === header.join()) continue;
    const from = row[columns[0]];
    const to = row[columns[1]];
    if (!from || to === undefined)
      throw new InputError(`expected two vertices, but found ${quote(row.join(table.separator ?? " "))}`);
    checkWidth?.(row);
    const source = draft.named(bipartite ? `L${from}` : idOf(from));
    if (to === "") lone++;
    else draft.edges.add(source, draft.named(bipartite ? `R${to}` : idOf(to)));
    draft.weighted ||= row.length > 2 && row.some((cell, column) => cell !== "" && !columns.includes(column));
    draft.directed ||= typeColumn >= 0 && /^directed$/i.test(row[typeColumn]);
  }

  const titles = skip - (header ? 1 : 0);
  if (titles > 0)
    draft.notices.push(
      `skipped ${counted(titles, "title row")}, starting with ${quote(table.sample[0].join(" ").trim())}`,
    );
  if (lone > 0) draft.notices.push(`read ${counted(lone, "row")} with no target as vertices alone`);
  if (bipartite)
    draft.notices.push("the file is bipartite: ids in the first column became L1, L2..., and in the second R1, R2...");
  if (options.header === undefined) draft.notices.push(...doubtsAboutHeader(table, header, body, columns));
}

function doubtsAboutHeader(table: Table, header: string[] | undefined, body: string[][], columns: number[]): string[] {
  const ends = columns.map((column) => (header ?? body[0])[column]);
  const shown = ends.map(quote).join(", ");
  if (header) return endpointColumns(header) ? [] : [`took ${shown} for a header; if it is an edge, give --no-header`];
  const unique = body.slice(1).every((row) => columns.every((column) => !ends.includes(row[column])));
  const doubtful = table.separator && body.length > 1 && unique && !ends.some(isNumeric);
  return doubtful ? [`took the first row, ${shown}, for an edge; if it is a header, give --header`] : [];
}

/** Each row is a vertex and then its neighbours. */
export function readAdjacencyList(text: Text, draft: Draft): void {
  for (const [vertex, ...neighbours] of new Table(text).rows()) {
    const from = draft.named(vertex.replace(/:$/, ""));
    for (const neighbour of neighbours) if (neighbour !== "") draft.edges.add(from, draft.named(neighbour));
  }
}
