import { SatlaneError } from './errors.js';

/** Documented in docs/limits.md. */
export const LIMITS = {
  sourceLength: 32 * 1024 * 1024,
  lineLength: 100_000,
  blockLength: 100_000,
  heapBytes: 2000 * 1024 * 1024,
} as const;

export function limitMessage(what: string, limit: number, unit: string, remedy: string): string {
  return `${what} is past the limit of ${limit.toLocaleString('en-US')} ${unit}: ${remedy}`;
}

export function checkSourceLength(length: number): void {
  if (length <= LIMITS.sourceLength) return;
  throw new SatlaneError(
    'LIMIT',
    limitMessage('the source', LIMITS.sourceLength, 'characters', 'pass only the function to run'),
  );
}

export function checkBlockLength(length: number): void {
  if (length <= LIMITS.blockLength) return;
  throw new SatlaneError(
    'LIMIT',
    limitMessage('the block', LIMITS.blockLength, 'instructions', 'split it into several'),
  );
}
