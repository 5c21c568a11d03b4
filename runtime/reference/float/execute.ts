// Runs a floating-point instruction. Conversions and those that use the flags have more to them than lanes of one size.

import { floatTypeOf } from '../../../codegen/float-formats.js';
import type { RegisterField, RegisterOperand } from '../../../codegen/isa/types.js';
import { FPCR } from '../../../codegen/register-file.js';
import { conditionHolds } from '../general.js';
import { executeLanes, type Outcome } from '../lanes.js';
import { readLane, writeGeneral, type Execution } from '../state.js';
import type { Compute } from '../vocabulary.js';
import { fpCompare, type Arithmetic, type Order } from './arithmetic.js';
import { fixedToFp, fpConvert, fpToFixed, fpToFixedJs, storedPrecision } from './conversions.js';
import { FLOAT_INSTRUCTIONS, MODES_BY_LETTER } from './instructions.js';
import { precisionOf } from './numbers.js';

const registersIn = ({ instruction }: Execution): RegisterOperand[] =>
  instruction.form.operands.filter((operand) => operand.kind === 'register');
const scalarOf = ({ instruction, state }: Execution, field: RegisterField, bits: number): bigint =>
  readLane(state.z(instruction[field]), bits, 0);

const FLAGS_OF_ORDER: Readonly<Record<Order, number>> = {
  less: 0b1000,
  equal: 0b0110,
  greater: 0b0010,
  unordered: 0b0011,
};

function compareIntoFlags(step: Execution, on: Arithmetic): void {
  const {
    instruction: { form, s },
    state,
  } = step;
  const [a, b = 0n] = registersIn(step).map(({ field, bits }) => scalarOf(step, field, bits));
  const isCompared = !form.mnemonic.startsWith('fcc') || conditionHolds(step);
  state.nzcv = isCompared ? FLAGS_OF_ORDER[fpCompare(on, a, b, form.mnemonic.endsWith('e'))] : s;
}

/** From the bits of a source to those of a result. */
function converter(step: Execution, to: number, from: number): (bits: bigint) => bigint {
  const {
    instruction: {
      form: { mnemonic, isa },
      immediate,
    },
    state: status,
  } = step;
  const [, letter, sign] = /^fcvt([npmza])([su])$/.exec(mnemonic) ?? [];
  if (sign) {
    const on = { precision: precisionOf(floatTypeOf(from)), status, mode: MODES_BY_LETTER[letter] };
    return (bits) => fpToFixed(on, bits, Number(immediate), { bits: to, isSigned: sign === 's' });
  }
  if (mnemonic.endsWith('cvtf')) {
    const on = { precision: precisionOf(floatTypeOf(to)), status };
    return (bits) => fixedToFp(on, mnemonic === 'scvtf' ? BigInt.asIntN(from, bits) : bits, Number(immediate));
  }
  const mayBeAlternative = isa !== 'sve' && (status.fpcr & FPCR.AHP) !== 0;
  const precision = storedPrecision(mnemonic.startsWith('bf') ? 'bf16' : floatTypeOf(to), mayBeAlternative);
  return (bits) =>
    fpConvert(
      { precision, status, mode: mnemonic.includes('x') ? 'toOdd' : undefined },
      bits,
      storedPrecision(floatTypeOf(from), mayBeAlternative),
    );
}

function executeConversion(step: Execution): Outcome {
  const { instruction } = step;
  const { mnemonic, isa, operands } = instruction.form;
  const [to, from] = registersIn(step).map(({ bits }) => bits);
  const convert = converter(step, to, from);
  if (isa !== 'sve') {
    const isUpper = mnemonic.endsWith('2');
    const compute: Compute = (c, e) =>
      convert((c.hasImmediate ? c.a : c.b).unsigned(isUpper && to > from ? c.lanes + e : e));
    return executeLanes(step, { compute, into: isUpper && to < from ? 'upperHalf' : undefined });
  }
  // Both numbers lie in lanes of the larger size: at the bottom, or for some mnemonics at the top.
  const bits = Math.max(to, from) as RegisterOperand['bits'];
  const form = {
    ...instruction.form,
    operands: operands.map((operand) => (operand.kind === 'register' ? { ...operand, bits } : operand)),
  };
  const compute: Compute = (c, e) => {
    const result = convert(BigInt.asUintN(from, c.b.unsigned(e) >> BigInt(mnemonic === 'fcvtlt' ? from : 0)));
    return mnemonic.endsWith('nt') ? (result << BigInt(to)) | BigInt.asUintN(to, c.old.unsigned(e)) : result;
  };
  return executeLanes({ ...step, instruction: { ...instruction, form } }, { compute });
}

/** Undefined for an instruction that computes no lanes. */
export function executeFloat(step: Execution): Outcome | undefined {
  const {
    instruction: {
      form: { mnemonic, operands },
    },
    state: status,
  } = step;
  const { bits } = registersIn(step).at(-1) as RegisterOperand;
  const on = { precision: precisionOf(floatTypeOf(bits)), status };
  if (/^fcc?mpe?$/.test(mnemonic)) return void compareIntoFlags(step, on);
  if (mnemonic === 'fjcvtzs') {
    const { word, isSame } = fpToFixedJs(on, scalarOf(step, 'n', bits));
    status.nzcv = isSame ? 0b0100 : 0;
    return void writeGeneral(step, 'd', word);
  }
  if (mnemonic === 'fcsel')
    return executeLanes(step, { compute: () => scalarOf(step, conditionHolds(step) ? 'n' : 'm', bits) });
  if (mnemonic.includes('cvt')) return executeConversion(step);
  // A predicate has only the lowest bit of each lane set.
  const kept = (operands[0] as RegisterOperand).bank === 'p' ? 1n : -1n;
  return executeLanes(step, {
    compute: (c, e) => FLOAT_INSTRUCTIONS[mnemonic](on, c, e) & kept,
    indexGroup: mnemonic === 'fcmla' ? 2 : 1,
  });
}
