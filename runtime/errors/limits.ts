import { SatlaneError } from './error.js';

/** Documented in docs/limits.md. */
export const LIMITS = {
  sourceLength: 32 * 1024 * 1024,
  sourceLines: 1_000_000,
  sourceStatements: 1_000_000,
  lineLength: 100_000,
  blockLength: 100_000,
  heapBytes: 2000 * 1024 * 1024,
} as const;

export function limitMessage(what: string, limit: number, unit: string, remedy: string): string {
  return `${what} is past the limit of ${limit.toLocaleString('en-US')} ${unit}: ${remedy}`;
}

const limitCheck =
  (what: string, limit: number, unit: string, remedy: string) =>
  (amount: number): void => {
    if (amount > limit) throw new SatlaneError('LIMIT', limitMessage(what, limit, unit, remedy));
  };

const SHORTEN = 'pass only the function to run';

export const checkSourceLength = limitCheck('the source', LIMITS.sourceLength, 'characters', SHORTEN);
export const checkSourceLines = limitCheck('the source', LIMITS.sourceLines, 'lines', SHORTEN);
export const checkSourceStatements = limitCheck(
  'the source',
  LIMITS.sourceStatements,
  'statements and labels',
  SHORTEN,
);
export const checkBlockLength = limitCheck('the block', LIMITS.blockLength, 'instructions', 'split it into several');
export const checkHeapBytes = limitCheck('heapBytes', LIMITS.heapBytes, 'bytes', 'stream ordinary arrays instead');
