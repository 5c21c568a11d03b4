// Floating-point cases whose QEMU results `npm run test:oracle` records, and `npm test` replays.

import { FLOAT_DATA, floatCalls } from '../../bench/floats/calls.js';
import { memoryAfter, prepareCall } from '../../bench/functions/calls.js';
import { FPCR } from '../../codegen/register-file.js';
import { digest } from './recorded.js';

/** Each kind of data, and then the other modes. */
export const FLOAT_CALLS = [
  ...Object.keys(FLOAT_DATA).flatMap((data) => floatCalls(512, data)),
  ...[FPCR.FZ | FPCR.FZ16 | FPCR.DN, FPCR.RMode].flatMap((fpcr) => floatCalls(512, 'from -1 to 1', fpcr)),
];

export const floatOutcome = ({ symbol }, memory, fpsr) => `${symbol}\t${digest([memory])}\t${fpsr}`;

export const floatOutcomes = (program, calls = FLOAT_CALLS) =>
  calls.map((call) => {
    const prepared = prepareCall(program, call);
    const outcome = floatOutcome(call, memoryAfter(prepared).memory, program.cpu.fpsr);
    prepared.free();
    return outcome;
  });
