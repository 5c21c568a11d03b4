// What `--set` takes.
import { floatTypeOf, isFloatType } from '../../codegen/float-formats.js';
import type { LaneBits } from '../../codegen/isa/types.js';
import { STACK_POINTER } from '../../codegen/register-file.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { Machine } from '../machine/machine.js';
import { laneCount, parseRegisterName, type RegisterName } from '../machine/register-names.js';
import { writeLane } from '../reference/state.js';
import { elementBitsOf, integerIn, looksLikeFloat } from './elements.js';

const STATUS_TARGETS = ['qc', 'fpcr', 'fpsr'] as const;

export interface Setting {
  readonly target: RegisterName | (typeof STATUS_TARGETS)[number];
  readonly values: readonly bigint[];
}

function parseValues(texts: readonly string[], target: Setting['target']): bigint[] {
  const name = typeof target === 'string' ? target : `a lane of ${target.text}`;
  if (target === 'fpcr' || target === 'fpsr') return texts.map((text) => integerIn(text, 0n, 0xffffffffn, name));
  if (target === 'qc' || target.bank === 'p')
    return texts.map((text) =>
      integerIn(text.replace(/^\s*true\s*$/i, '1').replace(/^\s*false\s*$/i, '0'), 0n, 1n, name),
    );
  // One float makes floats of the whole list.
  const implied = floatTypeOf(target.bits);
  const float =
    target.float ?? (target.bank === 'z' && isFloatType(implied) && texts.some(looksLikeFloat) ? implied : undefined);
  return texts.map((text) => elementBitsOf(text, { bits: target.bits, signed: true, float }, name));
}

/** Reads `REGISTER=VALUE,VALUE,...`, also with braces around the values as gdb prints them. */
export function parseSetting(text: string): Setting {
  const equals = text.indexOf('=');
  if (equals < 0) throw new SatlaneError('ARGUMENT', `${describe(text)} has no values: write it like z1.h=100,-0x20`);
  const name = text.slice(0, equals);
  const target = STATUS_TARGETS.find((each) => each === name.trim().toLowerCase()) ?? parseRegisterName(name);
  return {
    target,
    values: parseValues(
      text
        .slice(equals + 1)
        .replace(/^\s*\{(.*)\}\s*$/s, '$1')
        .split(','),
      target,
    ),
  };
}

/** A list shorter than the register repeats. */
export function applySetting(cpu: Machine, { target, values }: Setting): void {
  const lanes = typeof target === 'string' ? 1 : laneCount(target, cpu.vl);
  if (values.length > lanes) {
    const name = typeof target === 'string' ? target : `${target.text} at VL ${cpu.vl}`;
    throw new SatlaneError('ARGUMENT', `${values.length} values are too many for ${name}, which holds ${lanes}`);
  }
  if (target === 'qc') cpu.qc = values[0] === 1n;
  else if (typeof target === 'string') cpu[target] = Number(values[0]);
  else if (target.bank === 'nzcv') cpu.nzcv = Number(values[0] & 15n);
  else if (target.bank === 'p') cpu.p[target.number].setLanes(target.bits as LaneBits, values.map(Number));
  else if (target.bank === 'x' && target.number === STACK_POINTER) cpu.sp = values[0];
  else if (target.bank === 'x') cpu.x[target.number] = BigInt.asUintN(target.bits, values[0]);
  else
    for (let lane = 0; lane < lanes; lane++)
      writeLane(cpu.z[target.number].u8, target.bits, target.firstLane + lane, values[lane % values.length]);
}
