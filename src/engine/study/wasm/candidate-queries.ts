// What a user's select, bound or probe function sees of P, and the questions that it may ask about it.
import { bit, count, countCommon, intersect, listMembers, lowestBit, strideFor } from "../../runtime/wasm/bitset";
import { allocate, intAt, setInt, setWord, wordAt } from "../../runtime/wasm/memory";
import { colourAll } from "./dsatur";
import { greedyColours } from "./first-fit";
import { nodeIds, nodes, setHalted } from "./state";

/** Returns the chosen vertex's row, or -1 to halt the search. */
declare function userSelect(nodeId: i32, depth: i32, list: usize, size: i32): i32;
/** Returns 1 if the bound reaches `need`, 0 if not, or -1 to halt the search. */
declare function userBound(nodeId: i32, depth: i32, list: usize, size: i32, need: i32): i32;
/** Returns whether to halt the search. */
declare function userProbe(nodeId: i32, depth: i32, list: usize, size: i32, nodes: f64): bool;

/**
 * A set is passed as a list with two integers per vertex: its number in the graph, and its row above 16 bits that hold
 * the size of the set less its degree. In a dense graph, few of those change when a vertex leaves.
 */
export const ITEM_BYTES = 8;

/** The list of the set that a bound or a probe is asked about. */
export let boundList: usize = 0;
/** Vertices, or their colours, in answer to a question. */
export let answer: usize = 0;

// The matrix of the set that the user's function has been given, and that set.
let matrix: usize = 0;
let stride: usize = 0;
let ids: usize = 0;
let queried: usize = 0;

let part: usize = 0;
let members: usize = 0;
let degrees: usize = 0;

export function reserveQueries(size: i32): void {
  boundList = allocate(size * ITEM_BYTES);
  answer = allocate(usize(size) << 2);
  part = allocate(strideFor(size));
  members = allocate(usize(size + 16) << 2);
  degrees = allocate(usize(size) << 2);
}

/** Says which set the questions are about. */
// @inline
export function beginQueries(rows: usize, rowStride: usize, rowIds: usize, set: usize): void {
  matrix = rows;
  stride = rowStride;
  ids = rowIds;
  queried = set;
}

// @inline
export function writeItem(item: usize, name: i32, row: i32, nonNeighbours: i32): void {
  store<i32>(item, name);
  store<i32>(item, (row << 16) | nonNeighbours, 4);
}

/** Makes a list of the queried set from one that also has `vertex`. Returns its start, which is one item further on. */
// @inline
export function removeItem(list: usize, vertex: i32, words: i32): usize {
  const set = queried;
  const row = matrix + stride * vertex;
  let place = count(wordAt(set, vertex >> 6) & (bit(vertex) - 1));
  for (let word = 0; word < vertex >> 6; word++) place += count(wordAt(set, word));
  for (; place > 0; place--) setWord(list, place, wordAt(list, place - 1));
  for (let word = 0, first = list + ITEM_BYTES; word < words; word++) {
    const members = wordAt(set, word);
    for (let others = members & ~wordAt(row, word); others; others &= others - 1) {
      const item = first + count(members & ~others & (others - 1)) * ITEM_BYTES;
      store<i32>(item, load<i32>(item, 4) - 1, 4);
    }
    first += count(members) * ITEM_BYTES;
  }
  return list + ITEM_BYTES;
}

/** Returns the row of the vertex that the user's function selects, or -1 if the search halts. */
// @inline
export function askSelect(depth: i32, list: usize, size: i32): i32 {
  const row = userSelect(intAt(nodeIds, depth), depth, list, size);
  setHalted(row < 0);
  return row;
}

/** Returns whether the user's bound on the listed set reaches `need`. */
// @inline
export function askBound(depth: i32, list: usize, size: i32, need: i32): bool {
  const reply = userBound(intAt(nodeIds, depth), depth, list, size, need);
  setHalted(reply < 0);
  return reply > 0;
}

/** Shows the set in `boundList` to the user's probes. */
// @inline
export function askProbes(depth: i32, size: i32): void {
  if (userProbe(intAt(nodeIds, depth), depth, boundList, size, nodes)) setHalted(true);
}

/** Lists the neighbours in P of the vertex in a row, or all of P for row -1. Returns their number. */
function listNeighbours(row: i32): i32 {
  intersect(part, queried, row < 0 ? queried : matrix + stride * row, stride);
  return listMembers(part, stride, members);
}

/** Lists the same vertices in `answer`, as they are numbered in the graph, and returns their number. */
export function neighbours(row: i32): i32 {
  const size = listNeighbours(row);
  for (let i = 0; i < size; i++) setInt(answer, i, intAt(ids, intAt(members, i)));
  return size;
}

export function edgesAmongNeighbours(row: i32): i32 {
  const set = part;
  intersect(set, queried, row < 0 ? queried : matrix + stride * row, stride);
  let ends = 0;
  for (let at: usize = 0; at < stride; at += 8) {
    for (let bits = load<u64>(set + at); bits; bits &= bits - 1)
      ends += countCommon(set, matrix + stride * (i32(at << 3) + lowestBit(bits)), stride);
  }
  return ends >> 1;
}

/** Returns the number of colours, and leaves each vertex's in `answer`, by row. */
export function coloursAmongNeighbours(row: i32, greedy: bool): i32 {
  const size = listNeighbours(row);
  if (size == 0) return 0;
  if (greedy) return greedyColours(matrix, stride, part, size + 1, answer);
  for (let i = 0; i < size; i++) setInt(degrees, i, countCommon(part, matrix + stride * intAt(members, i), stride));
  return colourAll(matrix, stride, members, degrees, size, answer);
}
