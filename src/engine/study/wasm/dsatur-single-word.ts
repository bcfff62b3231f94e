// DSATUR (Brélaz, 1979) on at most 64 vertices. A mispredicted branch costs as much as colouring a vertex, so there are
// few branches.
//
// The most saturated vertex is the one that the fewest colours in use would accept. That count is small in hard graphs,
// so it is kept instead of the saturation, as bit planes: plane i holds bit i of 15 less every vertex's count.
import { setInt } from "../../runtime/wasm/memory";
import { spread } from "./byte-sets";

export const enum Outcome {
  TooFew,
  Enough,
  /** A count outgrew the planes, so the routine in dsatur.ts must be used. */
  Unknown,
}

/** Six bit planes, lowest first, of a number that orders the vertices as their degrees do. Each is there twice. */
const DEGREE_PLANES = memory.data(6 * 16, 16);
/** Per colour, the vertices that it would accept. */
const AVAILABLE = memory.data(64 * 8, 16);
/** The same, transposed: per eight colours, a byte for each vertex, with a bit for each colour that it may take. */
const FREE = memory.data(8 * 64, 64);
const COLOUR_BITS = memory.data<u8>([1, 2, 4, 8, 16, 32, 64, 128]);

// @inline
export function setDegreePlane(plane: i32, set: u64): void {
  store<u64>(DEGREE_PLANES + 16 * plane, set);
  store<u64>(DEGREE_PLANES + 16 * plane + 8, set);
}

/** Returns the members of `set` that are in `preferred`, or all of `set` if there are none. */
// @inline
function prefer(set: u64, preferred: u64): u64 {
  const both = set & preferred;
  return select<u64>(both, set, both != 0);
}

/** With two copies of the plane, the test need not wait for the intersection. */
// @inline
function preferPlane(set: u64, plane: i32): u64 {
  const at = DEGREE_PLANES + 16 * plane;
  return select<u64>(set & load<u64>(at), set, (set & load<u64>(at + 8)) != 0);
}

// @inline
function highestDegree(set: u64, planes: i32): u64 {
  if (planes > 4) set = preferPlane(preferPlane(set, 5), 4);
  if (planes > 0) set = preferPlane(preferPlane(preferPlane(preferPlane(set, 3), 2), 1), 0);
  return ctz(set);
}

/** Takes a colour from the neighbours of a vertex. */
// @inline
function forbid(colour: usize, byteRows: usize, vertex: u64, adjacent: u64): void {
  const bit = v128.load8_splat(colour & 7, COLOUR_BITS);
  const at = (colour & 56) << 3;
  const row = byteRows + (usize(vertex) << 6);
  const a = v128.and(bit, byteRows ? v128.load(row) : spread(adjacent, 0));
  const b = v128.and(bit, byteRows ? v128.load(row, 16) : spread(adjacent, 1));
  const c = v128.and(bit, byteRows ? v128.load(row, 32) : spread(adjacent, 2));
  const d = v128.and(bit, byteRows ? v128.load(row, 48) : spread(adjacent, 3));
  v128.store(at, v128.andnot(v128.load(at, FREE), a), FREE);
  v128.store(at, v128.andnot(v128.load(at, FREE + 16), b), FREE + 16);
  v128.store(at, v128.andnot(v128.load(at, FREE + 32), c), FREE + 32);
  v128.store(at, v128.andnot(v128.load(at, FREE + 48), d), FREE + 48);
}

/** Returns which of sixteen colours are free for a vertex. */
// @inline
function freeColours(at: usize): u32 {
  return u32(load<u8>(at, FREE)) | (u32(load<u8>(at, FREE + 64)) << 8);
}

/** Returns the lowest colour that is free for a vertex, which must be below `last`. */
// @inline
function lowestFree(vertex: usize, last: usize): usize {
  let free = freeColours(vertex);
  if (last < 16) return ctz(free);
  free |= freeColours(vertex + 128) << 16;
  if (last < 32) return ctz(free);
  return usize(ctz(u64(free) | (u64(freeColours(vertex + 256) | (freeColours(vertex + 384) << 16)) << 32)));
}

/**
 * Returns whether DSATUR starts `need` colours before more than `spare` vertices have joined existing ones. `rows` has a
 * stride of 16, and `byteRows`, if given, is the same matrix with a byte per pair. If `planes` is 0, the vertices must be
 * numbered by falling degree. With `colours`, `need` and `spare` must be out of reach: it then colours every vertex, and
 * writes its colour there, from 0.
 */
// @inline
export function dsaturSingleWord(
  rows: usize,
  byteRows: usize,
  uncoloured: u64,
  need: i32,
  spare: i32,
  planes: i32,
  colours: usize = 0,
): Outcome {
  const last = usize(need - 1);
  const all = i32x4.splat(-1);
  for (let at: usize = 0; at < last << 3; at += 64) {
    v128.store(at, all, FREE);
    v128.store(at, all, FREE + 16);
    v128.store(at, all, FREE + 32);
    v128.store(at, all, FREE + 48);
  }
  let used: usize = 0;
  let ones = ~u64(0);
  let twos = ones;
  let fours = ones;
  let eights = ones;
  let saturated = uncoloured;
  while (true) {
    // If a new colour is the only one free for some vertex, either that vertex or another will join it. Counting such
    // colours often shows at once that too many vertices will join.
    let left = spare;
    do {
      if (used == last) return Outcome.Enough;
      const vertex = highestDegree(saturated, planes);
      const adjacent = load<u64>(rows + (usize(vertex) << 4));
      const others = saturated ^ (u64(1) << vertex);
      uncoloured ^= u64(1) << vertex;
      saturated &= adjacent;
      left -= i32(saturated != others);
      const available = uncoloured & ~adjacent;
      store<u64>(used << 3, available, AVAILABLE);
      if (colours) setInt(colours, i32(vertex), i32(used));
      forbid(used++, byteRows, vertex, adjacent);
      const borrowTwo = available & (ones ^= available);
      const borrowFour = borrowTwo & (twos ^= borrowTwo);
      const borrowEight = borrowFour & (fours ^= borrowFour);
      if (borrowEight & (eights ^= borrowEight)) return Outcome.Unknown;
    } while (saturated);
    if (left < 0) return Outcome.TooFew;
    do {
      if (colours ? !uncoloured : --spare < 0) return Outcome.TooFew;
      let tied = uncoloured & fours & eights;
      const forced = tied & twos;
      if (!tied) tied = prefer(prefer(uncoloured, eights), fours);
      const vertex = highestDegree(prefer(prefer(tied, twos), ones), planes);
      const colour = lowestFree(usize(vertex), last);
      const adjacent = load<u64>(rows + (usize(vertex) << 4));
      uncoloured ^= u64(1) << vertex;
      const available = load<u64>(colour << 3, AVAILABLE);
      const forbidden = available & adjacent;
      store<u64>(colour << 3, available ^ forbidden, AVAILABLE);
      if (colours) setInt(colours, i32(vertex), i32(colour));
      forbid(colour, byteRows, vertex, adjacent);
      saturated = forbidden & forced;
      const carriesToFour = ones & twos;
      eights ^= forbidden & (carriesToFour & fours);
      fours ^= forbidden & carriesToFour;
      twos ^= forbidden & ones;
      ones ^= forbidden;
    } while (!saturated);
  }
}
