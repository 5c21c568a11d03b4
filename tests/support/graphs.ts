// Small graphs for the tests of passes.

import { buildGraph } from '../../codegen/ir/graph.js';
import { liveValues } from '../../codegen/ir/passes/live.js';
import { WASM_TARGET } from '../../codegen/wasm/target.js';

export const graphOf = (body, parameterCount = 2) => buildGraph(WASM_TARGET, parameterCount, body);

export const inMemory = (offset, bytes) => ({ space: 'memory', offset, bytes });

export const liveOps = (graph) => liveValues(graph).map(({ op }) => op);
