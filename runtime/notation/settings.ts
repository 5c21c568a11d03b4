// What `--set` takes.
import { floatTypeOf, isFloatType } from '../../codegen/float-formats.js';
import type { LaneBits } from '../../codegen/isa/types.js';
import { MODE_BITS, STACK_POINTER, STREAMING, ZA_ON } from '../../codegen/register-file.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { Machine } from '../machine/machine.js';
import { laneCount, parseRegisterName, type RegisterName } from '../machine/register-names.js';
import { elementsOfTile } from '../machine/tiles.js';
import { writeLane } from '../reference/state.js';
import { liveState } from '../backends/reference-state.js';
import { elementBitsOf, integerIn, looksLikeFloat } from './elements.js';

const STATUS_TARGETS = ['qc', 'fpcr', 'fpsr', 'svcr'] as const;

export interface Setting {
  readonly target: RegisterName | (typeof STATUS_TARGETS)[number];
  readonly values: readonly bigint[];
}

function parseValues(texts: readonly string[], target: Setting['target']): bigint[] {
  const name = typeof target === 'string' ? target : `a lane of ${target.text}`;
  if (target === 'fpcr' || target === 'fpsr') return texts.map((text) => integerIn(text, 0n, 0xffffffffn, name));
  if (target === 'svcr') return texts.map((text) => integerIn(text, 0n, BigInt(MODE_BITS), name));
  if (target === 'qc' || (target.bank === 'p' && !target.isCounter))
    return texts.map((text) =>
      integerIn(text.replace(/^\s*true\s*$/i, '1').replace(/^\s*false\s*$/i, '0'), 0n, 1n, name),
    );
  // One float makes floats of the whole list.
  const implied = floatTypeOf(target.bits);
  const float =
    target.float ??
    (target.bank[0] === 'z' && isFloatType(implied) && texts.some(looksLikeFloat) ? implied : undefined);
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

function checkRoom({ values }: Setting, name: string, lanes: number): void {
  if (values.length > lanes)
    throw new SatlaneError('ARGUMENT', `${values.length} values are too many for ${name}, which holds ${lanes}`);
}

function setStatus(cpu: Machine, target: (typeof STATUS_TARGETS)[number], value: number): void {
  if (target === 'qc') cpu.qc = value === 1;
  else if (target !== 'svcr') cpu[target] = value;
  else Object.assign(cpu, { streaming: (value & STREAMING) !== 0, zaEnabled: (value & ZA_ON) !== 0 });
}

/** A list shorter than the register repeats. */
export function applySetting(cpu: Machine, setting: Setting): void {
  const { target, values } = setting;
  if (typeof target === 'string') {
    checkRoom(setting, target, 1);
    return setStatus(cpu, target, Number(values[0]));
  }
  const state = liveState(cpu);
  const { text, bank, number, bits, firstLane } = target;
  const elements = bank === 'za' ? elementsOfTile(state, target).flat() : undefined;
  const lanes = elements?.length ?? laneCount(target, state.vl);
  checkRoom(setting, `${text} at ${elements || cpu.streaming ? `SVL ${cpu.svl}` : `VL ${cpu.vl}`}`, lanes);
  if (elements) elements.forEach((element, at) => writeLane(element, bits, 0, values[at % values.length]));
  else if (bank === 'nzcv') cpu.nzcv = Number(values[0] & 15n);
  else if (target.isCounter) writeLane(state.p(number).fill(0), bits, 0, values[0]);
  else if (bank === 'p')
    (cpu.streaming ? cpu.streamingP : cpu.p)[number].setLanes(bits as LaneBits, values.map(Number));
  else if (bank === 'x' && number === STACK_POINTER) cpu.sp = values[0];
  else if (bank === 'x') cpu.x[number] = BigInt.asUintN(bits, values[0]);
  else
    for (let lane = 0; lane < lanes; lane++)
      writeLane(state.z(number), bits, firstLane + lane, values[lane % values.length]);
}

/** The mode comes first, since changing it zeroes the vectors. */
export function applySettings(cpu: Machine, settings: readonly Setting[]): void {
  const rank = ({ target }: Setting): number => Number(target !== 'svcr');
  for (const setting of settings.toSorted((a, b) => rank(a) - rank(b))) applySetting(cpu, setting);
}
