// Which instructions run in which of SME's modes. Streaming mode lacks most of AdvSIMD and some of SVE: there is no FA64.

import { once } from '../caches.js';
import { MODE_BITS, STREAMING } from '../register-file.js';
import { elementBits } from './operands/operand.js';
import { operationOf, type OperationKind } from './operations.js';
import { fixedBits, matches } from './table.js';
import type { Form, Instruction } from './types.js';

/** The architecture says it by encodings. The first of these that fits a word decides, and without one it is legal. */
const ADVSIMD_RULES = once(() =>
  Object.entries({
    // SMOV and UMOV of element 0.
    '0.001110 00000001 001.11.. ........': true,
    '0.001110 00000010 001.11.. ........': true,
    '0.001110 00000100 001.11.. ........': true,
    '0.001110 00001000 001.11.. ........': true,
    // The scalar forms of FMULX, and of the reciprocal steps and estimates.
    '01011110 ..1..... 11.111.. ........': true,
    '01011110 .10..... 00.111.. ........': true,
    '01.11110 1.100001 11.110.. ........': true,
    '01.11110 11111001 11.110.. ........': true,
    // All other arithmetic, structures, the ciphers, and FJCVTZS.
    '0..0111. ........ ........ ........': false,
    '01.1111. ........ ........ ........': false,
    '0.00110. ........ ........ ........': false,
    '11001110 ........ ........ ........': false,
    '00011110 01111110 000000.. ........': false,
  }).map(([pattern, isLegal]) => ({ ...fixedBits(pattern), isLegal })),
);

// prettier-ignore
const NOT_STREAMING: readonly OperationKind[] = [
  'readFirstFault', 'writeFirstFault', 'setFirstFault', 'compact', 'histogram', 'countMatches', 'match', 'matrix',
  'floatMatrix', 'floatOrderedSum', 'floatPower', 'trigSquare', 'trigMultiplyAdd', 'trigSelect', 'gatherBits',
  'scatterBits', 'groupBits', 'xorRotated', 'widePolynomial', 'cipher',
];

const hasVectorInAddress = ({ operands }: Form): boolean =>
  operands.some((each) => each.kind === 'address' && each.uses?.some(({ bank }) => bank === 'z'));

function isLegalWhileStreaming({ form, word }: Instruction): boolean {
  if (form.isa !== 'sve') return ADVSIMD_RULES().find((rule) => matches(rule, word))?.isLegal ?? true;
  const { kind, faultsAt, size = 0 } = form.operation;
  const widensToQuadwords = (kind === 'loadQuadwords' || kind === 'storeQuadwords') && size < 128;
  return !NOT_STREAMING.includes(kind) && !faultsAt && !widensToQuadwords && !hasVectorInAddress(form);
}

/** The switches of a mode that are wrong for an instruction, or 0 where it can run. */
export const wrongSwitches = (instruction: Instruction, mode: number): number =>
  (instruction.form.needs & ~mode) | (mode & STREAMING && !isLegalWhileStreaming(instruction) ? STREAMING : 0);

/** An instruction is undefined at a streaming length that has fewer lanes or slices than it takes at once. */
export function leastStreamingLength({ operands, operation: { kind } }: Form): number {
  const isPermutation = kind === 'zipGroup' || kind === 'unzipGroup';
  const lengths = operands.map((each) =>
    each.kind === 'matrix' && each.view !== 'rows'
      ? elementBits(each) * each.span
      : each.kind === 'register' && isPermutation
        ? elementBits(each) * (each.count ?? 1)
        : 0,
  );
  return Math.max(128, ...lengths);
}

/** After an instruction that changes it. Undefined where that takes it from a register. */
export function modeAfter(form: Form, mode: number): number | undefined {
  const { switches, isOn } = operationOf(form, 'writeMode');
  return switches && (isOn ? mode | switches : mode & MODE_BITS & ~switches);
}
