// A slot is what compiled code holds as one SSA value: a register, a segment of one, or a word of the machine's own.

import { widthOf } from '../ir/graph.js';
import type { Type } from '../ir/value.js';
import { BANKS, NZCV_ADDRESS, type BankName } from '../register-file.js';

/** There is one object for each, so slots compare by identity. */
export interface Slot {
  /** In the buffer, when the window of segments starts at bit 0. */
  readonly address: number;
  readonly type: Type;
  readonly bytes: number;
  /** Its number in the window, where it is a segment of a scalable register. */
  readonly segment: number | undefined;
}

const slots: Slot[] = [];

const slotAt = (address: number, type: Type, bytes: number, segment?: number): Slot =>
  (slots[address] ??= { address, type, bytes, segment });

export function registerSlot(name: BankName, register: number, segment = 0): Slot {
  const { addressOf, type, pieceBytes, isScalable } = BANKS[name];
  return slotAt(addressOf(register) + pieceBytes * segment, type, pieceBytes, isScalable ? segment : undefined);
}

/** A list of registers wraps from Z31 to Z0. */
export const zSlot = (register: number, segment: number): Slot => registerSlot('z', register % 32, segment);
export const pSlot = (register: number, segment: number): Slot => registerSlot('p', register, segment);
/** Number 31 is the stack pointer. */
export const xSlot = (register: number): Slot => registerSlot('x', register);

export const wordSlot = (address: number, type: 'i32' | 'i64' = 'i32'): Slot =>
  slotAt(address, type, widthOf(type) / 8);

export const FLAGS = wordSlot(NZCV_ADDRESS);
export const LINK = xSlot(30);
