// Adjacency matrices as tables, with or without names along the top and down the side.
import type { Draft } from "../draft";
import { InputError, quote } from "../errors";
import { toLabel } from "../label-table";
import { endpointColumns } from "./header";
import { Table } from "./table";
import { isNumeric, type Text } from "./text";

interface Shape {
  size: number;
  /** Rows before the first row of values. */
  skip: number;
  /** 1 if rows start with a name. */
  indent: number;
  names?: string[];
}

/** NaN for what is no value. An empty cell means no edge. */
function valueOf(cell: string): number {
  if (cell === "0" || cell === "" || /^(false|na|nan|-)$/i.test(cell)) return 0;
  if (cell === "1" || /^true$/i.test(cell)) return 1;
  return isNumeric(cell) ? Number(cell.replace(",", ".")) : NaN;
}

/** Rows may be runs of digits, such as 0110, and may all end in a separator. */
function cellReader({ sample }: Table): (row: string[]) => string[] {
  const trailing = sample.every((row) => row.at(-1) === "") && sample.length !== sample[0]?.length;
  return (row) => (trailing ? row.slice(0, -1) : row.length === 1 && /^[01]{2,}$/.test(row[0]) ? [...row[0]] : row);
}

function shapeOf(table: Table): Shape {
  let rows = table.sample.map(cellReader(table));
  const width = rows.at(-1)?.length ?? 0;
  const titles = Math.max(
    0,
    rows.findIndex((row) => row.filter((cell) => cell !== "").length > 1 || row.every(isNumeric)),
  );
  rows = rows.slice(titles);
  const [top = [], ...body] = rows;
  const side = body.map(([name]) => name);
  const topNames = top.slice(top.length - (width - 1));
  const matches =
    side.length > 0 &&
    new Set(side).size === side.length &&
    side.every((name, i) => [name, `X${name}`, `V${name}`].includes(topNames[i]) || i >= topNames.length);
  const binary = rows.every((row) => row.every((cell) => /^[01]$/.test(cell)));
  const wordsDown = side.length > 0 && side.every((name) => Number.isNaN(valueOf(name)));
  const wordsAcross = top.slice(1).some((name) => Number.isNaN(valueOf(name)));
  if (
    (matches && !binary && (top[0] === "" || top.length < width || !isNumeric(top[0]))) ||
    (wordsDown && wordsAcross)
  ) {
    return {
      size: width - 1,
      skip: titles + 1,
      indent: 1,
      names: matches && side.length >= width - 1 ? side : topNames,
    };
  }
  if (wordsDown) return { size: width - 1, skip: titles, indent: 1 };
  const countsUp =
    width > 2 && top.every((name, i) => Number(name) === Number(top[0]) + i) && body.length !== width - 1;
  if (wordsAcross || countsUp) return { size: width, skip: titles + 1, indent: 0, names: top };
  // A line with just the number of vertices may come first.
  const sized = top.length === 1 && Number(top[0]) === width && body.length > 0;
  return { size: width, skip: titles + (sized ? 1 : 0), indent: 0 };
}

/** "maybe" is a square of numbers that would do as an edge list with attributes too. */
export function looksLikeMatrix(table: Table): "yes" | "maybe" | "no" {
  const { size, skip, indent, names } = shapeOf(table);
  const rows = table.sample
    .slice(skip)
    .map(cellReader(table))
    .map((row) => row.slice(indent));
  if (size < 2 || rows.length === 0 || table.sample.slice(0, skip).some((row) => size < 6 && endpointColumns(row)))
    return "no";
  const values = rows.map((row) => row.map(valueOf));
  const nearlyBinary = (cells: number[]): boolean =>
    cells.filter((value) => value === 0 || value === 1).length >= 0.75 * cells.length;
  // With a bad cell or a stray row it is still no edge list, and the reader will point at the fault.
  const damaged =
    rows.length > 2 &&
    (size > 3 || names) &&
    nearlyBinary(values.flat()) &&
    nearlyBinary(values.flatMap((row) => row.slice(0, 2)));
  if (damaged) return "yes";
  if (values.slice(0, 2).some((row) => row.some(Number.isNaN))) return "no";
  const square = rows.length === size || (table.sample.length >= 1000 && size > rows.length);
  const binary = values.every((row) => row.every((value) => value === 0 || value === 1));
  // A wide table of 0 and 1 is a matrix even if it is not square: the reader then says what is wrong.
  if (binary && (size > 3 || (size === 3 && (square || rows.length > 4)))) return "yes";
  if (!square || rows.some((row) => row.length !== size)) return "no";
  if (names && indent === 1) return "yes";
  if (size === 2) return binary && table.separator !== undefined && skip === 0 && indent === 0 ? "yes" : "no";
  const symmetric = values.every((row, i) => values.every((other, j) => row[j] === other[i]));
  const hollow = values.every((row, i) => row[i] === 0);
  if (size > 4) return symmetric || hollow ? "yes" : "maybe";
  return hollow ? (symmetric ? "yes" : "maybe") : "no";
}

export function readMatrix(text: Text, draft: Draft): void {
  const table = new Table(text);
  const { size, skip, indent, names } = shapeOf(table);
  draft.number(size);
  draft.bothWays = true;
  names?.slice(0, size).forEach((name, vertex) => (draft.names[vertex] = toLabel(name)));
  const columnOf = new Map(names?.map((name, vertex) => [name, vertex]));
  const columnNamed = (name: string): number | undefined =>
    columnOf.get(name) ??
    [name.toUpperCase(), name.toLowerCase()].map((other) => columnOf.get(other)).find((column) => column !== undefined);
  const cellsOf = cellReader(table);
  let count = -skip;
  for (const cells of table.rows()) {
    if (count++ < 0) continue;
    const row = cellsOf(cells);
    if (count > size) throw new InputError(`the matrix is not square: it has ${size} columns, and more rows than that`);
    if (row.length !== size + indent)
      throw new InputError(`the matrix has ${size} columns, but this row has ${row.length - indent}`);
    // Rows need not come in the order of the columns.
    const from = (indent && columnOf.size === size ? columnNamed(row[0]) : undefined) ?? count - 1;
    if (indent && !names) draft.names[from] = toLabel(row[0]);
    if (indent && names && columnNamed(row[0]) === undefined && !isNumeric(row[0])) {
      throw new InputError(`row ${quote(row[0])} has no column of that name, so this is no adjacency matrix`);
    }
    for (let to = 0; to < size; to++) {
      const value = valueOf(row[indent + to]);
      if (Number.isNaN(value)) throw new InputError(`expected a number, but found ${quote(row[indent + to])}`);
      if (value !== 0) draft.edges.add(from, to);
      draft.weighted ||= value !== 0 && value !== 1;
    }
  }
  if (count < size)
    throw new InputError(`the matrix is not square: it has ${size} columns and ${Math.max(count, 0)} rows`);
}
