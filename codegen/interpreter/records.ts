import { load } from '../ir/memory.js';
import type { Value } from '../ir/value.js';

/** Only `bytes` of a record's word, from `start` on. */
export const recordWord = (record: Value, word: number, bytes = 4, start = 0): Value =>
  load('i32', record, { space: 'registers', offset: 4 * word + start, bytes });
