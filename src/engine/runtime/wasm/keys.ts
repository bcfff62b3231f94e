// A 16-bit key for every bit of a set, searched and updated eight at a time. Keys take 16 × stride bytes.

/** The key of a vertex that is not in the set. */
export const REMOVED_KEY = 0xffff;
const BIT_OF_LANE = memory.data<u16>([1, 2, 4, 8, 16, 32, 64, 128], 16);

/** Returns the earliest vertex with the least key. */
// @inline
export function leastKey(keys: usize, stride: usize): i32 {
  let least = i16x8.splat(-1);
  for (let at = keys; at < keys + (stride << 4); at += 64) {
    const front = i16x8.min_u(v128.load(at), v128.load(at, 16));
    least = i16x8.min_u(least, i16x8.min_u(front, i16x8.min_u(v128.load(at, 32), v128.load(at, 48))));
  }
  least = i16x8.min_u(least, v128.shuffle<u32>(least, least, 2, 3, 0, 1));
  least = i16x8.min_u(least, v128.shuffle<u32>(least, least, 1, 0, 3, 2));
  least = i16x8.min_u(least, v128.shuffle<u16>(least, least, 1, 0, 3, 2, 5, 4, 7, 6));
  let next = keys;
  let hits: i32;
  do {
    hits = i8x16.bitmask(i8x16.narrow_i16x8_s(i16x8.eq(v128.load(next), least), i16x8.eq(v128.load(next, 16), least)));
    next += 32;
  } while (!hits);
  return i32((next - 32 - keys) >> 1) + ctz(hits);
}

/** Adds `change` to the key of every vertex in `set`. */
// @inline
export function addToKeys(keys: usize, set: usize, stride: usize, change: i16): void {
  const low = v128.load(BIT_OF_LANE);
  const high = i16x8.shl(low, 8);
  const step = i16x8.splat(change);
  for (let at = set; at < set + stride; at += 2, keys += 32) {
    const bits = v128.load16_splat(at);
    v128.store(keys, i16x8.add(v128.load(keys), v128.and(step, i16x8.eq(v128.and(bits, low), low))));
    v128.store(keys, i16x8.add(v128.load(keys, 16), v128.and(step, i16x8.eq(v128.and(bits, high), high))), 16);
  }
}
