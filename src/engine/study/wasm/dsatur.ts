// DSATUR (Brélaz, 1979) on any number of vertices. They are first renumbered by falling degree, so that a tie goes to
// the lowest bit. dsatur-single-word.ts explains the counts, whose own bits make the planes here.
import { bit, lowBits, lowestBit, strideFor } from "../../runtime/wasm/bitset";
import { allocate, intAt, setInt } from "../../runtime/wasm/memory";
import { renumber } from "../../runtime/wasm/renumber";
import { dsaturSingleWord, Outcome } from "./dsatur-single-word";

// Each 64 vertices have a block: the uncoloured ones, four low planes, those with higher counts, scratch, high planes.
const ONES: usize = 8;
const TWOS: usize = 16;
const FOURS: usize = 24;
const EIGHTS: usize = 32;
const MANY: usize = 40;
const TIED: usize = 48;
const HIGH_PLANES: usize = 56;
const BLOCK = 160;
const NONE = 1 << 20;

let sorted: usize = 0;
let starts: usize = 0;
let matrix: usize = 0;
let blocks: usize = 0;
/** Per word of vertices, per colour: the vertices that the colour would accept. */
let availableTo: usize = 0;

export function reserveColouring(size: i32): void {
  const stride = strideFor(size);
  sorted = allocate(usize(size + 16) << 2);
  starts = allocate(usize(size + 1) << 2);
  matrix = allocate(stride * size);
  blocks = allocate((stride >> 3) * BLOCK);
  availableTo = allocate(stride * (size + 8));
}

/** A counting sort: stable, so that ties go to the earliest vertex. */
// @inline
function sortByFallingDegree(members: usize, degrees: usize, size: i32): void {
  const buckets = starts;
  const order = sorted;
  for (let at: usize = 0; at < usize(size) << 2; at += 16) v128.store(buckets + at, i32x4.splat(0));
  for (let i = 0; i < size; i++) setInt(buckets, intAt(degrees, i), intAt(buckets, intAt(degrees, i)) + 1);
  for (let degree = size - 1, start = 0; start < size; degree--) {
    const inBucket = intAt(buckets, degree);
    setInt(buckets, degree, start);
    start += inBucket;
  }
  for (let i = 0; i < size; i++) {
    const place = intAt(buckets, intAt(degrees, i));
    setInt(buckets, intAt(degrees, i), place + 1);
    setInt(order, place, intAt(members, i));
  }
}

/** Carries into (`flip` 0) or borrows from (`flip` all ones) the planes above the eights. */
function rippleHigh(block: usize, change: u64, flip: u64, planeBytes: usize): void {
  let many: u64 = 0;
  for (let at = block + HIGH_PLANES; at < block + HIGH_PLANES + planeBytes; at += 8) {
    const plane = load<u64>(at);
    store<u64>(at, plane ^ change);
    many |= plane ^ change;
    change &= plane ^ flip;
  }
  store<u64>(block, many, MANY);
}

/** Steps the counts of `change` up or down, and returns the vertices whose count is 2 or more. */
// @inline
function ripple(block: usize, change: u64, flip: u64, planeBytes: usize): u64 {
  const ones = load<u64>(block, ONES);
  const twos = load<u64>(block, TWOS);
  const fours = load<u64>(block, FOURS);
  const eights = load<u64>(block, EIGHTS);
  const toTwos = change & (ones ^ flip);
  const toFours = toTwos & (twos ^ flip);
  const toEights = toFours & (fours ^ flip);
  store<u64>(block, ones ^ change, ONES);
  store<u64>(block, twos ^ toTwos, TWOS);
  store<u64>(block, fours ^ toFours, FOURS);
  store<u64>(block, eights ^ toEights, EIGHTS);
  if (toEights & (eights ^ flip)) rippleHigh(block, toEights & (eights ^ flip), flip, planeBytes);
  return (twos ^ toTwos) | (fours ^ toFours) | (eights ^ toEights) | load<u64>(block, MANY);
}

/** Returns the first of the uncoloured vertices with the least count, which must be 2 or more. */
// @inline
function mostSaturated(words: i32, planeBytes: usize): i32 {
  const start = blocks;
  let two = NONE;
  let three = NONE;
  for (let word = words - 1; word >= 0; word--) {
    const block = start + word * BLOCK;
    const few = load<u64>(block) & ~(load<u64>(block, MANY) | load<u64>(block, EIGHTS) | load<u64>(block, FOURS));
    two = firstOr(few & ~load<u64>(block, ONES), word, two);
    three = firstOr(few, word, three);
  }
  return three == NONE ? leastByPlanes(words, planeBytes) : select<i32>(two, three, two != NONE);
}

/** The same for counts of any size. */
function leastByPlanes(words: i32, planeBytes: usize): i32 {
  const start = blocks;
  const end = start + words * BLOCK;
  for (let block = start; block < end; block += BLOCK) store<u64>(block, load<u64>(block), TIED);
  let plane = planeBytes ? HIGH_PLANES + planeBytes - 8 : EIGHTS;
  for (; plane >= ONES; plane = plane == HIGH_PLANES ? EIGHTS : plane - 8) {
    let anyClear: u64 = 0;
    for (let block = start; block < end; block += BLOCK) anyClear |= load<u64>(block, TIED) & ~load<u64>(block + plane);
    const keepAll = u64(anyClear != 0) - 1;
    for (let block = start; block < end; block += BLOCK) {
      store<u64>(block, load<u64>(block, TIED) & (~load<u64>(block + plane) | keepAll), TIED);
    }
  }
  let vertex = 0;
  for (let word = words - 1; word >= 0; word--) vertex = firstOr(load<u64>(start + word * BLOCK, TIED), word, vertex);
  return vertex;
}

// @inline
function firstOr(set: u64, word: i32, otherwise: i32): i32 {
  return select<i32>((word << 6) + lowestBit(set), otherwise, set != 0);
}

// @inline
function fourBytes(at: usize): u64 {
  return u64(
    u32(load<u8>(at)) | (u32(load<u8>(at, 8)) << 8) | (u32(load<u8>(at, 16)) << 16) | (u32(load<u8>(at, 24)) << 24),
  );
}

/** Tests eight colours at a time, since the processor cannot guess where the search ends. */
// @inline
function lowestAvailableColour(column: usize, vertex: i32): i32 {
  const mask = u64(0x0101010101010101) << u64(vertex & 7);
  let at = column + ((vertex >> 3) & 7);
  let accepting: u64;
  while (!(accepting = (fourBytes(at) | (fourBytes(at + 32) << 32)) & mask)) at += 64;
  return i32((at - column) >> 3) + (lowestBit(accepting) >> 3);
}

/** Returns whether DSATUR uses `need` colours. `colourOf` is like `colours` in `dsaturSingleWord`. */
// @inline
function dsaturMultiword(size: i32, need: i32, colourOf: usize): bool {
  const words = (size + 63) >> 6;
  const stride = strideFor(size);
  const step = usize(need) << 3;
  const planeBytes = usize(max(28 - clz(need), 0)) << 3;
  const state = blocks;
  const availability = availableTo;
  for (let word = 0; word < words; word++) {
    for (let at: usize = 0; at < HIGH_PLANES + planeBytes; at += 16)
      v128.store(state + word * BLOCK + at, i32x4.splat(0));
    store<u64>(state + word * BLOCK, lowBits(size - (word << 6)));
  }
  let colours = 0;
  let spare = size - need;
  let left = size;
  let saturated = 0;
  let forced = NONE;
  // This is `spare` less the new colours that some vertex is sure to join, as in dsatur-single-word.ts.
  let unclaimed = spare;
  while (true) {
    const opens = saturated != NONE;
    if (colourOf && left-- == 0) return false;
    if (opens ? ++colours == need : !colourOf && (unclaimed < 0 || (unclaimed = --spare) < 0)) return opens;
    const vertex = opens ? saturated : forced != NONE ? forced : mostSaturated(words, planeBytes);
    const home = state + (vertex >> 6) * BLOCK;
    store<u64>(home, load<u64>(home) ^ bit(vertex));
    const row = matrix + stride * vertex;
    saturated = forced = NONE;
    if (opens) {
      if (colourOf) setInt(colourOf, vertex, colours - 1);
      let claimants: u64 = 0;
      for (let word = words - 1; word >= 0; word--) {
        const block = state + word * BLOCK;
        const available = load<u64>(block) & ~load<u64>(row + (word << 3));
        store<u64>(availability + step * word + ((colours - 1) << 3), available);
        const few = load<u64>(block) & ~ripple(block, available, 0, planeBytes);
        claimants |= few & available;
        forced = firstOr(few, word, forced);
        saturated = firstOr(few & ~load<u64>(block, ONES), word, saturated);
      }
      unclaimed -= i32(claimants != 0);
    } else {
      const colour = lowestAvailableColour(availability + step * (vertex >> 6), vertex);
      if (colourOf) setInt(colourOf, vertex, colour);
      for (let word = words - 1; word >= 0; word--) {
        const block = state + word * BLOCK;
        const at = availability + step * word + (colour << 3);
        const forbidden = load<u64>(at) & load<u64>(row + (word << 3)) & load<u64>(block);
        store<u64>(at, load<u64>(at) ^ forbidden);
        const few = load<u64>(block) & ~ripple(block, forbidden, ~u64(0), planeBytes);
        forced = firstOr(few, word, forced);
        saturated = firstOr(few & ~load<u64>(block, ONES), word, saturated);
      }
    }
  }
}

/**
 * Returns whether DSATUR uses `need` colours on the listed vertices, given their degrees in the list; 0 < need <= size.
 */
export function usesColours(source: usize, stride: usize, members: usize, degrees: usize, size: i32, need: i32): bool {
  sortByFallingDegree(members, degrees, size);
  renumber(source, stride, sorted, size, matrix);
  return dsaturMultiword(size, need, 0);
}

/** Colours all the listed vertices by DSATUR, into `colours` by row. Returns the number used. */
export function colourAll(
  source: usize,
  stride: usize,
  members: usize,
  degrees: usize,
  size: i32,
  colours: usize,
): i32 {
  sortByFallingDegree(members, degrees, size);
  renumber(source, stride, sorted, size, matrix);
  // The sort no longer needs its buckets.
  const colourOf = starts;
  if (size > 64 || dsaturSingleWord(matrix, 0, lowBits(size), size + 1, size, 0, colourOf) == Outcome.Unknown)
    dsaturMultiword(size, size + 1, colourOf);
  let highest = 0;
  for (let i = 0; i < size; i++) {
    setInt(colours, intAt(sorted, i), intAt(colourOf, i));
    highest = max(highest, intAt(colourOf, i));
  }
  return highest + 1;
}
