// The function that a user names or declares.

import { registersUsed } from '../../codegen/isa/uses.js';
import type { Code } from '../../codegen/lift/regions/request.js';
import { xAddress } from '../../codegen/register-file.js';
import { completed, forArgumentCount, refusalOf } from '../declarations/completion.js';
import { parseDeclaration } from '../declarations/parse.js';
import { sizeOf, usesScalable, type CType, type Declaration } from '../declarations/types.js';
import { badArgument } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import type { Definition } from '../link/resolver.js';
import { AAPCS64, type CallingConvention } from '../support/conventions.js';
import { checkStackArguments, IN_REGISTERS } from './arguments.js';
import { checkArgumentCount, putFloat, withArguments } from './declared/call.js';
import { decode } from './declared/decoding.js';
import { directArguments, directParameters, directResult } from './declared/direct.js';
import { type PassedArguments, passedAs } from './declared/passed.js';
import { namesOf, passersOf, placeResult, signatureOf, type Signature } from './declared/signature.js';
import type { Process } from './process.js';
import { RESULT_READERS, type DeclaredResult, type Returns } from './results.js';

/** @internal Chooses the declaration for a bare name. It is offered the one in the file's DWARF. */
export type DeclarationChoice = (fromDebug: Declaration | undefined) => Declaration | undefined;

const isPresumedEnum = (type: CType): boolean =>
  type.kind === 'integer' && type.role === 'enum' && Boolean(type.isPresumed);

/** @internal */
export class Callee {
  readonly name: string;
  readonly entry: number;
  readonly definition: Definition;
  readonly declaration: Declaration | undefined;
  readonly convention: CallingConvention;
  /** Its declaration says that its caller enters streaming mode. */
  readonly isStreaming: boolean;
  /** Its signature as declared, and that with `this` first, for a name that may be a method's. */
  private readonly plain: Signature | undefined;
  private readonly asMethod: Signature | undefined;

  constructor(
    readonly process: Process,
    given: unknown,
    choose?: DeclarationChoice,
  ) {
    const { code } = process;
    const written = writtenDeclaration(process, checkName(given));
    this.name = written?.name ?? (given as string);
    const definition = (this.definition = code.linker.symbols.named(this.name));
    const { convention = AAPCS64 } = definition.file;
    const fromDebug = (): Declaration | undefined => code.declarationOf(definition);
    const declaration = (this.declaration = written
      ? completed(convention === AAPCS64 ? written : parseDeclaration(given as string, convention), fromDebug)
      : choose?.(fromDebug()));
    const refusal = declaration && refusalOf(declaration);
    if (refusal) throw refusal;
    this.entry = process.start(definition);
    this.convention = convention;
    this.isStreaming = written !== undefined && /\b__arm_streaming\b/.test(given as string);
    const { vl } = process.backend;
    this.plain = declaration && signatureOf(declaration, convention, vl);
    if (declaration?.mayTakeThis)
      this.asMethod = signatureOf(forArgumentCount(declaration, declaration.parameters.length + 1), convention, vl);
  }

  /** Passes the arguments, and lets `run` execute the function. `gap` bytes of the stack above it stay free. */
  with<Result>(args: readonly unknown[], run: (passed: PassedArguments) => Result, gap = 0): Result {
    const { caller, backend, heap } = this.process;
    caller.checkEntry(this.entry);
    if (this.plain) {
      this.checkMode();
      const fixed = this.signatureFor(this.plain, args.length);
      checkArgumentCount(fixed.name, namesOf(fixed), args.length, fixed.isVariadic);
      const signature = fixed.isVariadic ? signatureOf(fixed, this.convention, backend.vl, args) : fixed;
      return withArguments(heap, namesOf(signature), passersOf(signature, backend.vl), args, (place, targets) =>
        caller.onFrame(signature.frame.bytes, gap, (stackPointer) => {
          place(stackPointer);
          placeResult(backend.buffer, signature.frame, stackPointer);
          return run(passedAs(backend, heap, signature, stackPointer, targets));
        }),
      );
    }
    checkStackArguments(this.convention, args);
    const frameBytes = 8 * Math.max(args.length - IN_REGISTERS, 0);
    return caller.call(args, () => run({ frameBytes, extents: () => caller.extentsOf(args) }), gap);
  }

  /** The bytes of a result of the declared type, or else the low bytes of X0. */
  resultBytes(type: CType, passed: PassedArguments): Uint8Array {
    if (type === this.declaration?.result && passed.resultBytes) return passed.resultBytes();
    return new Uint8Array(this.process.backend.buffer, xAddress(0), sizeOf(type)).slice();
  }

  /** What a call has returned, while its copies last. */
  resultOf(type: CType, bytes: Uint8Array): DeclaredResult {
    const value = decode(type, bytes, this.process.backend);
    if (isPresumedEnum(type) && (value as number) < 0)
      this.process.warnings.add(
        `${this.name} returns an ${type.name}, whose values are not known, so it was read as an int`,
      );
    return value;
  }

  /** A JavaScript function that calls it. `returns` reads X0 in place of the declared result. */
  caller(returns?: Returns): (...args: unknown[]) => DeclaredResult {
    const { entry, declaration } = this;
    const { backend, caller, heap } = this.process;
    const { buffer, vl } = backend;
    const readX0 = RESULT_READERS[returns ?? 'u64'](buffer);
    if (!declaration) return caller.functionAt<DeclaredResult>(entry, readX0);
    const { result } = declaration;
    const run = (passed: PassedArguments): DeclaredResult => {
      caller.run(entry);
      return returns ? readX0() : this.resultOf(result, this.resultBytes(result, passed));
    };
    const reader = returns ?? (isPresumedEnum(result) ? undefined : directResult(result));
    const parameters = this.asMethod ? undefined : directParameters(this.plain as Signature);
    if (!reader || !parameters || this.isStreaming) return (...args) => this.with(args, run);
    const read = RESULT_READERS[reader](buffer);
    const [values, take, remembering] = directArguments(parameters, heap);
    const longWay = remembering((...args) => this.with(args, run));
    const { isOpen, enter } = caller.shortWayIn(entry);
    const view = new DataView(buffer);
    const x = new Int32Array(IN_REGISTERS);
    const count = parameters.filter(([, , , floatBits]) => !floatBits).length;
    return (...args) => {
      let taken = 0;
      if (args.length === parameters.length && isOpen())
        while (taken < args.length && take(taken, args[taken])) taken++;
      else taken = -1;
      if (taken < parameters.length) return longWay(...args);
      for (let number = 0; number < taken; number++) {
        const parameter = parameters[number];
        if (parameter[3]) putFloat(view, vl, parameter[0], parameter[3], values[number]);
        else x[parameter[0]] = values[number];
      }
      enter(count, x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]);
      return read();
    };
  }

  /** Those that a call may have, the one with fewer arguments first. None where it has no declaration. */
  get signatures(): Signature[] {
    const { plain, asMethod } = this;
    return plain
      ? [...(this.needsThis(plain) ? [] : [plain]), ...(asMethod && !plain.isVariadic ? [asMethod] : [])]
      : [];
  }

  private checkMode(): void {
    const { vl, svl, streaming } = this.process.cpu;
    if (this.isStreaming && !streaming)
      throw new SatlaneError(
        'ARGUMENT',
        `${this.name} is declared __arm_streaming: enter that mode first, with \`cpu.streaming = true\` or \`--set svcr=1\``,
      );
    if (streaming && svl !== vl && usesScalable(this.declaration))
      throw new SatlaneError(
        'ARGUMENT',
        `${this.name} takes or gives whole vectors, which are passed at the length of vl: in streaming mode, load it with vl ${svl}`,
      );
  }

  /** A method and a function in a namespace have names alike, so the number of arguments says which it is. */
  private signatureFor(plain: Signature, count: number): Signature {
    if (this.asMethod && count > plain.parameters.length && !plain.isVariadic) return this.asMethod;
    if (!this.needsThis(plain)) return plain;
    throw new SatlaneError(
      'ARGUMENT',
      `${this.name} reads one argument more than it is declared with: if it is a method, pass \`this\` first`,
    );
  }

  private needsThis({ frame, isVariadic }: Signature): boolean {
    if (!this.asMethod || isVariadic) return false;
    const used = frame.arguments.flatMap(({ pieces }) => pieces.flatMap(({ bank, at }) => (bank === 'x' ? at : [])));
    return readsAtOnce(this.process.code, this.entry, Math.max(-1, ...used) + 1);
  }
}

/** Whether a function uses an argument register before it branches or writes it, for more than to copy part of it. */
function readsAtOnce(code: Code, entry: number, register: number): boolean {
  for (let address = entry; register < IN_REGISTERS; address += 4) {
    const instruction = code.instructionAt(address);
    if (!instruction) return false;
    const has = (role: 'reads' | 'writes'): boolean =>
      registersUsed(instruction, role).some(
        ({ bank, number }) => (bank === 'x' || bank === 'sp') && number === register,
      );
    const { flow, kind } = instruction.form.operation;
    if (has('reads')) return kind !== 'bitField' || !has('writes');
    if (has('writes') || flow) return false;
  }
  return false;
}

/** @internal */
export function checkName(name: unknown): string {
  if (typeof name === 'string') return name;
  throw badArgument('the name', 'a string', name);
}

/** A symbol may hold brackets, as those of Go and quoted labels do. It is looked for last, since that reads every file. */
function writtenDeclaration({ code: { linker } }: Process, text: string): Declaration | undefined {
  try {
    return text.includes('(') ? parseDeclaration(text) : undefined;
  } catch (error) {
    if (linker.symbols.hasFunction(text)) return undefined;
    throw error;
  }
}

/** @internal The name of a function that is named or declared. */
export const nameIn = (process: Process, given: unknown): string =>
  writtenDeclaration(process, checkName(given))?.name ?? (given as string);

/** @internal The declaration that is written, or else the one in the DWARF of a name. */
export const declarationFor = (process: Process, given: string): Declaration | undefined =>
  given.includes('(')
    ? new Callee(process, given).declaration
    : process.code.declarationOf(process.code.linker.symbols.named(given));
