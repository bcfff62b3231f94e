// Weights from a second table, with a row for each vertex.
import { counted, InputError, quote } from "./errors";
import { Allowance, archiveKind, decompress, toUtf8 } from "./formats/bytes";
import { filledWidth, Table } from "./formats/table";
import { Text } from "./formats/text";
import { Graph, type Label } from "./graph";
import { toLabel } from "./label-table";
import type { ReadOptions } from "./reading";
import { isNumeric } from "./values";
import { badWeight, isMissing, toWeight } from "./weights";

type Column = string | number;

const VERTEX_NAMES = /^(id|vertex|node|name|label)([ _]?(id|name))?$/i;
/** These formats know of a vertex only through its edges. */
const EDGES_ONLY = ["edgelist", "bipartite", "adjlist", "sif", "lgl"];

function position(column: Column, names: string[] | undefined, width: number): number {
  const byName = names?.findIndex((name) => name.toLowerCase() === String(column).toLowerCase()) ?? -1;
  const exact = names?.indexOf(String(column)) ?? -1;
  const at = typeof column === "string" && byName >= 0 ? (exact >= 0 ? exact : byName) : Number(column) - 1;
  if (Number.isInteger(at) && at >= 0 && at < width) return at;
  throw new InputError(
    `there is no column ${quote(column)}; it has ${names?.map(quote).join(", ") ?? counted(width, "column")}`,
  );
}

/** The columns of the vertex and of the weight, and whether the first row names them. */
function layoutOf(
  { sample }: Table,
  graph: Graph,
  { weightColumns, weightAttribute }: ReadOptions,
): [number, number, boolean] {
  const [first] = sample;
  const width = Math.max(...sample.map(filledWidth));
  if (width < 2) throw new InputError("expected a vertex and its weight on each row, but there is only one column");
  const isVertex = (cell: string): boolean => graph.vertexOf(cell) >= 0;
  const byName = weightColumns?.some((column) => typeof column === "string" && !isNumeric(column));
  const names =
    byName || !first.some((cell) => isNumeric(cell) || (cell === first[0] && isVertex(cell))) || first[0] === ""
      ? first
      : undefined;
  if (weightColumns)
    return [position(weightColumns[0], names, width), position(weightColumns[1], names, width), names !== undefined];

  const body = sample.slice(names ? 1 : 0);
  const known = (at: number): number => body.filter((row) => isVertex(row[at] ?? "")).length;
  const named = (names ?? []).flatMap((name, at) => (VERTEX_NAMES.test(name) ? at : []));
  // A table may have both ids and names, and pandas and R put row numbers first.
  const candidates = named.length > 0 ? named : names?.[0] === "" && width > 2 ? [0, 1] : [0];
  const vertex = candidates.reduce((best, at) => (known(at) >= known(best) ? at : best));
  if (weightAttribute !== undefined) return [vertex, position(weightAttribute, names, width), names !== undefined];
  const others = [...Array(width).keys()].filter((at) => at !== vertex && !named.includes(at) && names?.[at] !== "");
  const weight = others.length === 1 ? others[0] : others.find((at) => /^weights?$/i.test(names?.[at] ?? ""));
  if (weight !== undefined) return [vertex, weight, names !== undefined];
  const choices = names?.map(quote).join(", ") ?? `the positions 1 to ${width}`;
  throw new InputError(
    `cannot tell which column holds the weights: give --weight-columns VERTEX,WEIGHT with two of ${choices}`,
  );
}

function readRows(text: Text, graph: Graph, options: ReadOptions): Map<string, number> {
  const table = Table.of(text);
  if (table.sample.length === 0) throw new InputError("the table is empty");
  const [vertex, weight, header] = layoutOf(table, graph, options);
  const weights = new Map<string, number>();
  let skip = header;
  for (const row of table.rows()) {
    const [cell, value] = [row[vertex] ?? "", toWeight(row[weight])];
    const known = graph.vertexOf(cell);
    const label = known < 0 ? toLabel(cell) : graph.label(known);
    if (skip) skip = false;
    else if (cell === "") throw new InputError("this row names no vertex");
    else if (Number.isNaN(value) && !(known < 0 && isMissing(row[weight]) && !listsEdgesOnly(graph)))
      throw badWeight(label, row[weight]);
    else if (weights.has(String(label)) && !Object.is(weights.get(String(label)), value))
      throw new InputError(`vertex ${quote(label)} has two weights, ${weights.get(String(label))} and ${value}`);
    else weights.set(String(label), value);
  }
  return weights;
}

function listsEdgesOnly({ reading }: Graph): boolean {
  return EDGES_ONLY.includes(reading?.format ?? "");
}

/** A row for a vertex that the graph lacks is a vertex without edges, unless the graph's own file lists its vertices. */
function weighted(graph: Graph, byLabel: Map<string, number>, warnings: string[]): Graph {
  const labels: Label[] = Array.from({ length: graph.vertexCount }, (_, v) => graph.label(v));
  const strangers = [...byLabel.keys()].filter((label) => graph.vertexOf(label) < 0).map(toLabel);
  const unlisted = labels.find((label) => !byLabel.has(String(label)));
  if (unlisted !== undefined) {
    const hint = strangers.length > 0 ? `; the table has ${quote(strangers[0])}, which the graph has not` : "";
    throw new InputError(`vertex ${quote(unlisted)} has no weight${hint}`);
  }
  const some = `${counted(strangers.length, "vertex", "vertices")} that only the table of weights has, such as ${quote(strangers[0])}`;
  const added = listsEdgesOnly(graph) ? strangers : [];
  if (strangers.length > 0) warnings.push(added.length > 0 ? `added ${some}, with no edges` : `ignored ${some}`);
  const all = labels.concat(added);
  const offsets = new Int32Array(all.length + 1).fill(graph.targets.length);
  offsets.set(graph.offsets);
  return new Graph(
    { offsets, targets: graph.targets },
    {
      ...graph.details,
      labels: all,
      weights: Float64Array.from(all, (label) => byLabel.get(String(label)) as number),
      notices: [...warnings, ...graph.notices],
      warnings: [...warnings, ...graph.warnings],
    },
  );
}

/** `locate` says in which line an error arose. */
export function withWeightTable(
  graph: Graph,
  load: () => Buffer,
  options: ReadOptions,
  locate: (error: unknown, line?: number) => unknown,
): Graph {
  let text: Text | undefined;
  try {
    const packed = load();
    const bytes = decompress(packed, new Allowance(packed.length));
    if (archiveKind(bytes))
      throw new InputError("a table of weights must be text: save the sheet as CSV, or unpack it");
    const warnings: string[] = [];
    text = new Text(toUtf8(bytes, options.encoding, warnings));
    return weighted(graph, readRows(text, graph, options), warnings);
  } catch (error) {
    throw locate(error, text?.line);
  }
}
