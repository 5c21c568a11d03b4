import { getSystemErrorMap } from 'node:util';
import { SatlaneError } from '../errors/error.js';

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

function systemReason(error: unknown): string | undefined {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException | undefined)?.errno ?? 0)?.[1];
}

/** Names the user's file in an error of the system, which may name a temporary one or none. */
export async function attempt<Result>(what: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    const reason = errorCode(error) === 'EPIPE' ? undefined : systemReason(error);
    throw reason ? new SatlaneError('ARGUMENT', `cannot ${what}: ${reason}`) : error;
  }
}

/** What to tell the user, or undefined when the reader of our output has gone. A fault of satlane is thrown on. */
export function failureMessage(error: unknown): string | undefined {
  if (errorCode(error) === 'EPIPE') return undefined;
  if (error instanceof SatlaneError) return error.message.replace(/$/m, ` [${error.code}]`);
  if (systemReason(error)) return (error as Error).message;
  throw error;
}
