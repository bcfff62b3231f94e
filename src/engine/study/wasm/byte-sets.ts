// A byte for each of 64 vertices, held in four vectors, and the conversions between such bytes and sets of one word.

/** Loading this costs less than V8's way of making a vector constant. */
const BIT_OF_BYTE = memory.data<u64>([0x8040201008040201, 0x8040201008040201], 16);

/** Returns bits 16 × part to 16 × part + 15 of a set, as bytes of 0 or -1. Each shuffle is one x64 instruction. */
// @inline
export function spread(set: u64, part: i32): v128 {
  const word = i64x2.splat(set);
  const twice = v128.shuffle<u8>(word, word, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7);
  const half =
    part < 2
      ? v128.shuffle<u16>(twice, twice, 0, 0, 1, 1, 2, 2, 3, 3)
      : v128.shuffle<u16>(twice, twice, 4, 4, 5, 5, 6, 6, 7, 7);
  const pair = part & 1 ? v128.shuffle<u32>(half, half, 2, 2, 3, 3) : v128.shuffle<u32>(half, half, 0, 0, 1, 1);
  const bits = v128.load(BIT_OF_BYTE);
  return i8x16.eq(v128.and(pair, bits), bits);
}

/** Returns the set of the bytes whose top bit is set. */
// @inline
export function gather(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = u32(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = u32(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return u64(low) | (u64(high) << 32);
}

/** Returns the greatest signed byte, in every lane. */
// @inline
export function greatest(a: v128, b: v128, c: v128, d: v128): v128 {
  let top = i8x16.max_s(i8x16.max_s(a, b), i8x16.max_s(c, d));
  top = i8x16.max_s(top, v128.shuffle<u32>(top, top, 2, 3, 0, 1));
  top = i8x16.max_s(top, v128.shuffle<u32>(top, top, 1, 0, 3, 2));
  top = i8x16.max_s(top, v128.shuffle<u16>(top, top, 1, 2, 3, 4, 5, 6, 7, 0));
  return i8x16.max_s(top, v128.shuffle<u8>(top, top, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0));
}
