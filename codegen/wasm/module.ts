import { finish } from '../ir/flow.js';
import { buildGraph, type Graph } from '../ir/graph.js';
import { dropUnseenShuffles } from '../ir/passes/demand.js';
import { rewrite } from '../ir/passes/live.js';
import { schedule, type Schedule } from '../ir/passes/schedule.js';
import type { Block } from '../ir/value.js';
import * as v from '../ir/vector.js';
import type { Specialisation } from '../kernel-call.js';
import { loopGraph, type BlockPlan } from '../lift/block.js';
import { regionGraph, type Region } from '../lift/function.js';
import { kernelGraph } from '../lift/kernel.js';
import { TYPE_CODES } from './encoding.js';
import { functionBody } from './function-body.js';
import { unsignedLeb } from './leb.js';
import { lower } from './lower.js';
import { selectShuffle } from './shuffles.js';
import { WASM_TARGET } from './target.js';

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const TYPES = 1;
const IMPORTS = 2;
const FUNCTIONS = 3;
const EXPORTS = 7;
const CODE = 10;
const FUNCTION_TYPE = 0x60;
const FUNCTION_REFERENCE = 0x70;
const FUNCTION_KIND = 0;
const TABLE_KIND = 1;
const MEMORY_KIND = 2;

const sized = (bytes: readonly number[]): number[] => unsignedLeb(bytes.length).concat(bytes);
const name = (text: string): number[] => sized([...text].map((letter) => letter.charCodeAt(0)));
const section = (id: number, ...entries: (readonly number[])[]): number[] =>
  [id].concat(sized([entries.length].concat(...entries)));

const MEMORY_IMPORT = [...name('machine'), ...name('memory'), MEMORY_KIND, 0, 1];
const REGIONS_IMPORT = [...name('machine'), ...name('regions'), TABLE_KIND, FUNCTION_REFERENCE, 0, 0];
const ONE_EXPORTED_FUNCTION = [...section(FUNCTIONS, [0]), ...section(EXPORTS, [...name('run'), FUNCTION_KIND, 0])];

function optimise(graph: Graph): Schedule {
  // Lowering matches patterns, which a needless shuffle would hide. It also adds shuffles, so the pass runs again.
  dropUnseenShuffles(graph);
  rewrite(graph, lower);
  const wanted = dropUnseenShuffles(graph);
  rewrite(graph, (value) => (value.op === 'shuffle' ? selectShuffle(value, wanted[value.id]) : undefined));
  return schedule(graph);
}

const words = (count: number): number[] => sized(new Array<number>(count).fill(TYPE_CODES.i32));

/** A module that exports a function of i32 as `run`. It imports `machine.memory`, and if it `callsUnits` their table. */
export function moduleOf(
  body: readonly number[],
  parameterCount: number,
  resultCount: number,
  callsRegions = false,
): Uint8Array<ArrayBuffer> {
  const code = [1, ...unsignedLeb(body.length)];
  const head = HEADER.concat(
    section(
      TYPES,
      [FUNCTION_TYPE, ...words(parameterCount), ...words(resultCount)],
      ...(callsRegions ? [[FUNCTION_TYPE, ...words(0), ...words(1)]] : []),
    ),
    section(IMPORTS, MEMORY_IMPORT, ...(callsRegions ? [REGIONS_IMPORT] : [])),
    ONE_EXPORTED_FUNCTION,
    [CODE, ...unsignedLeb(code.length + body.length), ...code],
  );
  const bytes = new Uint8Array(head.length + body.length);
  bytes.set(head);
  bytes.set(body, head.length);
  return bytes;
}

function moduleBytes(graph: Graph): Uint8Array<ArrayBuffer> {
  const exit = graph.blocks.find(({ successors }) => successors.length === 0) as Block;
  return moduleOf(
    functionBody(optimise(graph)),
    graph.parameterCount,
    exit.effects[exit.effects.length - 1].args.length,
  );
}

export const regionModule = (region: Region): Uint8Array<ArrayBuffer> => moduleBytes(regionGraph(WASM_TARGET, region));

/** One instruction of any registers: `run` takes the values of `kernelArguments`. */
export const kernelModule = (specialisation: Specialisation): Uint8Array<ArrayBuffer> =>
  moduleBytes(kernelGraph(WASM_TARGET, specialisation, false));

export const blockModule = (plan: BlockPlan): Uint8Array<ArrayBuffer> => moduleBytes(loopGraph(WASM_TARGET, plan));

/** The least module that needs SIMD, to find out whether a host compiles it. */
export const probeModule = (): Uint8Array<ArrayBuffer> =>
  moduleBytes(buildGraph(WASM_TARGET, 1, (word) => finish(v.bitmask(8, v.splat(8, word)))));
