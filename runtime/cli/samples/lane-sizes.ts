// Whether the samples of a file are what the code takes them for.
import { commonSpellingsOf } from '../../../codegen/isa/spellings.js';
import type { Form, Instruction } from '../../../codegen/isa/types.js';
import type { Bounds } from '../../../codegen/memory-map.js';
import type { TracedStep } from '../../calls/trace.js';
import { knownInstruction } from '../../decode/executable.js';
import { registersOf, type RegisterName } from '../../machine/register-names.js';
import { elementNamed, type ElementType } from '../../notation/elements.js';
import type { SampleFormat } from './format.js';

/** These mean the same in lanes of any size. */
const ignoresLanes = ({ mnemonic, operation }: Form): boolean =>
  /^(logic|move|store)/.test(operation.kind) || /^(movprfx|tb[lx]|ext)$/.test(mnemonic);

const named = (instruction: Instruction, role: 'reads' | 'writes', number: number): RegisterName[] =>
  registersOf(instruction, role).filter((register) => register.bank === 'z' && register.number === number);

/** Wrapping arithmetic means the same with a sign and without. An instruction that does not has an unsigned counterpart. */
const needsSign = ({ mnemonic, operation }: Form): boolean =>
  operation.signed[0] === true &&
  (operation.saturates || commonSpellingsOf(mnemonic.replace(/^s|^(?!s)/, 'u')).length > 0);

const needsNoSign = ({ mnemonic, operation }: Form): boolean =>
  mnemonic.startsWith('u') && !operation.signed[0] && commonSpellingsOf(`s${mnemonic.slice(1)}`).length > 0;

/** Lanes that are neither `signed` nor `isUnsigned` are read in a way that suits both. */
export type LaneUse = ElementType & { readonly isUnsigned?: boolean };

/** The lanes in which instructions read a Z register, until one writes it. */
export function lanesRead(instructions: readonly Instruction[], number: number): LaneUse[] {
  const end = instructions.findIndex((each) => named(each, 'writes', number).length > 0);
  return instructions
    .slice(0, end < 0 ? undefined : end + 1)
    .filter(({ form }) => !ignoresLanes(form))
    .flatMap((each) =>
      named(each, 'reads', number).map(({ bits, float }) => ({
        bits,
        float,
        signed: needsSign(each.form),
        isUnsigned: needsNoSign(each.form),
      })),
    );
}

/** The lanes that instructions leave in a Z register. Only saturation tells their sign better than an input does. */
export function elementWritten(
  instructions: readonly Instruction[],
  number: number,
  model: ElementType | undefined,
): ElementType | undefined {
  const index = instructions.findLastIndex((each) => named(each, 'writes', number).length > 0);
  const last = instructions[index] as Instruction | undefined;
  if (!last) return model;
  const source = ignoresLanes(last.form) && registersOf(last, 'reads').find(({ bank }) => bank === 'z');
  if (source && model) return elementWritten(instructions.slice(0, index), source.number, model);
  const { bits, float } = named(last, 'writes', number)[0];
  if (float) return elementNamed(float);
  // Wrapping instructions also move floats about.
  if (model?.float && model.bits === bits && !last.form.operation.float && !last.form.operation.saturates) return model;
  const { saturates, resultSigned } = last.form.operation;
  return { bits, signed: model?.bits === bits && !saturates && !model.float ? model.signed : resultSigned };
}

/** The lanes in which the first steps of a call take what they load from some addresses. */
export function lanesLoaded(steps: readonly TracedStep[], { start, end }: Bounds): LaneUse[] {
  const instructions = steps.map(({ word }) => knownInstruction(word));
  return instructions.flatMap((instruction, index) => {
    const { isa, bits, operation } = instruction.form;
    const isOwn = steps[index].sources.some(
      ({ name, values }) => name[0] === 'x' && values[0] >= start && values[0] < end,
    );
    if (!isOwn || !operation.kind.startsWith('load')) return [];
    const size = operation.size ?? bits;
    const loaded = { bits: size, signed: /^ld\w*s[bhw]$/.test(instruction.form.mnemonic) };
    // A whole general register may hold several samples.
    if (isa === 'general') return size < 64 ? [{ ...loaded, signed: loaded.signed && size < 32 }] : [];
    const isWidened = isa === 'sve' && size < bits;
    return isWidened ? [loaded] : lanesRead(instructions.slice(index + 1), instruction.d);
  });
}

/** Undefined where they fit, or nothing tells. */
export function sizeMismatch(
  path: string,
  format: SampleFormat | undefined,
  uses: readonly ElementType[],
): string | undefined {
  if (!format || uses.length === 0) return undefined;
  const fitting = uses.filter(({ bits }) => bits === format.bits);
  const remedy = 'convert the file, or give its bare samples';
  if (fitting.length === 0)
    return `${path} holds ${format.bits}-bit samples, but the code reads them as ${uses[0].bits}-bit lanes: ${remedy}`;
  // NumPy has no bfloat16, so those come as integers.
  const isMisread = fitting.every(({ float, signed }) => (format.float ? !float && signed : float && float !== 'bf16'));
  return isMisread
    ? `${path} holds ${format.float ? 'floats' : 'integers'}, but the code reads ${format.float ? 'integers' : 'floats'}: ${remedy}`
    : undefined;
}

/**
 * An 8-bit WAV file has silence half-way up, and a wider one at zero. Code that takes the other view would see silence
 * as full scale. Gives the start of a sentence that says so, or undefined where the two agree.
 */
export function signMismatch(
  path: string,
  format: SampleFormat | undefined,
  uses: readonly LaneUse[],
): string | undefined {
  if (format?.container !== 'wav' || format.float) return undefined;
  const readsSigned = uses.some(({ signed }) => signed);
  if (!format.signed) return readsSigned ? `${path} holds unsigned samples, and the code reads signed ones` : undefined;
  return !readsSigned && uses.some(({ isUnsigned }) => isUnsigned)
    ? `${path} holds signed samples, and the code reads unsigned ones`
    : undefined;
}
