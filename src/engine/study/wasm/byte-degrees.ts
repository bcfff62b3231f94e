// The degrees in a candidate set of at most 64 vertices, as a byte for each.
import { lowestBit } from "../../runtime/wasm/bitset";
import { gather, greatest } from "./byte-sets";

/** A vertex outside P has its degree plus this. Being negative, it is never selected and never passes the filter. */
export const OUTSIDE: i8 = -64;
/**
 * The adjacency matrix with a byte per pair: -1 for an edge, and OUTSIDE on the diagonal. Adding a row to the degrees takes
 * its vertex out of P. An empty row follows, where the lowest bit of an empty set points.
 */
export const BYTE_ROWS = memory.data(65 * 64, 64);
export const EMPTY_ROW = BYTE_ROWS + 64 * 64;

/**
 * Adds the rows of `set` to the degrees at `from`, two at a time, and writes the degrees without those vertices to `to`.
 * With `within`, `from` must be empty, and it writes the degrees within `set`.
 */
// @inline
export function addRows(from: usize, set: u64, to: usize, within: bool = false): void {
  let a = v128.load(from);
  let b = v128.load(from, 16);
  let c = v128.load(from, 32);
  let d = v128.load(from, 48);
  do {
    const row = usize(ctz(set)) << 6;
    const next = usize(ctz((set &= set - 1))) << 6;
    a = i8x16.add(a, i8x16.add(v128.load(row, BYTE_ROWS), v128.load(next, BYTE_ROWS)));
    b = i8x16.add(b, i8x16.add(v128.load(row, BYTE_ROWS + 16), v128.load(next, BYTE_ROWS + 16)));
    c = i8x16.add(c, i8x16.add(v128.load(row, BYTE_ROWS + 32), v128.load(next, BYTE_ROWS + 32)));
    d = i8x16.add(d, i8x16.add(v128.load(row, BYTE_ROWS + 48), v128.load(next, BYTE_ROWS + 48)));
  } while ((set &= set - 1));
  const outside = i8x16.splat(OUTSIDE);
  v128.store(to, within ? i8x16.sub(outside, a) : a);
  v128.store(to, within ? i8x16.sub(outside, b) : b, 16);
  v128.store(to, within ? i8x16.sub(outside, c) : c, 32);
  v128.store(to, within ? i8x16.sub(outside, d) : d, 48);
}

// @inline
export function removeVertex(degrees: usize, vertex: i32): void {
  const row = usize(vertex) << 6;
  v128.store(degrees, i8x16.add(v128.load(degrees), v128.load(row, BYTE_ROWS)));
  v128.store(degrees, i8x16.add(v128.load(degrees, 16), v128.load(row, BYTE_ROWS + 16)), 16);
  v128.store(degrees, i8x16.add(v128.load(degrees, 32), v128.load(row, BYTE_ROWS + 32)), 32);
  v128.store(degrees, i8x16.add(v128.load(degrees, 48), v128.load(row, BYTE_ROWS + 48)), 48);
}

// @inline
export function atLeast(degrees: usize, least: i32): u64 {
  const below = i8x16.splat(i8(least - 1));
  return gather(
    i8x16.gt_s(v128.load(degrees), below),
    i8x16.gt_s(v128.load(degrees, 16), below),
    i8x16.gt_s(v128.load(degrees, 32), below),
    i8x16.gt_s(v128.load(degrees, 48), below),
  );
}

/** Returns the earliest vertex of greatest degree, or of least if the bytes of `flip` are 127. */
// @inline
export function selectVertex(degrees: usize, flip: v128): i32 {
  const a = v128.xor(v128.load(degrees), flip);
  const b = v128.xor(v128.load(degrees, 16), flip);
  const c = v128.xor(v128.load(degrees, 32), flip);
  const d = v128.xor(v128.load(degrees, 48), flip);
  const top = greatest(a, b, c, d);
  return lowestBit(gather(i8x16.eq(a, top), i8x16.eq(b, top), i8x16.eq(c, top), i8x16.eq(d, top)));
}
