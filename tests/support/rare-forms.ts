// The cases of the ciphers, SVE2.1, SME and SME2. The oracle's suite records what QEMU makes of them, and the slow one replays that.
import { keepsLastLanes, assumesPowerOfTwo } from '../../bench/qemu/faults.js';
import { leastStreamingLength, wrongSwitches } from '../../codegen/isa/modes.js';
import { allForms } from '../../codegen/isa/table.js';
import { changesMode } from '../../codegen/isa/uses.js';
import { randomCases } from '../../runtime/verification/cases.js';
import { lengthIn, pOf } from '../../runtime/verification/state.js';
import { digest, digestWholeStates } from './recorded.js';

export const RARE_FORMS = allForms().filter(({ isRare }) => isRare);

/** Each is a vl and an svl. */
export const LENGTH_PAIRS = [
  [256, 128],
  [128, 512],
  [384, 256],
  [512, 1024],
  [1024, 2048],
  [2048, 512],
];
export const MODES = [0, 1, 2, 3];

/** They keep clear of QEMU's faults. sme.test.ts checks those places against the architecture. */
export function* casesIn(form, [vl, svl], mode, count, seed) {
  const setting = { vl, svl, mode };
  if (assumesPowerOfTwo(form, lengthIn(setting))) return;
  for (const each of randomCases(form, lengthIn(setting), count, `${seed} ${mode}`, setting)) {
    const { instruction, before } = each;
    const governing = pOf(before, instruction.g);
    if (keepsLastLanes(form)) governing.fill(0xff, governing.length - 2);
    // QEMU keeps the reserved bits of SVCR.
    if (changesMode(form)) before.x[instruction.n] &= 3n;
    yield { ...each, vl };
  }
}

export const isLegalCase = ({ instruction, before: { sme } }) =>
  !wrongSwitches(instruction, sme.mode) && sme.svl >= leastStreamingLength(instruction.form);

/** The reference takes long over a large tile, so the long pairs get fewer turns. */
const PAIRS_IN_TURN = [0, 1, 2, 1, 0, 3, 1, 2, 0, 1, 5, 2, 4];

/** One pair of lengths for each form, in each mode where it is legal. */
export function recordedRareCases(form) {
  const turn = PAIRS_IN_TURN[RARE_FORMS.indexOf(form) % PAIRS_IN_TURN.length];
  const casesAt = (pair) => MODES.flatMap((mode) => [...casesIn(form, pair, mode, 2, 'recorded')]).filter(isLegalCase);
  const cases = casesAt(LENGTH_PAIRS[turn]);
  return cases.length > 0 ? cases : casesAt(LENGTH_PAIRS[1]);
}

export const digestSmeStates = (states) =>
  digest([digestWholeStates(states), ...states.flatMap(({ sme }) => [`${sme.mode} ${sme.tpidr2}`, sme.za, sme.zt0])]);
