// Calls of the C in fixtures/programs, whose QEMU results `npm run test:oracle` records.
import { readFileSync } from 'node:fs';
import { memoryAfter, prepareCall } from '../../bench/functions/calls.js';
import { sveCalls } from '../../bench/functions/own.js';
import { Random } from '../../runtime/verification/random.js';
import { fixturePath } from './processes.js';
import { digest } from './recorded.js';

export const C_FILES = ['general', 'neon'];
const FUNCTIONS = ['filter', 'histogram', 'interpret', 'sort', 'records', 'tangle', 'pixels', 'requantise', 'blend'];

export const C_CALLS = FUNCTIONS.flatMap((symbol) =>
  [1, 37, 90].map((count) => {
    const random = new Random(`${symbol} ${count}`);
    return { symbol, args: [...[0, 1, 2].map(() => random.fill(new Uint8Array(1024))), count] };
  }),
);

export const outcomeOf = ({ memory, result }) => `${digest([memory])} ${result}`;

export function outcomes(program, calls = C_CALLS) {
  return calls.map((call) => {
    const prepared = prepareCall(program, call);
    const outcome = outcomeOf(memoryAfter(prepared));
    prepared.free();
    return [call.symbol, String(call.args.at(-1)), outcome];
  });
}

export const programFixture = (name) => readFileSync(fixturePath(`programs/${name}`));

/** At every VL, the last vector of these is partial. */
export const SVE_CALLS = [3, 541].flatMap(sveCalls);
