// SME's modes in a machine's buffer, and what changing them does.

import { ZA_ADDRESS } from '../../codegen/memory-map.js';
import {
  FFR_ADDRESS,
  FPSR_ADDRESS,
  FPSR_BITS,
  MODE_ADDRESS,
  PLAIN_BYTES_ADDRESS,
  QC_ADDRESS,
  STREAMING,
  STREAMING_BYTES_ADDRESS,
  VECTOR_BYTES_ADDRESS,
  ZA_ON,
  ZT0_ADDRESS,
  ZT0_BYTES,
} from '../../codegen/register-file.js';

const MODE = MODE_ADDRESS >> 2;

/** `words` start at the register file, here and below. */
export const modeOf = (words: Int32Array): number => words[MODE];

/** For registers that are all zero, and so have both modes off. */
export function setLengths(words: Int32Array, vl: number, svl = 0): void {
  words[VECTOR_BYTES_ADDRESS / 4] = words[PLAIN_BYTES_ADDRESS / 4] = vl / 8;
  words[STREAMING_BYTES_ADDRESS / 4] = svl / 8;
}

/** As a write to SVCR. Entering or leaving streaming mode zeroes Z, P and FFR, and turning ZA on zeroes it and ZT0. */
export function setMode(words: Int32Array, mode: number): void {
  const changed = mode ^ modeOf(words);
  const zero = (start: number, end: number): unknown => new Uint8Array(words.buffer).fill(0, start, end);
  if (changed & STREAMING) {
    zero(0, QC_ADDRESS);
    zero(FFR_ADDRESS, ZT0_ADDRESS);
    // The architecture sets every flag, so that none seems to have stayed clear.
    words[FPSR_ADDRESS / 4] = FPSR_BITS;
    words[QC_ADDRESS / 4] = 1;
    words[VECTOR_BYTES_ADDRESS / 4] = words[(mode & STREAMING ? STREAMING_BYTES_ADDRESS : PLAIN_BYTES_ADDRESS) / 4];
  }
  if (changed & mode & ZA_ON) {
    zero(ZA_ADDRESS, ZA_ADDRESS + words[STREAMING_BYTES_ADDRESS / 4] ** 2);
    zero(ZT0_ADDRESS, ZT0_ADDRESS + ZT0_BYTES);
  }
  words[MODE] = mode;
}
