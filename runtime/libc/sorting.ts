// `qsort` and `bsearch`. They cross into the program for each comparison, so they work on numbers, not bigints.

import type { BuiltIns, CCall } from './call.js';
import type { Callback } from './unfinished.js';

const asNumberIfSmall = (value: bigint): bigint | number => (value < 2n ** 30n ? Number(value) | 0 : value);

/** The runs to merge, each after its halves, as threes: start, middle and end. */
function mergesFor(count: number): number[] {
  const merges: number[] = [];
  const add = (start: number, end: number): void => {
    if (end - start < 2) return;
    const middle = start + ((end - start) >> 1);
    add(start, middle);
    add(middle, end);
    merges.push(start, middle, end);
  };
  add(0, count);
  return merges;
}

/** A merge sort, so that equal elements keep their order, as they do with glibc. They move only at the end. */
function* sort(call: CCall): Generator<Callback, void, void> {
  const [base, count, size, compare, context] = call.x;
  const { byteOffset, length } = call.bytes(base, count * size);
  const bytes = Number(size);
  const order = Int32Array.from({ length: length && length / bytes }, (_, index) => byteOffset + index * bytes);
  const merged = new Int32Array(order.length);
  const merges = mergesFor(order.length);
  const callback: [bigint | number, number, number, bigint | number] = [
    asNumberIfSmall(compare),
    0,
    0,
    asNumberIfSmall(context),
  ];
  for (let next = 0; next < merges.length; next += 3) {
    const start = merges[next];
    const middle = merges[next + 1];
    const end = merges[next + 2];
    let left = start;
    let right = middle;
    let filled = start;
    while (left < middle && right < end) {
      callback[1] = order[left];
      callback[2] = order[right];
      yield callback;
      merged[filled++] = call.int(0) > 0 ? order[right++] : order[left++];
    }
    while (left < middle) merged[filled++] = order[left++];
    for (let index = start; index < filled; index++) order[index] = merged[index];
  }
  const elements = call.bytes(base, length, true);
  const before = elements.slice();
  order.forEach((address, index) => {
    for (let byte = 0; byte < bytes; byte++) elements[index * bytes + byte] = before[address - byteOffset + byte];
  });
}

function* search(call: CCall): Generator<Callback, bigint, void> {
  const { x } = call;
  const base = x[1];
  const size = x[3];
  const callback: [bigint | number, bigint | number, bigint] = [asNumberIfSmall(x[4]), asNumberIfSmall(x[0]), 0n];
  for (let low = 0n, high = x[2]; low < high;) {
    const middle = (low + high) >> 1n;
    callback[2] = base + middle * size;
    yield callback;
    if (call.int(0) === 0) return callback[2];
    if (call.int(0) > 0) low = middle + 1n;
    else high = middle;
  }
  return 0n;
}

export const SORTING: BuiltIns = { 'qsort qsort_r': sort, bsearch: search };
