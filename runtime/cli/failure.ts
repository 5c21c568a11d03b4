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

/** One line of JSON, or a message. */
export function failureText(
  error: { code?: string; message: string; line?: number; column?: number },
  isJson: boolean,
): string {
  const { code, message, line, column } = error;
  if (isJson) return JSON.stringify({ error: { code, message, line, column } });
  return `satlane: ${error instanceof SatlaneError ? message.replace(/$/m, ` [${code}]`) : message}`;
}

/** Whether the user or the system is at fault, and not satlane. */
export const isExpected = (error: unknown): error is SatlaneError | NodeJS.ErrnoException =>
  error instanceof SatlaneError || systemReason(error) !== undefined;
