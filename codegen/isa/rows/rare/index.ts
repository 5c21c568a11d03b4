// The rare extensions: the ciphers, SVE2.1, SME and SME2. Their rows are made only once no other row has fitted.
import { once } from '../../../caches.js';
import type { Row } from '../../types.js';
import { cipherRows } from './ciphers.js';
import { counterRows } from './counters.js';
import { groupRows } from './groups.js';
import { matrixMoveRows } from './matrix-moves.js';
import { matrixUpdateRows } from './matrix-updates.js';
import { sve2p1Rows } from './sve2p1.js';

export const rareRows = once((): Row[] =>
  [cipherRows, sve2p1Rows, counterRows, groupRows, matrixMoveRows, matrixUpdateRows].flatMap((rows) => rows()),
);
