// `npm start`: mixes two Q15 signals on each backend, as a stream and by a compiled function, and checks the results.
import { load } from '../runtime/program/program.js';
import { mix } from './examples/mix.js';
import { sveAssembly } from './functions/own.js';
import { checkResult, millisecondsOf, sameBytes } from './measure.js';
import { figure, printTable } from './report.js';
import { prepare } from './workloads.js';

const SAMPLES = 1_000_000;

const rowOf = (backend: string, passes: readonly number[], verdict: string): string[] => [
  backend,
  ...[passes[0], Math.min(...passes)].map((milliseconds) => figure(SAMPLES / milliseconds / 1000)),
  verdict,
];

const printRows = (rows: readonly string[][]): void =>
  printTable('Millions of samples a second', [['backend', 'first pass', 'best pass', 'output'], ...rows]);

console.log(`Mixing ${SAMPLES.toLocaleString('en-US')} Q15 samples at VL ${mix.vl} with:${mix.source}`);
let expected: Uint8Array | undefined;
const rows = (['reference', 'js', 'wasm'] as const).map((backend) => {
  const { stream, output } = prepare(mix, backend, SAMPLES, 'alloc');
  const passes = Array.from({ length: expected ? 5 : 1 }, () => millisecondsOf(stream));
  if (expected) checkResult(sameBytes(output, expected), `the mix on ${backend}`);
  const verdict = expected ? 'equals the reference' : '';
  expected ??= output;
  return rowOf(backend, passes, verdict);
});
printRows(rows);

console.log('\nCalling mix_q15 of bench/functions/sve/intrinsics.c, as GCC compiled it, on the same samples.');
const calls = (['js', 'wasm'] as const).map((backend) => {
  const { inputs } = prepare(mix, backend, SAMPLES, 'ordinary');
  const mixed = new Int16Array(SAMPLES);
  const mixQ15 = load(sveAssembly(), { backend, vl: mix.vl }).function('mix_q15');
  const passes = Array.from({ length: 30 }, () => millisecondsOf(() => mixQ15(mixed, inputs.z0, inputs.z1, SAMPLES)));
  checkResult(sameBytes(mixed, expected as Uint8Array), `mix_q15 on ${backend}`);
  return rowOf(backend, passes, 'equals the reference');
});
printRows(calls);
