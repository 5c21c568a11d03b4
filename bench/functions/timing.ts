import type { Program } from '../../runtime/index.js';
import { checkResult, compare, geometricMean, sameBytes, type Effort, type Timing } from '../measure.js';
import type { Qemu } from '../qemu/harness.js';
import { figure, printTable, targetRow, withMargin } from '../report.js';
import { callInQemu, memoryAfter, prepareCall, type Call, type PreparedCall } from './calls.js';
import { timeOnDynarmic } from './dynarmic.js';

export interface CallTimings {
  readonly name: string;
  readonly qemu: Timing;
  readonly wasm: Timing;
  readonly js?: Timing;
  /** In nanoseconds. */
  readonly dynarmic?: number;
}

const EFFORT: Effort = { rounds: 3, time: 12 };
/** Calls are timed in batches of about this many nanoseconds. */
const BATCH = 400_000;
/** Milliseconds. V8 takes about a second to optimise the JavaScript of a long function. */
const WARMUP = { wasm: 150, js: 1500 };

/** A function is compiled only after some thousand calls, which a long one does not reach in its warm-up. */
function callUntilCompiled({ runVoid, reset }: PreparedCall): void {
  reset();
  for (let calls = 0, end = performance.now() + 600; calls < 40_000 && performance.now() < end; calls++) runVoid();
}

/** Nanoseconds for a call on each program and on QEMU. All must leave the same bytes, once they are optimised. */
export async function timeCall(
  call: Call,
  programs: readonly Program[],
  qemu: Qemu,
  address: bigint,
  isAdvsimd: boolean,
): Promise<CallTimings> {
  const prepared = programs.map((program) => prepareCall(program, call));
  const expected = await callInQemu(qemu, address, prepared[0]);
  const times = Math.ceil(BATCH / ((await callInQemu(qemu, address, prepared[0], 10)).nanoseconds / 10));
  callUntilCompiled(prepared[0]);
  const [byQemu, wasm, js] = await compare(
    [
      {
        work: async () => ({
          overriddenDuration: (await callInQemu(qemu, address, prepared[0], times)).nanoseconds / 1e6,
        }),
        units: times,
        warmup: 0,
      },
      ...prepared.map(({ runVoid, reset, program }) => ({
        work() {
          for (let time = 0; time < times; time++) runVoid();
        },
        reset,
        units: times,
        warmup: WARMUP[program.cpu.backend as keyof typeof WARMUP],
      })),
    ],
    EFFORT,
  );
  const dynarmic = isAdvsimd ? timeOnDynarmic(qemu.program, address, prepared[0], times, expected.memory) : undefined;
  for (const each of prepared) {
    checkResult(sameBytes(memoryAfter(each).memory, expected.memory), `${call.symbol} on ${each.program.cpu.backend}`);
    each.free();
  }
  return { name: call.symbol, qemu: byQemu, wasm, js, dynarmic };
}

export const speedUp = (timings: CallTimings, engine: 'wasm' | 'js' = 'wasm'): number =>
  timings.qemu.nanoseconds / (timings[engine]?.nanoseconds ?? NaN);

export const meanSpeedUp = (all: readonly CallTimings[], engine: 'wasm' | 'js' = 'wasm'): number =>
  geometricMean(all.map((each) => speedUp(each, engine)));

/** Speeds as multiples of a peer's. */
export interface Targets {
  readonly qemu?: number;
  readonly dynarmic?: number;
  /** For the js backend, beside QEMU. */
  readonly js?: number;
}

export function summaryRows(title: string, all: readonly CallTimings[], targets: Targets): string[][] {
  const raced = all.filter(({ dynarmic }) => dynarmic !== undefined);
  const atLeast = (target?: number): ['>=', number] | undefined => (target === undefined ? undefined : ['>=', target]);
  if (all.length === 0) return [];
  const slowest = all.reduce((a, b) => (speedUp(a) < speedUp(b) ? a : b));
  return [
    targetRow(`${title} (${all.length}), wasm`, meanSpeedUp(all), 'x', atLeast(targets.qemu)),
    targetRow(`  the slowest, ${slowest.name}`, speedUp(slowest), 'x'),
    ...(raced.length > 0
      ? [
          targetRow(
            `  beside Dynarmic, which runs ${raced.length}`,
            geometricMean(raced.map(({ dynarmic = NaN, wasm }) => dynarmic / wasm.nanoseconds)),
            'x',
            atLeast(targets.dynarmic),
          ),
        ]
      : []),
    ...(all[0].js ? [targetRow('  js', meanSpeedUp(all, 'js'), 'x', atLeast(targets.js))] : []),
  ];
}

export function printCalls(title: string, all: readonly CallTimings[]): void {
  const rows = all.map((each) => [
    each.name,
    withMargin(each.qemu),
    each.dynarmic === undefined ? '-' : figure(each.dynarmic),
    withMargin(each.wasm),
    withMargin(each.js),
    `${figure(speedUp(each))}x`,
  ]);
  if (rows.length > 0)
    printTable(`${title}: nanoseconds for a call`, [
      ['function', 'qemu', 'dynarmic', 'wasm', 'js', 'wasm over qemu'],
      ...rows,
    ]);
}
