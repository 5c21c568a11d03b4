import { SatlaneError } from './error.js';

/** Documented in docs/limits.md. */
export const LIMITS = {
  sourceLength: 32 * 1024 * 1024,
  sourceLines: 1_000_000,
  sourceStatements: 1_000_000,
  lineLength: 100_000,
  blockLength: 100_000,
  heapBytes: 2000 * 1024 * 1024,
  fileBytes: 512 * 1024 * 1024,
  members: 100_000,
  debugEntries: 4_000_000,
  declarationLength: 10_000,
  symbols: 2_000_000,
  alignment: 256 * 1024 * 1024,
  imageBytes: 1024 * 1024 * 1024,
  programBytes: 2040 * 1024 * 1024,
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

const LOAD_LESS = 'load only the objects that you need';

export const checkFileBytes = limitCheck('the file', LIMITS.fileBytes, 'bytes', LOAD_LESS);
export const checkMemberCount = limitCheck('the archive', LIMITS.members, 'members', LOAD_LESS);
export const checkSymbolCount = limitCheck('the code', LIMITS.symbols, 'symbols', LOAD_LESS);
export const checkImageBytes = limitCheck('the code with its data', LIMITS.imageBytes, 'bytes', LOAD_LESS);
export const checkProgramBytes = limitCheck(
  'the program with its heap',
  LIMITS.programBytes,
  'bytes',
  'lower heapBytes',
);
