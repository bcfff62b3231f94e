// Copies an induced subgraph into a matrix of its own, in any vertex order.
// WebAssembly cannot gather bits, but the matrix is symmetric: picking rows, transposing, and picking rows again
// does the same job sixteen vertices at a time.
import { lowBits, strideFor } from "./bitset";
import { allocate, intAt, setInt } from "./memory";

let columns: usize = 0;
const FACTORS = memory.data<u16>([128, 64, 32, 16, 8, 4, 2, 1]);
const HALFWAY = memory.data(256, 16);

export function reserveRenumbering(size: i32): void {
  columns = allocate(strideFor(size) * usize(size + 128));
}

// @inline
function lowBytes(a: v128, b: v128): v128 {
  return v128.shuffle<u8>(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

// @inline
function highBytes(a: v128, b: v128): v128 {
  return v128.shuffle<u8>(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

/** Two of the four interleaving rounds that transpose 16 × 16 bytes, on four of its rows. */
// @inline
function interleave(a: v128, b: v128, c: v128, d: v128, to: usize, step: usize): void {
  const acLow = lowBytes(a, c);
  const bdLow = lowBytes(b, d);
  const acHigh = highBytes(a, c);
  const bdHigh = highBytes(b, d);
  v128.store(to, lowBytes(acLow, bdLow));
  v128.store(to + step, highBytes(acLow, bdLow));
  v128.store(to + 2 * step, lowBytes(acHigh, bdHigh));
  v128.store(to + 3 * step, highBytes(acHigh, bdHigh));
}

// @inline
function interleaveRows(source: usize, stride: usize, group: usize, quarter: i32): void {
  interleave(
    v128.load(source + stride * intAt(group, quarter)),
    v128.load(source + stride * intAt(group, quarter + 4)),
    v128.load(source + stride * intAt(group, quarter + 8)),
    v128.load(source + stride * intAt(group, quarter + 12)),
    HALFWAY + 64 * quarter,
    16,
  );
}

// @inline
function finishColumns(to: usize, step: usize, quarter: i32): void {
  const from = HALFWAY + 16 * quarter;
  interleave(
    v128.load(from),
    v128.load(from, 64),
    v128.load(from, 128),
    v128.load(from, 192),
    to + 4 * quarter * step,
    step,
  );
}

/** Multiplying by a power of two shifts the wanted bit of each byte to the top, in fewer instructions than a shift. */
// @inline
function topBits(bytes: v128, factor: v128): u64 {
  return u64(u32(i8x16.bitmask(i16x8.mul(bytes, factor))));
}

/** Vertex `members[i]` of `source` becomes vertex i of `target`. The list needs room for 15 more entries. */
export function renumber(source: usize, stride: usize, members: usize, size: i32, target: usize): void {
  const step = usize(size + 63) & ~63;
  const scratch = columns;
  for (let i = size; i & 15; i++) setInt(members, i, 0);
  for (let start = 0; start < size; start += 16) {
    const group = members + (usize(start) << 2);
    for (let at: usize = 0; at < stride; at += 16) {
      interleaveRows(source + at, stride, group, 0);
      interleaveRows(source + at, stride, group, 1);
      interleaveRows(source + at, stride, group, 2);
      interleaveRows(source + at, stride, group, 3);
      const to = scratch + at * step + start;
      finishColumns(to, step, 0);
      finishColumns(to, step, 1);
      finishColumns(to, step, 2);
      finishColumns(to, step, 3);
    }
  }
  const targetStride = strideFor(size);
  for (let at: usize = 0; at < targetStride; at += 8) {
    const valid = lowBits(size - i32(at << 3));
    let to = target + at;
    if (!valid) {
      for (let i = 0; i < size; i++, to += targetStride) store<u64>(to, 0);
      continue;
    }
    for (let i = 0; i < size; i++, to += targetStride) {
      const vertex = intAt(members, i);
      const column = scratch + usize(vertex >> 3) * step + (at << 3);
      const factor = v128.load16_splat(FACTORS + ((vertex & 7) << 1));
      let row = topBits(v128.load(column), factor) | (topBits(v128.load(column, 16), factor) << 16);
      if (valid >> 32)
        row |= (topBits(v128.load(column, 32), factor) << 32) | (topBits(v128.load(column, 48), factor) << 48);
      store<u64>(to, row & valid);
    }
  }
}
