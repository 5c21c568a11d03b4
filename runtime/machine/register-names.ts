// Registers with a lane size: `z1.h`, `v0.8h`, `v1.h[3]`, `q2`, `d3`, `p0.s`, `pn8`, `za0.s`, `x4`, `sp` and `nzcv`.
import { FLOAT_FORMATS, isFloatType, type FloatType } from '../../codegen/float-formats.js';
import { SIZE_LETTER, sizeOfLetter } from '../../codegen/isa/lanes.js';
import { generalName } from '../../codegen/isa/operands/general.js';
import { registerOperands } from '../../codegen/isa/shapes.js';
import type { Form, Instruction } from '../../codegen/isa/types.js';
import { floatTypeIn, registerNumbers, registerUses } from '../../codegen/isa/uses.js';
import { STACK_POINTER } from '../../codegen/register-file.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';

export interface RegisterName {
  readonly text: string;
  readonly bank: 'z' | 'p' | 'x' | 'nzcv' | 'za';
  readonly number: number;
  readonly bits: number;
  /** Undefined for as many as the vector length gives. */
  readonly lanes: number | undefined;
  readonly firstLane: number;
  /** A predicate that holds a count, and is shown as its low 16 bits. */
  readonly isCounter?: boolean;
  /** Where its lanes are known to be floats. */
  readonly float?: FloatType;
}

function registerName(text: string): Omit<RegisterName, 'text' | 'firstLane'> | undefined {
  const [, stem, float = ''] = /^((?:[zv]|za)\d+\.)(\w+)$/.exec(text) ?? [];
  if (isFloatType(float)) {
    const plain = registerName(stem + SIZE_LETTER[FLOAT_FORMATS[float].bits]);
    return plain && { ...plain, float };
  }
  if (text === 'nzcv') return { bank: 'nzcv', number: 0, bits: 4, lanes: 1 };
  if (text === 'sp') return { bank: 'x', number: STACK_POINTER, bits: 64, lanes: 1 };
  if (/^pn(\d|1[0-5])$/.test(text))
    return { bank: 'p', number: Number(text.slice(2)), bits: 16, lanes: 1, isCounter: true };
  if (/^za\d\.[bhsd]$/.test(text)) {
    const tile = {
      bank: 'za',
      number: Number(text[2]),
      bits: sizeOfLetter(text[4]) as number,
      lanes: undefined,
    } as const;
    return tile.number < tile.bits / 8 ? tile : undefined;
  }
  const [, letter = '', digits, count, size] = /^([zvpbhsdqxw])(0|[1-9]\d?)(?:\.(\d*)([bhsd]))?$/.exec(text) ?? [];
  const bank = letter === 'p' ? 'p' : letter === 'x' || letter === 'w' ? 'x' : 'z';
  const scalarBits = { q: 128, x: 64, w: 32 }[letter] ?? sizeOfLetter(letter);
  const bits = size ? (scalarBits ? undefined : sizeOfLetter(size)) : scalarBits;
  const number = Number(digits);
  const isValidCount = !count || (letter === 'v' && [64, 128].includes(Number(count) * (bits ?? 0)));
  if (!bits || !isValidCount || number >= { z: 32, p: 16, x: 31 }[bank]) return undefined;
  return { bank, number, bits, lanes: scalarBits ? 1 : letter === 'v' ? Number(count) || 128 / bits : undefined };
}

export function parseRegisterName(name: string): RegisterName {
  const text = name.trim().toLowerCase();
  const [, whole = text, index] = /^([zv]\d.*)\[(\d+)\]$/.exec(text) ?? [];
  const register = registerName(whole);
  if (!register)
    throw new SatlaneError(
      'ARGUMENT',
      `${describe(name)} is not a register with a lane size: write it like z1.h, v0.8h, v1.h[3], z2.f32, q2, d3, p0.s, pn8, za0.s or x4`,
    );
  if (index === undefined) return { ...register, text, firstLane: 0 };
  if (Number(index) >= (register.lanes ?? Infinity))
    throw new SatlaneError('ARGUMENT', `${whole} has no lane ${index}`);
  return { ...register, text, lanes: 1, firstLane: Number(index) };
}

export function laneCount({ text, lanes, bits, firstLane }: RegisterName, vl: number): number {
  if (firstLane * bits >= vl) throw new SatlaneError('ARGUMENT', `there is no ${text} at VL ${vl}`);
  return lanes ?? vl / bits;
}

const isCounter = ({ operands }: Form, field: string): boolean =>
  operands.some((each) => 'isCounter' in each && each.isCounter && each.field === field);

/** The whole registers that an instruction reads or writes, in the lanes of their operands. `isWhole` names Z for V. */
export function registersOf(instruction: Instruction, role: 'reads' | 'writes', isWhole = false): RegisterName[] {
  const { form } = instruction;
  const floats = new Map<string, FloatType | undefined>();
  const names = registerUses(form).flatMap((use) => {
    const operand = registerOperands(form).find(({ field }) => field === use.field);
    return (use[role] ? registerNumbers(instruction, use) : []).map((number) => {
      if (use.bank === 'x' || use.bank === 'sp')
        return generalName(number < 31 ? (operand?.bits ?? 64) : 64, number, true);
      if (use.bank === 'p' && isCounter(form, use.field)) return `pn${number}`;
      const letter = use.bank === 'z' && operand && operand.bank !== 'z' && !isWhole ? 'v' : use.bank;
      const float = operand && floatTypeIn(form, operand);
      const name = `${letter}${number}.${SIZE_LETTER[float ? FLOAT_FORMATS[float].bits : (operand?.bits ?? form.bits)]}`;
      floats.set(name, float);
      return name;
    });
  });
  const usesFlags = role === 'reads' ? form.operation.readsFlags : form.operation.setsFlags;
  const inOrder = names.sort((a, b) => Number(a[0] === 'p') - Number(b[0] === 'p'));
  return [...new Set(inOrder), ...(usesFlags ? ['nzcv'] : [])].map((name) => ({
    ...parseRegisterName(name),
    float: floats.get(name),
  }));
}
