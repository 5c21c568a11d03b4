// Inspects a call: runs it, judges its registers, and runs it again with junk.

import type { Instruction } from '../../codegen/isa/types.js';
import type { Extent } from '../calls/arguments.js';
import type { Callee } from '../calls/callee.js';
import type { PassedArguments, ArgumentPiece } from '../calls/declared/passed.js';
import type { Process } from '../calls/process.js';
import type { Returns } from '../calls/results.js';
import { integerType, type CType } from '../declarations/types.js';
import { typedArrayName } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { CallingConvention } from '../support/conventions.js';
import { alignUp } from '../support/numbers.js';
import { Dependence, storedArrays } from './dependence.js';
import { Inspector } from './inspector.js';
import { CALLER_FRAME_BYTES, type CallSite } from './memory-watch.js';
import { extentsBehind } from './owners.js';
import { Replay, type Run } from './replay.js';
import type { Inspection } from './report.js';
import {
  ARGUMENT_REGISTERS,
  MEMORY_SOURCES,
  narrowSources,
  registerOfPiece,
  registerSources,
  usesRegister,
  type UnsetSource,
} from './unset.js';

export interface InspectOptions<Outcome> {
  /** Looks at the call once it has returned, while its arguments are still in place. */
  readonly afterwards?: (passed: PassedArguments) => Outcome;
  /** The registers that were set on purpose, besides the arguments. Without this, any that could hold an argument was. */
  readonly givenRegisters?: readonly string[];
  /** The numbers of the arguments whose old contents should not matter. */
  readonly outputs?: readonly number[];
  /** How to read X0, in place of a declared result. */
  readonly returns?: Returns;
  /** Leaves out the search for unset values, which takes the further runs. */
  readonly isQuick?: boolean;
}

export interface Inspected<Outcome = unknown> {
  readonly report: Inspection;
  /** Whatever `afterwards` gave. */
  readonly outcome: Outcome;
  /** How often each instruction ran, by its address. */
  readonly runs: ReadonlyMap<number, number>;
  readonly hasTriedJunk: boolean;
}

const inspectors = new WeakMap<Process, Inspector>();

function callSite({ process }: Callee, args: readonly unknown[], passed: PassedArguments): CallSite {
  const direct = passed.extents();
  const isTable = ({ argumentNumber }: Extent): boolean =>
    typedArrayName(args[argumentNumber])?.startsWith('Big') ?? false;
  const extents = [
    ...direct,
    ...direct.filter(isTable).flatMap((table) => extentsBehind(process.heap, table, process.backend.buffer)),
  ];
  const stackPointer = Number(process.cpu.sp);
  return { process, extents, stackPointer, frameEnd: stackPointer + alignUp(passed.frameBytes, 8) };
}

function unsetSources(
  { process, extents, stackPointer }: CallSite,
  pieces: readonly ArgumentPiece[] | undefined,
  count: number,
  convention: CallingConvention,
  options: InspectOptions<unknown>,
): UnsetSource[] {
  const { vl } = process.cpu;
  const { givenRegisters, outputs = [] } = options;
  const passed =
    pieces?.map(registerOfPiece) ??
    (givenRegisters ? ARGUMENT_REGISTERS.slice(0, Math.min(count, 8)) : ARGUMENT_REGISTERS);
  const given = new Set([...passed, ...(givenRegisters ?? [])]);
  return [
    ...registerSources(vl).filter(({ register = '' }) => !given.has(register)),
    ...narrowSources(pieces ?? [], stackPointer, convention),
    ...MEMORY_SOURCES,
    ...extents
      .filter(({ argumentNumber }) => outputs.includes(argumentNumber))
      .map((output) => ({ name: output.name, bytes: output, output })),
  ];
}

function judgeRegisters({ code }: Process, entry: number, { findings, clobbered }: Run, hasChangedFpcr: boolean): void {
  const writerOf = (writes: (instruction: Instruction) => boolean): number | undefined =>
    [...findings.runs.keys()].find((address) => writes(code.instructionAt(address) as Instruction));
  const writes = (register: string) => (instruction: Instruction) => usesRegister(instruction, 'writes', register);
  const changed = [...clobbered, ...(hasChangedFpcr ? ['fpcr'] : [])];
  if (changed.length > 0) {
    const first = changed[0] === 'sp' ? 'x31' : changed[0].replace('d', 'z');
    const writer = writerOf(first === 'fpcr' ? ({ form }) => form.operation.kind === 'writeControl' : writes(first));
    findings.note(writer ?? entry, {
      kind: 'clobbered',
      severity: 'error',
      text: `${writer ? `writes ${changed[0]}` : 'starts the call'}: ${changed.join(', ')} must be restored, and came back changed`,
    });
  }
  const platform = writerOf(
    (instruction) =>
      (instruction.d === 18 || instruction.a === 18 || instruction.n === 18 || instruction.m === 18) &&
      writes('x18')(instruction),
  );
  if (platform !== undefined)
    findings.note(platform, {
      kind: 'clobbered',
      severity: 'warning',
      text: 'writes x18, which Android, Apple and Windows keep for themselves',
      sort: 'x18',
    });
}

/** A bare name may have no result, so X0 counts only where the call has no other output. */
export function resultTypeOf({ declaration }: Callee, returns: Returns | undefined, hasOtherOutput: boolean): CType {
  if (!returns) return declaration?.result ?? (hasOtherOutput ? { kind: 'void' } : integerType(64, true));
  return returns === 'void' || returns === 'bool'
    ? { kind: returns }
    : integerType(Number(returns.slice(1)), returns[0] === 'i');
}

export function inspectCall<Outcome>(
  callee: Callee,
  args: readonly unknown[],
  options: InspectOptions<Outcome> = {},
): Inspected<Outcome | undefined> {
  const { process, entry } = callee;
  const { cpu, code } = process;
  if (!inspectors.has(process)) inspectors.set(process, new Inspector(process));
  const inspector = inspectors.get(process) as Inspector;
  if (inspector.isBusy)
    throw new SatlaneError('ARGUMENT', 'an import cannot inspect a call while another is inspected');
  const inspectPassed = (passed: PassedArguments): Inspected<Outcome | undefined> => {
    const site = callSite(callee, args, passed);
    const { fpcr } = cpu;
    const { symbol } = callee.definition;
    const replay = new Replay(inspector, site, entry, Boolean(symbol.isVariantPcs));
    const run = replay.real();
    const { findings, memory, instructions, hasExited } = run;
    if (!hasExited) judgeRegisters(process, entry, run, cpu.fpcr !== fpcr);
    const hasTriedJunk = !options.isQuick && !run.usedImports && memory.canUndo;
    if (hasTriedJunk) {
      const hasOtherOutput = storedArrays(memory, site.extents).length > 0 || Boolean(options.outputs?.length);
      const type = resultTypeOf(callee, options.returns, hasOtherOutput);
      const dependence = new Dependence(replay, run, () => callee.resultBytes(type, passed));
      replay.undo(memory);
      for (const [reader, remark] of dependence.among(
        unsetSources(site, passed.pieces?.(), args.length, code.conventionAt(entry), options),
      ))
        findings.note(
          reader ?? entry,
          reader === undefined ? { ...remark, text: `starts a call that ${remark.text}` } : remark,
        );
      dependence.close();
      replay.redo(!findings.hasErrors);
    } else {
      memory.keep();
      if (!options.isQuick)
        process.warnings.add(
          `inspect did not look for unset values in ${code.nameOf(entry)}, as a call that runs an import or fills the heap cannot be repeated`,
        );
    }
    const report = {
      result: cpu.x[0],
      instructions,
      ...findings.lists(inspector.locationOf),
      clobbered: hasExited ? [] : run.clobbered,
    };
    return { report, outcome: options.afterwards?.(passed), runs: findings.runs, hasTriedJunk };
  };
  inspector.isBusy = true;
  try {
    return callee.with(args, inspectPassed, CALLER_FRAME_BYTES);
  } finally {
    inspector.isBusy = false;
  }
}
