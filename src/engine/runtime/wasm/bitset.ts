// Vertex sets as bits. A set, and so a matrix row, takes `stride` bytes: a whole number of 128-bit vectors.
import { setInt } from "./memory";

// @inline
export function strideFor(size: i32): usize {
  return usize(max((size + 127) >> 7, 1)) << 4;
}

/** The bit of a vertex within its word. */
// @inline
export function bit(vertex: i32): u64 {
  return u64(1) << u64(vertex);
}

/** The byte offset of a vertex's word within a set. */
// @inline
export function wordOffset(vertex: i32): usize {
  return usize(vertex >> 6) << 3;
}

// @inline
export function lowestBit(word: u64): i32 {
  return i32(ctz(word));
}

// @inline
export function count(word: u64): i32 {
  return i32(popcnt(word));
}

/** A word whose lowest `size` bits are set; any size is allowed. */
// @inline
export function lowBits(size: i32): u64 {
  return size >= 64 ? ~u64(0) : size <= 0 ? 0 : bit(size) - 1;
}

// @inline
export function has(set: usize, vertex: i32): bool {
  return (load<u64>(set + wordOffset(vertex)) & bit(vertex)) != 0;
}

// @inline
export function add(set: usize, vertex: i32): void {
  store<u64>(set + wordOffset(vertex), load<u64>(set + wordOffset(vertex)) | bit(vertex));
}

// @inline
export function remove(set: usize, vertex: i32): void {
  store<u64>(set + wordOffset(vertex), load<u64>(set + wordOffset(vertex)) & ~bit(vertex));
}

/** Makes `set` the vertices 0 to size - 1. */
export function fill(set: usize, size: i32, stride: usize): void {
  for (let at: usize = 0; at < stride; at += 8) store<u64>(set + at, lowBits(size - i32(at << 3)));
}

// @inline
export function intersect(into: usize, a: usize, b: usize, stride: usize): void {
  for (let at: usize = 0; at < stride; at += 16) v128.store(into + at, v128.and(v128.load(a + at), v128.load(b + at)));
}

// @inline
export function countCommon(a: usize, b: usize, stride: usize): i32 {
  let common = count(load<u64>(a) & load<u64>(b)) + count(load<u64>(a, 8) & load<u64>(b, 8));
  if (stride == 16) return common;
  common += count(load<u64>(a, 16) & load<u64>(b, 16)) + count(load<u64>(a, 24) & load<u64>(b, 24));
  if (stride == 32) return common;
  let at: usize = 32;
  do common += count(load<u64>(a + at) & load<u64>(b + at)) + count(load<u64>(a + at, 8) & load<u64>(b + at, 8));
  while ((at += 16) < stride);
  return common;
}

/** Writes the members in ascending order and returns how many there are. */
export function listMembers(set: usize, stride: usize, list: usize): i32 {
  let size = 0;
  for (let at: usize = 0; at < stride; at += 8) {
    for (let bits = load<u64>(set + at); bits; bits &= bits - 1) setInt(list, size++, i32(at << 3) + lowestBit(bits));
  }
  return size;
}

// @inline
export function subtract(into: usize, a: usize, b: usize, stride: usize): void {
  for (let at: usize = 0; at < stride; at += 16)
    v128.store(into + at, v128.andnot(v128.load(a + at), v128.load(b + at)));
}

/**
 * Hot functions are compiled twice:
 * with `Stride` as `v128`, for a constant stride of one vector, and as `usize`, for any.
 */
// @inline
export function strideOf<Stride>(stride: usize): usize {
  return isVector<Stride>() ? 16 : stride;
}

/**
 * `at < stride`, in a form that is plainly false for a constant stride of one vector. With do-while, that removes whole
 * loops at compile time, which V8 would keep, along with their spills and stack checks.
 */
// @inline
export function within(at: usize, stride: usize): bool {
  return stride != 16 && at < stride;
}

// @inline
export function copy(to: usize, from: usize, stride: usize): void {
  v128.store(to, v128.load(from));
  for (let at: usize = 16; within(at, stride); at += 16) v128.store(to + at, v128.load(from + at));
}

/** Adds the members of `set` to `into`. */
// @inline
export function unite(into: usize, set: usize, stride: usize): void {
  let at: usize = 0;
  do v128.store(into + at, v128.or(v128.load(into + at), v128.load(set + at)));
  while (within((at += 16), stride));
}

// @inline
export function intersects(a: usize, b: usize, stride: usize): bool {
  let common = v128.and(v128.load(a), v128.load(b));
  for (let at: usize = 16; within(at, stride); at += 16)
    common = v128.or(common, v128.and(v128.load(a + at), v128.load(b + at)));
  return v128.any_true(common);
}

// @inline
export function isEmpty(set: usize, stride: usize): bool {
  return !intersects(set, set, stride);
}

/** Calling out to `memory.fill` would cost more than most rows do. */
// @inline
export function clear(start: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(start + at, i64x2.splat(0));
}
