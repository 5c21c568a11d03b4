// The instructions on ZA and ZT0, apart from their loads and stores.
import { floatTypeOf } from '../../../codegen/float-formats.js';
import type { MatrixOperand } from '../../../codegen/isa/types.js';
import { FPCR } from '../../../codegen/register-file.js';
import { countTo } from '../../support/lists.js';
import { bfDotAdd, fpAdd, fpDotAdd, fpMulAdd } from '../float/arithmetic.js';
import { precisionOf } from '../float/numbers.js';
import { isActive, readGeneral, readLane, writeGeneral, writeLane, type Execution, type SmeState } from '../state.js';
import { bitsOf, U, type Sign } from '../vocabulary.js';
import { chunks, lanesIn, operandIn, read, registersIn, sizeOf, write, type Whole } from './operands.js';
import { secondSource, signOf } from './vectors.js';

const smeOf = ({ state }: Execution): SmeState => state.sme as SmeState;
export const matrixIn = ({ instruction }: Execution): MatrixOperand =>
  instruction.form.operands.find((each) => each.kind === 'matrix') as MatrixOperand;

const elementAt = (bytes: Uint8Array, size: number, index: number): Uint8Array =>
  bytes.subarray(index * size, (index + 1) * size);

/** The rows or slices that an operand names, in order. Each is a list of the live bytes of its elements. */
export function vectorsOfMatrix(step: Execution): Uint8Array[][] {
  const { za, svl, zt0 } = smeOf(step);
  const { view, span, group } = matrixIn(step);
  const { t, k } = step.instruction;
  const size = sizeOf(matrixIn(step)) / 8;
  const elements = countTo(svl / 8 / size);
  if (view === 'table') return [countTo(zt0.length / size).map((index) => elementAt(zt0, size, index))];
  const rowAt = (row: number): Uint8Array[] => elements.map((index) => elementAt(za(row), size, index));
  if (view === 'tile') return elements.map((row) => rowAt(size * row + t));
  const count = view === 'rows' ? svl / 8 / group : elements.length;
  const chosen = (Number(readGeneral(step, 'a', 32)) + k * span) % count;
  const numbers = countTo(span).map((later) => chosen - (chosen % span) + later);
  if (view === 'rows') return countTo(group).flatMap((member) => numbers.map((row) => rowAt(member * count + row)));
  return numbers.map((slice) =>
    view === 'horizontal' ? rowAt(size * slice + t) : elements.map((row) => elementAt(za(size * row + t), size, slice)),
  );
}

const valueOf = (element: Uint8Array): bigint => readLane(element, 8 * element.length, 0);
const setElement = (element: Uint8Array, value: bigint): void => writeLane(element, 8 * element.length, 0, value);

/** How a mnemonic reads its sources, and what it adds to an element of ZA from the lanes of those that meet there. */
interface Accumulation {
  readonly signs: readonly Sign[];
  /** A lane of the first source, as it is added. */
  signed(a: bigint): bigint;
  add(old: bigint, a: readonly bigint[], b: readonly bigint[]): bigint;
}

function accumulationOf(step: Execution): Accumulation {
  const { mnemonic } = step.instruction.form;
  const isTakenAway = /mops|mls|sub/.test(mnemonic);
  const { bits } = matrixIn(step);
  const sourceBits = operandIn(step, 'n').bits;
  if (!/^b?f/.test(mnemonic))
    return {
      signs: (/^(su|us)[mdv]/.test(mnemonic) ? [mnemonic[0], mnemonic[1]] : [mnemonic[0], mnemonic[0]]).map(signOf),
      signed: (a) => (isTakenAway ? -a : a),
      add: (old, a, b) => a.reduce((sum, value, at) => sum + value * (b[at] ?? 1n), old),
    };
  // The flags go to a copy of FPSR.
  const on = { precision: precisionOf(floatTypeOf(bits)), status: { fpcr: step.state.fpcr | FPCR.DN, fpsr: 0 } };
  const isBfloat = mnemonic.startsWith('bf');
  const add: Accumulation['add'] = (old, a, b) => {
    if (b.length === 0) return fpAdd(on, old, a[0]);
    if (a.length === 2) return isBfloat ? bfDotAdd(old, a, b) : fpDotAdd(on, old, a, b);
    return isBfloat
      ? fpMulAdd(on, old, a[0] << 16n, b[0] << 16n)
      : fpMulAdd(on, old, a[0], b[0], precisionOf(floatTypeOf(sourceBits)));
  };
  return { signs: [U, U], signed: (a) => (isTakenAway ? a ^ (1n << BigInt(sourceBits - 1)) : a), add };
}

function updateTile(step: Execution): void {
  const { form, g, a: columnPredicate } = step.instruction;
  const { mnemonic } = form;
  const { bits } = operandIn(step, 'n');
  const ways = matrixIn(step).bits / bits;
  const { signs, signed, add } = accumulationOf(step);
  const [first] = read(step, 'n', signs[0]);
  const [second] = read(step, operandIn(step, 'm') ? 'm' : 'n', signs[1]);
  const [inRows, inColumns] = [g, columnPredicate].map((number) =>
    first.map((_, lane) => isActive(step.state.p(number), bits, lane)),
  );
  const rows = chunks(
    first.map((value, lane) => (inRows[lane] ? signed(value) : 0n)),
    ways,
  );
  const columns = chunks(
    second.map((value, lane) => (inColumns[lane] ? value : 0n)),
    ways,
  );
  const updated = (old: bigint, row: number, column: number): bigint => {
    if (mnemonic.startsWith('add')) return old + first[mnemonic === 'addha' ? column : row];
    if (!mnemonic.startsWith('bm')) return add(old, rows[row], columns[column]);
    return old + signed(BigInt(bitsOf(first[row] ^ second[column], bits).replaceAll('1', '').length));
  };
  vectorsOfMatrix(step).forEach((elements, row) =>
    elements.forEach((element, column) => {
      if (countTo(ways).some((way) => inRows[row * ways + way] && inColumns[column * ways + way]))
        setElement(element, updated(valueOf(element), row, column));
    }),
  );
}

function updateRows(step: Execution): void {
  const { mnemonic } = step.instruction.form;
  const { bits } = operandIn(step, 'n');
  const { span } = matrixIn(step);
  const ways = matrixIn(step).bits / bits;
  const { signs, signed, add } = accumulationOf(step);
  const firsts = read(step, 'n', signs[0]);
  const seconds = operandIn(step, 'm') ? secondSource(step, bits, signs[1]) : [[]];
  vectorsOfMatrix(step).forEach((elements, row) => {
    const member = Math.floor(row / span);
    const second = seconds[member] ?? seconds[0];
    elements.forEach((element, index) => {
      const lanes = (span > 1 ? [row % span] : countTo(ways)).map((way) => index * ways + way);
      const a = mnemonic.includes('vdot')
        ? firsts.map((each) => each[index * ways + member])
        : lanes.map((lane) => firsts[member][lane]);
      const b = lanes.flatMap((lane) => second[lane] ?? []);
      const isReplaced = b.length > 0 && (mnemonic === 'add' || mnemonic === 'sub');
      setElement(element, isReplaced ? a[0] + signed(b[0]) : add(valueOf(element), a.map(signed), b));
    });
  });
}

function mova(step: Execution): void {
  const { form, g } = step.instruction;
  const isToMatrix = form.operands[0].kind === 'matrix';
  const registers = registersIn(step, isToMatrix ? 'n' : 'd');
  vectorsOfMatrix(step).forEach((elements, member) =>
    elements.forEach((element, index) => {
      const lane = elementAt(registers[member], element.length, index);
      if (form.predication && !isActive(step.state.p(g), 8 * element.length, index)) return;
      if (isToMatrix) element.set(lane);
      else lane.set(element);
    }),
  );
}

const lookUp =
  (size: number): Whole =>
  (step) => {
    const { bits, count = 1 } = operandIn(step, 'd');
    const entries = lanesIn(smeOf(step).zt0, 32);
    const indices = [...registersIn(step, 'n')[0]].flatMap((byte) =>
      countTo(8 / size).map((rank) => (byte >> (rank * size)) % 2 ** size),
    );
    const parts = chunks(indices, (count * step.state.vl) / bits);
    write(
      step,
      parts[step.instruction.j % parts.length].map((index) => entries[index]),
    );
  };

const MOVES_OF_MATRIX: Readonly<Record<string, Whole>> = {
  mova,
  movt(step) {
    const doubleword = vectorsOfMatrix(step)[0][step.instruction.k];
    if (step.instruction.form.operands[0].kind === 'matrix') setElement(doubleword, readGeneral(step, 'd'));
    else writeGeneral(step, 'd', valueOf(doubleword));
  },
  zero(step) {
    const { za, svl, zt0 } = smeOf(step);
    if (matrixIn(step).view === 'table') zt0.fill(0);
    else for (const row of countTo(svl / 8)) if ((step.instruction.k >> (row % 8)) & 1) za(row).fill(0);
  },
  luti2: lookUp(2),
  luti4: lookUp(4),
};

export const executeMatrix: Whole = (step) =>
  (MOVES_OF_MATRIX[step.instruction.form.mnemonic] ?? (matrixIn(step).view === 'tile' ? updateTile : updateRows))(step);
