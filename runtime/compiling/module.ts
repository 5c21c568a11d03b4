// From a linked program and some of its functions to a module that stands alone.

import { builtInRegion } from '../../codegen/interpreter/built-ins.js';
import type { FaultChecks } from '../../codegen/ir/memory.js';
import { instructionText } from '../../codegen/isa/syntax.js';
import type { Strategy } from '../../codegen/js/strategy.js';
import type { ResultRegister } from '../../codegen/lift/ahead/liveness.js';
import { programsByMode } from '../../codegen/lift/ahead/modes.js';
import { reachableFrom, type Reachable } from '../../codegen/lift/ahead/reachable.js';
import type { StandaloneRequest } from '../../codegen/lift/ahead/standalone.js';
import { pack } from '../../codegen/packed-bytes.js';
import { fusingProbe } from '../../codegen/wasm/float/relaxed.js';
import { standaloneWasm } from '../../codegen/wasm/standalone.js';
import { Callee } from '../calls/callee.js';
import { locationName } from '../calls/code.js';
import { AHEAD, type Process, type ProcessOptions } from '../calls/process.js';
import { staticCodeOf } from '../calls/static-code.js';
import { describe } from '../errors/arguments.js';
import { diagnosticOf } from '../errors/diagnostic.js';
import { SatlaneError } from '../errors/error.js';
import type { ImportStub } from '../link/stubs.js';
import type { LoadOptions } from '../program/program.js';
import { withSupport } from './bundle.js';
import type { CompiledModule } from './compiled-module.js';
import { functionsSource, type Exported } from './functions.js';
import { hostSource, stubsReached, type Refusal } from './host.js';
import { checksText, memorySource, symbolNamesOf } from './image.js';
import { listOf, literal, longLiteral, objectOf } from './literals.js';
import { modesSource } from './modes.js';
import { typesOf } from './types.js';

export interface ModuleRequest {
  /** Names or declarations. */
  readonly functions: readonly string[];
  readonly backend: 'wasm' | 'js';
  readonly strategy?: Strategy;
  /** The names that the user will give as imports. */
  readonly imports: readonly string[];
  onProgress?(fraction: number): void;
}

interface CompiledCode {
  readonly engine: string;
  /** What `engine` names, and the bundler need not see. */
  readonly declarations: string;
  readonly checks: FaultChecks['checks'];
}

function wasmCode(request: StandaloneRequest, stubs: readonly ImportStub[]): CompiledCode {
  const builtIns = new Map(
    stubs.flatMap(({ address, run }) => (run?.kernel ? [[address, builtInRegion(run.kernel, address)] as const] : [])),
  );
  const { pieces, checks, usesFloatUnit } = standaloneWasm(request, builtIns);
  const texts: string[][] = [];
  for (const piece of pieces.map((versions) => versions.map((bytes) => pack(bytes as readonly number[])))) {
    const last = texts.at(-1);
    if (last?.length === 1 && piece.length === 1) last[0] += piece[0];
    else texts.push(piece);
  }
  const text =
    texts.length === 1 ? '() => WASM_TEXT' : `() => forThisHost(${longLiteral(pack(fusingProbe()))}, WASM_TEXT)`;
  const all =
    texts.length === 1
      ? longLiteral(texts[0][0])
      : listOf(texts.map((versions) => `[${versions.map(longLiteral).join(',\n')}]`));
  return {
    engine: `wasmEngine(${text}${usesFloatUnit ? ', floatUnitOf' : ''})`,
    declarations: `const WASM_TEXT = ${all};\n`,
    checks,
  };
}

async function jsCode(
  request: StandaloneRequest,
  { code }: Process,
  strategy: Strategy | undefined,
): Promise<CompiledCode> {
  const { standaloneJs, CODE_FUNCTION } = await import('../../codegen/emit/standalone-js.js');
  const { text, checks, usesFloatUnit } = standaloneJs({
    ...request,
    strategy,
    describe: (instruction, address) => instructionText(instruction, BigInt(address)),
    titleOf: (address) => literal(locationName(code.locate(address))),
  });
  return { engine: `jsEngine(${CODE_FUNCTION}${usesFloatUnit ? ', floatUnitOf' : ''})`, declarations: text, checks };
}

function exportsOf(process: Process, functions: readonly string[]): Exported[] {
  const all = new Map<string, Exported>();
  for (const given of functions) {
    const callee = new Callee(process, given, (fromDebug) => fromDebug);
    if (all.has(callee.name)) throw new SatlaneError('ARGUMENT', `the functions name ${describe(callee.name)} twice`);
    if (callee.isStreaming)
      throw new SatlaneError(
        'UNSUPPORTED',
        `${callee.name} is declared __arm_streaming, and a module's calls start outside that mode: compile a function that enters it`,
      );
    process.caller.checkEntry(callee.entry);
    all.set(callee.name, { name: callee.name, entry: callee.entry, callee });
  }
  return [...all.values()];
}

const refusalsOf = ({ code }: Process, { stops }: Reachable): Refusal[] =>
  [...stops]
    .sort((a, b) => a - b)
    .flatMap((address): Refusal[] => {
      const reason = code.fetch(address);
      return reason instanceof SatlaneError ? [[address, reason.code, diagnosticOf(reason).reason]] : [];
    });

/** Those of a process that is only compiled, and so must run nothing. */
export const aheadOptions = (imports: readonly string[]): LoadOptions & ProcessOptions => ({
  backend: 'reference',
  heapBytes: 0,
  imports: Object.fromEntries(imports.map((name) => [name, () => undefined])),
  [AHEAD]: true,
});

export async function compileModule(process: Process, request: ModuleRequest): Promise<CompiledModule> {
  const { code, backend, startUp } = process;
  const { image } = code.linker;
  const exported = exportsOf(process, request.functions);
  const staticCode = staticCodeOf(code, backend.buffer);
  const destructors = startUp.destructors().map(({ address }) => Number(address));
  const program = reachableFrom(staticCode, [
    ...exported.map(({ entry }) => entry),
    ...startUp.constructors,
    ...destructors,
  ]);
  const stubs = stubsReached(process, program);
  const refusals = refusalsOf(process, program);
  const host = hostSource(process, program, refusals, request.imports);
  const results = exported
    .flatMap(({ callee }) => callee.signatures)
    .flatMap(({ frame }) =>
      frame.result.pieces.flatMap(({ bank, at }): ResultRegister[] => (bank === 'stack' ? [] : [[bank, at]])),
    );
  const modes = programsByMode(program, 0, code.isLegal);
  const switching = modesSource(process, program, modes);
  const { vl, svl, bounds } = backend;
  const shape = { program, modes, results, vl, svl, bounds, onProgress: request.onProgress };
  const compiled = request.backend === 'js' ? await jsCode(shape, process, request.strategy) : wasmCode(shape, stubs);
  const names = symbolNamesOf(code, [...program.instructions.keys(), ...refusals.map(([address]) => address)]);
  const members = objectOf({ warnings: host && `${host}.warnings`, functions: functionsSource(exported) });
  const { formatted } = await import('../../codegen/emit/formatting.js');
  const entry = await formatted(
    [
      `const engine = ${compiled.engine};`,
      `const start = (core, options) => ${switching.setUp ? `{ ${switching.setUp}; return ${members}; }` : `(${members})`};`,
      `export const instantiate = (options) =>
        instantiateProgram(options, engine, [${image.stackTop}, ${image.end}], INITIAL_MEMORY, SYMBOL_NAMES, CHECKS, start);`,
    ].join('\n'),
    'js',
  );
  // An engine would read the text in a function twice.
  const data = [
    `const INITIAL_MEMORY = ${memorySource(process, staticCode, program)};\n`,
    `const SYMBOL_NAMES = ${listOf(names.map(literal))};\n`,
    `const CHECKS = ${longLiteral(checksText(compiled.checks))};\n`,
  ];
  const warnings = [
    // A breakpoint is meant to stop the code.
    ...refusals.flatMap(([address, kind, reason]) =>
      kind === 'FAULT' ? [] : `at ${locationName(code.locate(address))}: ${reason}`,
    ),
    ...switching.warnings,
    ...stubs.filter(({ run }) => !run).map(({ name, problem }) => `${describe(name)} ${problem}`),
  ];
  return {
    javascript: [await withSupport(entry), compiled.declarations, ...data].join('\n'),
    declarations: await formatted(typesOf(exported, vl), 'ts'),
    instructionCount: program.instructions.size,
    warnings: [...process.allWarnings(), ...warnings],
  };
}
