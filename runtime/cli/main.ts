#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { addAsm, addDisasm } from './commands/asm.js';
import { addBench } from './commands/bench.js';
import { addCall } from './commands/call.js';
import { addExplain } from './commands/explain.js';
import { addFunctions } from './commands/functions.js';
import { addGenerate } from './commands/generate.js';
import { addList } from './commands/list.js';
import { addPlayground } from './commands/playground.js';
import { addRun } from './commands/run.js';
import { addStream } from './commands/stream.js';
import { addVerify } from './commands/verify.js';
import { attempt, errorCode, failureText, isExpected } from './failure.js';
import { printLines, STANDARD_ERROR, STANDARD_OUTPUT, writeFully } from './files/descriptors.js';
import { addCompile } from './commands/compile.js';

const BAD_INPUT = 1;
const WRONG_USAGE = 2;

const { version } = createRequire(import.meta.url)('satlane/package.json') as { version: string };

const isJson = process.argv.includes('--json');
/** What Commander prints waits here, to be written like all other output. */
const printed = { out: '', error: '' };

const program = new Command('satlane')
  .configureOutput({ writeOut: (text) => (printed.out += text), writeErr: (text) => (printed.error += text) })
  .description('Bit-exact emulation of Arm A64 code: AdvSIMD, SVE2 and the general instructions around them.')
  .version(version)
  .showHelpAfterError('(--help shows the usage and an example)')
  .exitOverride();
const COMMANDS = {
  call: addCall,
  functions: addFunctions,
  run: addRun,
  stream: addStream,
  asm: addAsm,
  disasm: addDisasm,
  explain: addExplain,
  compile: addCompile,
  generate: addGenerate,
  verify: addVerify,
  bench: addBench,
  list: addList,
  playground: addPlayground,
};
// Describing a command loads the code behind it, so the others are left out where one is named.
const named = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
for (const [, add] of named.length > 0 ? named : Object.entries(COMMANDS)) add(program);
program.addHelpText(
  'after',
  "\nExample:\n  satlane run -e 'sqadd z0.h, z1.h, z2.h' --set z1.h=30000 --set z2.h=5000,-5000",
);

async function run(): Promise<void> {
  try {
    // Commander knows only decimal numbers from options. A space hides the others from it.
    await program.parseAsync(process.argv.map((argument) => argument.replace(/^-(?=0[xb][\da-f]|(inf|nan)\b)/i, ' -')));
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
    if (isJson && error.exitCode !== 0)
      printed.error = `${failureText({ code: 'USAGE', message: error.message.replace(/^error: /, '') }, true)}\n`;
    await attempt('write standard output', () => writeFully(STANDARD_OUTPUT, Buffer.from(printed.out)));
    await writeFully(STANDARD_ERROR, Buffer.from(printed.error));
  }
}

void run().catch(async (error: unknown) => {
  if (!isExpected(error)) throw error;
  // A reader that has gone wants no more, and that is no failure.
  const isClosed = errorCode(error) === 'EPIPE';
  if (!isClosed) await printLines([failureText(error, isJson)], STANDARD_ERROR).catch(() => undefined);
  // A pipe that is still open would keep the process alive.
  process.exit(isClosed ? process.exitCode : BAD_INPUT);
});
