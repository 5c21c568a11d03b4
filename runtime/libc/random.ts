// `rand` and `random`, with the sequences of glibc: each number is the sum of those 3 and 31 before it.

import { ROOM, type BuiltIns, type CCall } from './call.js';

const LENGTH = 31;
const NEARER_LAG = 3;
const DISCARDED_TURNS = 310;

/** The words of the generator, then where it is among them plus 1, or 0 before it has a seed. */
const stateOf = (call: CCall): Int32Array => {
  const { buffer, byteOffset } = call.bytes(BigInt(call.ownRoom(ROOM.random)), 4 * (LENGTH + 1), true);
  return new Int32Array(buffer, byteOffset, LENGTH + 1);
};

function advance(state: Int32Array): number {
  const rear = state[LENGTH] - 1;
  const front = (rear + NEARER_LAG) % LENGTH;
  state[front] += state[rear];
  state[LENGTH] = ((rear + 1) % LENGTH) + 1;
  return state[front] >>> 1;
}

function seed(state: Int32Array, given: number): void {
  const modulus = 2 ** 31 - 1;
  state[0] = given || 1;
  for (let at = 1; at < LENGTH; at++) state[at] = (((16807 * state[at - 1]) % modulus) + modulus) % modulus;
  state[LENGTH] = 1;
  for (let turn = 0; turn < DISCARDED_TURNS; turn++) advance(state);
}

export const RANDOM: BuiltIns = {
  'srand srandom': (call) => seed(stateOf(call), call.int(0)),
  'rand random': (call) => {
    const state = stateOf(call);
    if (state[LENGTH] === 0) seed(state, 1);
    return advance(state);
  },
  // Three turns of a linear generator give 11, 10 and 10 bits.
  rand_r(call) {
    let next = Number(call.load(call.x[0], 4));
    const take = (bits: number): number => ((next = Math.imul(next, 1103515245) + 12345) >>> 16) & (2 ** bits - 1);
    const result = (take(11) << 20) | (take(10) << 10) | take(10);
    call.store(call.x[0], next, 4);
    return result;
  },
};
