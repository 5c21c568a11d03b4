// The same as `settledFlags` in codegen/lift/flags.ts, on int32.

import { FLAG_OPERAND_ADDRESSES, FLAGS_OP, FLAGS_OP_ADDRESS } from '../../../codegen/memory-map.js';
import { NZCV_ADDRESS } from '../../../codegen/register-file.js';

const [FIRST, SECOND] = FLAG_OPERAND_ADDRESSES.map((address) => address / 4);

/** Works out NZCV, if a region has left only the operation that sets it. */
export function settleFlagsIn(words: Int32Array): void {
  const op = words[FLAGS_OP_ADDRESS / 4];
  if (op === 0) return;
  // Subtracting is adding the inverse and a carry.
  const inverse = op & FLAGS_OP.subtracts ? -1 : 0;
  let carry = -inverse;
  let anyBits = 0;
  let sum = 0;
  let overflow = 0;
  for (let word = 0; word < (op & FLAGS_OP.onWords ? 1 : 2); word++) {
    const a = words[FIRST + word];
    const b = words[SECOND + word] ^ inverse;
    sum = (a + b + carry) | 0;
    carry = ((a & b) | ((a | b) & ~sum)) >>> 31;
    overflow = ((a ^ sum) & (b ^ sum)) >>> 31;
    anyBits |= sum;
  }
  words[NZCV_ADDRESS / 4] = ((sum >>> 31) << 3) | (anyBits === 0 ? 4 : 0) | (carry << 1) | overflow;
  words[FLAGS_OP_ADDRESS / 4] = 0;
}
