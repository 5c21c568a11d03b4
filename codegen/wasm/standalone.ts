// A whole program as one module of WebAssembly, which exports its dispatcher as `run`.

import type { FaultChecks } from '../ir/memory.js';
import type { Graph } from '../ir/graph.js';
import type { Callee } from '../ir/value.js';
import { regionName } from '../lift/ahead/dispatcher.js';
import { standaloneRegions, type StandaloneRequest } from '../lift/ahead/standalone.js';
import { wholeUnit } from '../lift/regions/bounds.js';
import type { CompiledRegion, RegionRequest } from '../lift/regions/request.js';
import { ADDS_HEAP } from '../packed-bytes.js';
import { routineGraph } from './float/routines.js';
import { bodyOf, REGION_LIMITS, signatureOf } from './module.js';
import { FAIL, ModuleWriter, type Linkage, type Signature } from './module-writer.js';
import { OPCODES } from './opcodes.js';
import { hostTarget, WASM_TARGET } from './target.js';

type Bytes = readonly number[];

export interface StandaloneWasm {
  /** Of the module. Where a piece has two, the second is for a host whose `relaxed_madd` rounds once. */
  readonly pieces: readonly (readonly [plain: Bytes, fused?: Bytes])[];
  readonly checks: FaultChecks['checks'];
  readonly usesFloatUnit: boolean;
}

interface Bodies {
  readonly signature: Signature;
  readonly plain: Bytes;
  readonly fused: Bytes;
}

const IMPORTS: readonly (readonly [Callee, Signature])[] = [
  ['fail', FAIL],
  ['onHost', { parameters: ['i32'], results: ['i32'] }],
  ['float', { parameters: ['i32', 'i32', 'i32'], results: ['i32'] }],
];

const FUSED_OPS: readonly unknown[] = ['multiplyAdd', 'reciprocalStep', 'rootStep'];

const areSame = (a: Bytes, b: Bytes): boolean =>
  a === b || (a.length === b.length && a.every((byte, index) => byte === b[index]));

/** Numbers each function when it is first called. */
class Functions implements Linkage {
  readonly indices = new Map<Callee, number>(
    [...IMPORTS.map(([name]) => name), 'dispatch' as const].map((name, index) => [name, index]),
  );
  usesFloatUnit = false;

  importOf(callee: Callee): number {
    this.usesFloatUnit ||= callee === 'float';
    if (!this.indices.has(callee)) this.indices.set(callee, this.indices.size);
    return this.indices.get(callee) as number;
  }

  typeInTable(): never {
    throw new Error('a module that stands alone has no table');
  }

  /** Five bytes have room for any size of heap. */
  spanCode(span: number): number[] {
    return [
      ...OPCODES['i64.const'],
      ...[0, 7, 14, 21].map((shift) => ((span >> shift) & 127) | 128 | (shift ? 0 : ADDS_HEAP)),
      span >> 28,
    ];
  }

  bodiesOf(plain: Graph, fused?: Graph): Bodies {
    const body = bodyOf(plain, this);
    return { signature: signatureOf(plain), plain: body, fused: fused ? bodyOf(fused, this) : body };
  }
}

/** `builtIns` are the graphs of functions that stand at some addresses outside the program. */
export function standaloneWasm(request: StandaloneRequest, builtIns: ReadonlyMap<number, Graph>): StandaloneWasm {
  const functions = new Functions();
  const compile = (region: RegionRequest): CompiledRegion<Bodies> | undefined => {
    const plain = wholeUnit(
      hostTarget(region.floatState, () => false),
      region,
      REGION_LIMITS,
    );
    if (!plain) return undefined;
    const canFuse = plain.instructions.some(({ form }) => FUSED_OPS.includes(form.operation.float?.op));
    const fused = canFuse
      ? wholeUnit(
          hostTarget(region.floatState, () => true),
          region,
          REGION_LIMITS,
        )
      : undefined;
    return { ...plain.summary, code: functions.bodiesOf(plain.graph, fused?.graph) };
  };
  const { regions, dispatcherFor, checks } = standaloneRegions(request, compile, [...builtIns.keys()]);
  const bodies = new Map(regions.map(({ name, code }) => [name, code]));
  for (const [address, graph] of builtIns) bodies.set(regionName(address), functions.bodiesOf(graph));
  for (const [name, graph] of dispatcherFor(WASM_TARGET)) bodies.set(name, functions.bodiesOf(graph));

  const plain = new ModuleWriter();
  const fused = new ModuleWriter();
  for (const writer of [plain, fused]) for (const [name, signature] of IMPORTS) writer.importOf(name, signature);
  const routine = (name: Callee): Bodies => {
    const number = Number(name.split(' ')[1]);
    return functions.bodiesOf(routineGraph(WASM_TARGET, number, false), routineGraph(WASM_TARGET, number, true));
  };
  for (const [name, index] of functions.indices) {
    if (index < IMPORTS.length) continue;
    const own = bodies.get(name) ?? routine(name);
    plain.add(own.plain, own.signature);
    fused.add(own.fused, own.signature);
  }
  const others = fused.pieces();
  const pieces = plain
    .pieces()
    .map((piece, index) => (areSame(piece, others[index]) ? ([piece] as const) : ([piece, others[index]] as const)));
  return { pieces, checks, usesFloatUnit: functions.usesFloatUnit };
}
