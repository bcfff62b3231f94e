// The search while P has more than 64 vertices. Its frames lie in linear memory, so no depth overflows the call stack.
import {
  add,
  clear,
  countCommon,
  fill,
  intersect,
  listMembers,
  lowestBit,
  remove,
  strideFor,
} from "../../runtime/wasm/bitset";
import { addToKeys, leastKey, REMOVED_KEY } from "../../runtime/wasm/keys";
import { allocate, allocateZeroed, intAt, releaseFrom, setInt } from "../../runtime/wasm/memory";
import { renumber } from "../../runtime/wasm/renumber";
import {
  askBound,
  askProbes,
  askSelect,
  beginQueries,
  boundList,
  ITEM_BYTES,
  removeItem,
  writeItem,
} from "./candidate-queries";
import { usesColours } from "./dsatur";
import { greedyColours } from "./first-fit";
import { listUsesDsaturColours, searchSingleWord } from "./single-word-search";
import { branchOn, countPass, prune, enterNode, halted, needed, pickLeast, spend, branchedAtRoot } from "./state";
import { Bound, bound, PruneReason, leastDegree, probing, rechecks, tracing, userSelects } from "./variant";

// @unmanaged
class Frame {
  parent: usize;
  depth: i32;
  matrix: usize;
  stride: usize;
  ids: usize;
  candidates: usize;
  size: i32;
  /** 16 bits per vertex, of which the least is selected: its degree in P, or HIGHEST_KEY less that degree. */
  keys: usize;
  /** The list of P that was last passed to a user's select. */
  list: usize;
  /** The vertex that left P last, or -1. */
  removed: i32;
}

const HIGHEST_KEY = 0x7fff;

let current: usize = 0;
// P' of the pass under way: as a set, as a list, and the listed vertices' degrees in it.
let child: usize = 0;
let members: usize = 0;
let degrees: usize = 0;

export function reserveFrames(size: i32): void {
  child = allocate(strideFor(size));
  members = allocate(usize(size + 16) << 2);
  degrees = allocate(usize(size) << 2);
  current = 0;
}

/** Lists the vertices of `child` that pass the low-degree filter. Gives up, returning -1, if fewer than `need` can. */
// @inline
function filterChild(matrix: usize, stride: usize, size: i32, need: i32): i32 {
  const set = child;
  const list = members;
  const listDegrees = degrees;
  const least = leastDegree(need);
  let kept = 0;
  let spare = size - need;
  for (let at: usize = 0; at < stride; at += 8) {
    for (let bits = load<u64>(set + at); bits; bits &= bits - 1) {
      const vertex = i32(at << 3) + lowestBit(bits);
      const degree = countCommon(set, matrix + stride * vertex, stride);
      const stays = i32(degree >= least);
      setInt(list, kept, vertex);
      setInt(listDegrees, kept, degree);
      kept += stays;
      if ((spare += stays - 1) < 0) return -1;
    }
  }
  // A child that fits one word gets its degrees again when it is copied, unless something else needs them first.
  if (kept < size && (kept > 64 || bound != Bound.Dsatur || tracing || probing)) {
    clear(set, stride);
    for (let i = 0; i < kept; i++) add(set, intAt(list, i));
    measureDegrees(matrix, stride, kept);
  }
  return kept;
}

// @inline
function measureDegrees(matrix: usize, stride: usize, size: i32): void {
  const set = child;
  const list = members;
  const listDegrees = degrees;
  for (let i = 0; i < size; i++) setInt(listDegrees, i, countCommon(set, matrix + stride * intAt(list, i), stride));
}

/** Renumbering only for a real gain keeps the matrices on the stack within a constant factor of the first. */
// @inline
function worthRenumbering(size: i32, stride: usize): bool {
  return size <= 64 || strideFor(size) * 4 <= stride * 3;
}

// @inline
function degreeIn(frame: Frame, vertex: i32): i32 {
  const key = i32(load<u16>(frame.keys + (vertex << 1)));
  return pickLeast ? key : HIGHEST_KEY - key;
}

/** Makes what is left of a frame's P the child. */
function takeAsChild(frame: Frame): void {
  intersect(child, frame.candidates, frame.candidates, frame.stride);
  listMembers(child, frame.stride, members);
  for (let i = 0; i < frame.size; i++) setInt(degrees, i, degreeIn(frame, intAt(members, i)));
}

/** Brings the list of a frame's P up to date for a user's select, and returns it. */
function exposeFrame(frame: Frame): usize {
  beginQueries(frame.matrix, frame.stride, frame.ids, frame.candidates);
  if (frame.removed >= 0) frame.list = removeItem(frame.list, frame.removed, i32(frame.stride >> 3));
  return frame.list;
}

/** Lists the child in `boundList` for a user's function, and returns its size. */
function exposeChild(matrix: usize, stride: usize, ids: usize, size: i32): i32 {
  beginQueries(matrix, stride, ids, child);
  for (let i = 0; i < size; i++)
    writeItem(boundList + i * ITEM_BYTES, intAt(ids, intAt(members, i)), intAt(members, i), size - intAt(degrees, i));
  return size;
}

/**
 * Returns whether the bound on the child reaches `need`.
 * The child has at least that many vertices, and lies at `depth`.
 */
// @inline
function childReaches(matrix: usize, stride: usize, ids: usize, size: i32, need: i32, depth: i32): bool {
  if (bound == Bound.User && need > 0) return askBound(depth, boundList, exposeChild(matrix, stride, ids, size), need);
  if (need <= 1 || bound == Bound.Size) return true;
  if (bound == Bound.Greedy) return greedyColours(matrix, stride, child, need, 0) == need;
  if (size <= 64) return listUsesDsaturColours(matrix, stride, members, size, need);
  return usesColours(matrix, stride, members, degrees, size, need);
}

function survivesRecheck(frame: Frame): bool {
  const need = needed(frame.depth) + 1;
  takeAsChild(frame);
  spend(1 + i32((frame.stride * frame.size) >> 8));
  if (halted) return false;
  if (frame.size >= need && childReaches(frame.matrix, frame.stride, frame.ids, frame.size, need, frame.depth))
    return true;
  if (!halted) prune(frame.depth, PruneReason.Rechecked);
  return false;
}

/** Calls `expand` on the child, if its bound reaches `need`. */
// @inline
function tryChild(matrix: usize, stride: usize, ids: usize, size: i32, need: i32, depth: i32): void {
  if (childReaches(matrix, stride, ids, size, need, depth)) descend(matrix, stride, ids, size, depth);
  else if (!halted) prune(depth - 1, PruneReason.Bounded);
}

function descend(matrix: usize, stride: usize, ids: usize, size: i32, depth: i32): void {
  let ends = 0;
  if (tracing) for (let i = 0; i < size; i++) ends += intAt(degrees, i);
  if (enterNode(depth, size, ends >> 1) && probing) askProbes(depth, exposeChild(matrix, stride, ids, size));
  loopOverChild(matrix, stride, ids, size, depth);
}

/** Runs the loop of `expand`: at once if the child fits one word, and otherwise by making it the current frame. */
function loopOverChild(matrix: usize, stride: usize, ids: usize, size: i32, depth: i32): void {
  if (size <= 64) return searchSingleWord(matrix, stride, ids, members, size, depth);
  const frame = changetype<Frame>(allocate(offsetof<Frame>()));
  const shrinks = worthRenumbering(size, stride);
  frame.parent = current;
  frame.depth = depth;
  frame.size = size;
  frame.stride = shrinks ? strideFor(size) : stride;
  frame.matrix = shrinks ? allocate(frame.stride * size) : matrix;
  frame.ids = shrinks ? allocate(usize(size) << 2) : ids;
  frame.candidates = allocateZeroed(frame.stride);
  frame.keys = allocate(frame.stride << 4);
  frame.list = userSelects ? allocate(size * ITEM_BYTES) : 0;
  frame.removed = -1;
  memory.fill(frame.keys, 0xff, frame.stride << 4);
  if (shrinks) renumber(matrix, stride, members, size, frame.matrix);
  for (let i = 0; i < size; i++) {
    const vertex = shrinks ? i : intAt(members, i);
    const degree = intAt(degrees, i);
    if (shrinks) setInt(frame.ids, i, intAt(ids, intAt(members, i)));
    if (userSelects) writeItem(frame.list + i * ITEM_BYTES, intAt(frame.ids, vertex), vertex, size - degree);
    add(frame.candidates, vertex);
    store<u16>(frame.keys + (vertex << 1), pickLeast ? degree : HIGHEST_KEY - degree);
  }
  current = changetype<usize>(frame);
}

/** Makes one pass of the loop in `expand`, and returns whether the search goes on. */
export function pass(): bool {
  if (!current || halted) return false;
  const frame = changetype<Frame>(current);
  if (frame.size == 0 || (rechecks && frame.removed >= 0 && !survivesRecheck(frame))) {
    releaseFrom(current);
    current = frame.parent;
    return true;
  }
  const matrix = frame.matrix;
  const stride = frame.stride;
  if (worthRenumbering(frame.size, stride)) {
    // P has shrunk, so the rest of this loop moves to a smaller matrix.
    const size = frame.size;
    takeAsChild(frame);
    frame.size = 0;
    loopOverChild(matrix, stride, frame.ids, size, frame.depth);
    return true;
  }
  const vertex = userSelects ? askSelect(frame.depth, exposeFrame(frame), frame.size) : leastKey(frame.keys, stride);
  if (CONFIGURABLE && halted) return false;
  const adjacent = degreeIn(frame, vertex);
  const need = needed(frame.depth);
  if (!countPass(frame.size--, adjacent)) return false;
  if (frame.depth == 0) branchedAtRoot(intAt(frame.ids, vertex));
  frame.removed = vertex;
  remove(frame.candidates, vertex);
  store<u16>(frame.keys + (vertex << 1), REMOVED_KEY);
  intersect(child, frame.candidates, matrix + stride * vertex, stride);
  addToKeys(frame.keys, child, stride, pickLeast ? -1 : 1);
  let kept = -1;
  // A constant stride unrolls the commonest cases.
  if (adjacent >= need)
    kept =
      stride == 16
        ? filterChild(matrix, 16, adjacent, need)
        : stride == 32
          ? filterChild(matrix, 32, adjacent, need)
          : filterChild(matrix, stride, adjacent, need);
  if (kept >= 0) {
    branchOn(frame.depth, intAt(frame.ids, vertex));
    tryChild(matrix, stride, frame.ids, kept, need, frame.depth + 1);
  } else prune(frame.depth, adjacent < need ? PruneReason.TooFew : PruneReason.Filtered);
  spend(1 + i32((stride * (adjacent < need ? 1 : adjacent)) >> 8));
  return true;
}

/** Starts on a whole matrix, if its bound reaches `need`. */
export function openRoot(matrix: usize, ids: usize, size: i32, depth: i32, need: i32): void {
  const stride = strideFor(size);
  fill(child, size, stride);
  listMembers(child, stride, members);
  measureDegrees(matrix, stride, size);
  tryChild(matrix, stride, ids, size, need, depth);
}
