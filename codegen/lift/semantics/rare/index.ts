// The semantics of the rare extensions.
import type { RareKind, RareLaneKind } from '../../../isa/rare-kinds.js';
import type { Form } from '../../../isa/types.js';
import type { Semantics } from '../../frame.js';
import { byLane, type LaneSemantics } from '../../lanes.js';
import { cipher } from './ciphers.js';
import { COUNTERS } from './counters.js';
import { byMember, GROUPS } from './groups.js';
import { MATRIX_MOVES } from './matrix-moves.js';
import { MATRIX_UPDATES } from './matrix-updates.js';
import { QUADWORDS, SEGMENT_LANES } from './segments.js';

const LANES: Readonly<Record<RareLaneKind, LaneSemantics>> = { cipher, ...SEGMENT_LANES };
const OTHERS: Readonly<Record<Exclude<RareKind, RareLaneKind>, Semantics>> = {
  ...QUADWORDS,
  ...GROUPS,
  ...COUNTERS,
  ...MATRIX_UPDATES,
  ...MATRIX_MOVES,
};

/** `common` are the semantics of its kind, where other forms have that kind too. */
export function rareSemanticsOf({ operation: { kind }, operands: [first] }: Form, common?: Semantics): Semantics {
  if (kind in OTHERS) return OTHERS[kind as keyof typeof OTHERS];
  const ofOne = common ?? byLane(LANES[kind as RareLaneKind]);
  return first.kind === 'register' && first.count ? byMember(ofOne, first.count) : ofOne;
}
