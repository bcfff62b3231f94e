// The search once P has at most 64 vertices: a set is one word, and all degrees are the bytes of four vectors.
import { bit, count, lowBits, lowestBit } from "../../runtime/wasm/bitset";
import { intAt, setInt } from "../../runtime/wasm/memory";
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
import { addRows, atLeast, BYTE_ROWS, EMPTY_ROW, OUTSIDE, removeVertex, selectVertex } from "./byte-degrees";
import { gather, greatest, spread } from "./byte-sets";
import { dsaturSingleWord, Outcome, setDegreePlane } from "./dsatur-single-word";
import { usesColours } from "./dsatur";
import { wordUsesGreedyColours } from "./first-fit";
import { branchOn, countPass, prune, enterNode, halted, needed, pickLeast, spend } from "./state";
import { Bound, bound, PruneReason, leastDegree, probing, rechecks, tracing, userSelects } from "./variant";

const ROWS = memory.data(64 * 16, 64);
const IDS = memory.data(64 * 4, 16);
/** Per level, the degrees in P. */
const DEGREES = memory.data(66 * 64, 64);
/** Per level, the vertex to select next. Storing it makes V8 compute it early, while the branches are being guessed. */
const NEXT = memory.data(66 * 4, 16);
/** Per level, the list of P that was last passed to a user's select. */
const LISTS = memory.data(66 * 64 * ITEM_BYTES, 16);
const QUERIED = memory.data(16, 16);
const MEMBERS = memory.data(80 * 4, 16);
const MEMBER_DEGREES = memory.data(64 * 4, 16);

// @inline
function storePlane(a: v128, b: v128, c: v128, d: v128, plane: i32): u64 {
  const shift = 7 - plane;
  const set = gather(i16x8.shl(a, shift), i16x8.shl(b, shift), i16x8.shl(c, shift), i16x8.shl(d, shift));
  setDegreePlane(plane, set);
  return set;
}

function colourSlowly(set: u64, degrees: usize, need: i32): bool {
  let size = 0;
  for (; set; set &= set - 1, size++) {
    setInt(MEMBERS, size, lowestBit(set));
    setInt(MEMBER_DEGREES, size, load<u8>(degrees + lowestBit(set)));
  }
  return usesColours(ROWS, 16, MEMBERS, MEMBER_DEGREES, size, need);
}

export function wordUsesDsaturColours(set: u64, degrees: usize, need: i32): bool {
  let a = v128.load(degrees);
  let b = v128.load(degrees, 16);
  let c = v128.load(degrees, 32);
  let d = v128.load(degrees, 48);
  // With the greatest degree raised to 255, the upper planes are mostly all ones and can be skipped.
  const raise = v128.not(greatest(a, b, c, d));
  a = i8x16.add(a, raise);
  b = i8x16.add(b, raise);
  c = i8x16.add(c, raise);
  d = i8x16.add(d, raise);
  storePlane(a, b, c, d, 0);
  storePlane(a, b, c, d, 1);
  storePlane(a, b, c, d, 2);
  storePlane(a, b, c, d, 3);
  const farBelow = set & ~(storePlane(a, b, c, d, 4) & storePlane(a, b, c, d, 5));
  const spare = count(set) - need;
  const outcome = farBelow
    ? dsaturSingleWord(ROWS, BYTE_ROWS, set, need, spare, 6)
    : dsaturSingleWord(ROWS, BYTE_ROWS, set, need, spare, 4);
  return outcome == Outcome.Unknown ? colourSlowly(set, degrees, need) : outcome == Outcome.Enough;
}

function edgesWithin(set: u64, degrees: usize): i32 {
  let ends = 0;
  for (; set; set &= set - 1) ends += load<u8>(degrees + lowestBit(set));
  return ends >> 1;
}

/** Lists a set at `list` for a user's function, and returns its size. */
// @inline
function exposeSet(set: u64, degrees: usize, list: usize): i32 {
  beginQueries(ROWS, 16, IDS, QUERIED);
  store<u64>(QUERIED, set);
  for (let bits = set; bits; bits &= bits - 1, list += ITEM_BYTES) {
    const vertex = usize(lowestBit(bits));
    writeItem(list, load<i32>(vertex << 2, IDS), i32(vertex), count(set) - load<u8>(degrees + vertex));
  }
  return count(set);
}

/** Returns whether the bound on a set of at least `need` vertices, below a clique of `depth`, reaches `need`. */
// @inline
function reaches(set: u64, degrees: usize, need: i32, depth: i32): bool {
  if (bound == Bound.User) return need <= 0 || askBound(depth, boundList, exposeSet(set, degrees, boundList), need);
  if (need <= 1 || bound == Bound.Size) return true;
  return bound == Bound.Greedy ? wordUsesGreedyColours(ROWS, set, need) : wordUsesDsaturColours(set, degrees, need);
}

/** Runs the loop of `expand`. */
function loop(candidates: u64, degrees: usize, depth: i32): void {
  let size = count(candidates);
  spend(size);
  const childDegrees = degrees + 64;
  let list = LISTS + (degrees - DEGREES) * ITEM_BYTES;
  const flip = i8x16.splat(pickLeast ? 127 : 0);
  const next = NEXT + ((degrees - DEGREES) >> 4);
  if (userSelects) exposeSet(candidates, degrees, list);
  else store<i32>(next, selectVertex(degrees, flip));
  for (; size > 0 && !halted; size--) {
    const vertex = userSelects ? askSelect(depth, list, size) : load<i32>(next);
    if (CONFIGURABLE && halted) return;
    const adjacent = candidates & load<u64>(usize(vertex) << 4, ROWS);
    const need = needed(depth);
    if (!countPass(size, count(adjacent))) return;
    candidates ^= bit(vertex);
    removeVertex(degrees, vertex);
    if (!userSelects) store<i32>(next, selectVertex(degrees, flip));
    if (count(adjacent) >= need) {
      if (2 * count(adjacent) < size) addRows(EMPTY_ROW, adjacent, childDegrees, true);
      else addRows(degrees, candidates ^ adjacent, childDegrees);
      const kept = atLeast(childDegrees, max(leastDegree(need), 0));
      if (count(kept) >= need) {
        addRows(childDegrees, adjacent ^ kept, childDegrees);
        branchOn(depth, intAt(IDS, vertex));
        if (reaches(kept, childDegrees, need, depth + 1)) {
          if (enterNode(depth + 1, count(kept), tracing ? edgesWithin(kept, childDegrees) : 0) && probing)
            askProbes(depth + 1, exposeSet(kept, childDegrees, boundList));
          loop(kept, childDegrees, depth + 1);
        } else if (!halted) prune(depth, PruneReason.Bounded);
      } else prune(depth, PruneReason.Filtered);
    } else prune(depth, PruneReason.TooFew);
    if (rechecks && size > 1 && !halted) {
      const wanted = needed(depth) + 1;
      if (size <= wanted || !reaches(candidates, degrees, wanted, depth)) {
        if (!halted) prune(depth, PruneReason.Rechecked);
        return;
      }
    }
    if (userSelects) {
      beginQueries(ROWS, 16, IDS, QUERIED);
      store<u64>(QUERIED, candidates);
      list = removeItem(list, vertex, 1);
    }
  }
}

/** Copies the listed rows of a larger matrix, and counts their degrees. */
function loadRows(source: usize, stride: usize, members: usize, size: i32): void {
  renumber(source, stride, members, size, ROWS);
  for (let at: usize = 0; at < 64; at += 16) v128.store(at, i8x16.splat(OUTSIDE), DEGREES);
  for (let vertex: usize = 0; vertex < usize(size); vertex++) {
    const row = load<u64>(vertex << 4, ROWS);
    v128.store(vertex << 6, spread(row, 0), BYTE_ROWS);
    v128.store(vertex << 6, spread(row, 1), BYTE_ROWS + 16);
    v128.store(vertex << 6, spread(row, 2), BYTE_ROWS + 32);
    v128.store(vertex << 6, spread(row, 3), BYTE_ROWS + 48);
    store<u8>(vertex, count(row), DEGREES);
  }
}

/** Returns whether DSATUR uses `need` colours on the listed rows of a larger matrix. */
export function listUsesDsaturColours(source: usize, stride: usize, members: usize, size: i32, need: i32): bool {
  loadRows(source, stride, members, size);
  return wordUsesDsaturColours(lowBits(size), DEGREES, need);
}

/** Runs the loop on the listed rows of a larger matrix. `ids` has each row's vertex in the whole graph. */
export function searchSingleWord(
  source: usize,
  stride: usize,
  ids: usize,
  members: usize,
  size: i32,
  depth: i32,
): void {
  loadRows(source, stride, members, size);
  for (let vertex = 0; vertex < size; vertex++) {
    store<i8>(65 * vertex, OUTSIDE, BYTE_ROWS);
    setInt(IDS, vertex, intAt(ids, intAt(members, vertex)));
  }
  loop(lowBits(size), DEGREES, depth);
}
