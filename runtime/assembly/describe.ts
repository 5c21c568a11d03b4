import { decodeInstruction } from '../../codegen/isa/decoder.js';
import { generalName } from '../../codegen/isa/operands/general.js';
import { formSyntax, instructionText } from '../../codegen/isa/syntax.js';
import type { Feature, Instruction, Isa, LaneBits } from '../../codegen/isa/types.js';
import {
  isInVectorScope,
  matrixOf,
  needsAddress,
  readsMatrix,
  registersUsed,
  setsQc,
  unpredictability,
  usesMatrix,
  vectorsUsed,
  writesMatrix,
} from '../../codegen/isa/uses.js';
import { enablingFeatures, SCOPES, type Scope } from '../decode/executable.js';
import { checkChoice, checkWord, trailingOptions } from '../errors/arguments.js';

/** What `decode` tells of a word, for a host that schedules or shows instructions. */
export interface DecodedInstruction {
  /** The 32 bits of the instruction, unsigned. */
  readonly word: number;
  /** As `disassemble` gives it. */
  readonly text: string;
  /** That of the encoding, where the text may show an alias. */
  readonly mnemonic: string;
  /** The syntax with `N` for register numbers and `I` for other numbers, as `satlane list` prints it. */
  readonly form: string;
  /** Which member of `cpu.enabled` governs it. */
  readonly isa: 'advsimd' | 'sve';
  /** The instruction is defined when any of these exists. Empty for base AdvSIMD. */
  readonly features: readonly Feature[];
  /** The size of a result lane. */
  readonly elementBits: LaneBits;
  /** The Z or V register that is written. */
  readonly destination: number;
  /** The Z or V registers that the result depends on, in ascending order. */
  readonly sources: readonly number[];
  /** The P register that governs it, or whose lanes it counts. */
  readonly predicate: number | undefined;
  /** Whether it sets `cpu.qc` when it saturates. SVE instructions never do. */
  readonly setsQc: boolean;
  /** Lane indices, shifts, rotations, offsets and constants, in order. One past 2^53 is a decimal string. */
  readonly immediates: readonly (number | string)[];
}

/** What `decode` gives in the scope `'all'`. */
export interface AnyDecodedInstruction extends Omit<DecodedInstruction, 'isa' | 'destination'> {
  /** Which member of `cpu.enabled` governs it. None governs `'general'`. */
  readonly isa: Isa;
  /** The first Z or V register that is written, if any. */
  readonly destination: number | undefined;
  /** Such as `z0`, `p1`, `x2`, `sp`, `nzcv`, `qc`, `fpcr`, `fpsr`, `za`, `zt0`, `svcr`, `memory` and `pc`. A write to `svcr` may zero every vector. */
  readonly reads: readonly string[];
  /** What it may change, named as in `reads`. */
  readonly writes: readonly string[];
  /** It is a branch, a PC-relative form or `brk`, which `exec` refuses. A host runs those itself. */
  readonly needsProgram: boolean;
}

function immediatesOf(instruction: Instruction): (number | string)[] {
  return instruction.form.operands.flatMap((operand) => {
    if (operand.kind === 'register') return operand.index ? [instruction[operand.index]] : [];
    if (operand.kind === 'rotation') return [instruction.rotation];
    const value = operand.value?.(instruction);
    if (value === undefined)
      return operand.kind === 'immediate' ? [Number(operand.print(instruction, 0n).slice(1))] : [];
    return [Number.isSafeInteger(Number(value)) ? Number(value) : String(value)];
  });
}

/** @internal */
export function stateNames(instruction: Instruction, role: 'reads' | 'writes'): string[] {
  const { form } = instruction;
  const { kind, access, flow, readsFlags, setsFlags } = form.operation;
  const isRounded = form.operation.float?.op !== undefined;
  const registers = registersUsed(instruction, role).map(({ bank, number }) =>
    bank === 'sp' ? generalName(64, number, true) : bank + number,
  );
  const matrix = usesMatrix(form) && matrixOf(form).view === 'table' ? 'zt0' : 'za';
  const others =
    role === 'reads'
      ? {
          x30: flow === 'return' && registers.length === 0,
          nzcv: readsFlags,
          qc: kind === 'readStatus',
          fpsr: kind === 'readStatus',
          fpcr: kind === 'readControl' || isRounded,
          [matrix]: readsMatrix(form),
          svcr: kind === 'readMode',
          tpidr2_el0: kind === 'readTpidr2',
          memory: access === 'load',
          pc: needsAddress(form),
        }
      : {
          x30: flow === 'call',
          nzcv: setsFlags,
          qc: kind === 'writeStatus' || setsQc(form),
          fpsr: kind === 'writeStatus' || (isRounded && !usesMatrix(form)),
          fpcr: kind === 'writeControl',
          [matrix]: writesMatrix(form),
          svcr: kind === 'writeMode',
          tpidr2_el0: kind === 'writeTpidr2',
          memory: access === 'store',
          pc: flow,
        };
  return [...new Set([...registers, ...Object.entries(others).flatMap(([name, isUsed]) => (isUsed ? name : []))])];
}

/** @internal */
export function describeInstruction(
  instruction: Instruction,
  scope: Scope,
): DecodedInstruction | AnyDecodedInstruction {
  const { form, word } = instruction;
  const described = {
    word,
    text: instructionText(instruction),
    mnemonic: form.mnemonic,
    form: formSyntax(form),
    isa: form.isa,
    features: enablingFeatures(form.feature, form.operation.isAlsoOf),
    elementBits: form.bits,
    destination: vectorsUsed(instruction, 'writes')[0],
    sources: [...new Set(vectorsUsed(instruction, 'reads'))].sort((a, b) => a - b),
    predicate: form.fields.g.length > 0 ? instruction.g : undefined,
    setsQc: setsQc(form),
    immediates: immediatesOf(instruction),
  };
  if (scope === 'vector') return described as DecodedInstruction;
  return {
    ...described,
    reads: stateNames(instruction, 'reads'),
    writes: stateNames(instruction, 'writes'),
    needsProgram: needsAddress(form),
  };
}

/** Describes a word, or gives undefined for any that is not executed in the scope, by default `'vector'`. */
export function decode(word: number, options: { readonly scope: 'all' }): AnyDecodedInstruction | undefined;
/** Describes a word, with what it reads and writes if the scope is `'all'`. */
export function decode(
  word: number,
  options: { readonly scope?: Scope },
): DecodedInstruction | AnyDecodedInstruction | undefined;
/** Describes a word of the scope `'vector'`, or gives undefined for any other. */
export function decode(word: number): DecodedInstruction | undefined;
export function decode(word: number, options?: unknown): DecodedInstruction | AnyDecodedInstruction | undefined {
  const scope = checkChoice('scope', trailingOptions(options, ['scope']).scope ?? 'vector', SCOPES);
  const instruction = decodeInstruction(checkWord(word));
  if (!instruction || unpredictability(instruction)) return undefined;
  const { form } = instruction;
  const isInScope = scope === 'all' ? !form.operation.isProgramOnly : isInVectorScope(form);
  return isInScope ? describeInstruction(instruction, scope) : undefined;
}
