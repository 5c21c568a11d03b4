#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { addAsm, addDisasm } from './commands/asm.js';
import { addCall } from './commands/call.js';
import { addExplain } from './commands/explain.js';
import { addFunctions } from './commands/functions.js';
import { addGenerate } from './commands/generate.js';
import { addList } from './commands/list.js';
import { addRun } from './commands/run.js';
import { addStream } from './commands/stream.js';
import { addVerify } from './commands/verify.js';
import { failureMessage } from './failure.js';

const [BAD_INPUT, WRONG_USAGE] = [1, 2];

const { version } = createRequire(import.meta.url)('satlane/package.json') as { version: string };

const program = new Command('satlane')
  .description('Bit-exact emulation of Arm A64 integer code: AdvSIMD, SVE2 and the general instructions around them.')
  .version(version)
  .showHelpAfterError('(--help shows the usage and an example)')
  .exitOverride();
for (const add of [
  addCall,
  addFunctions,
  addRun,
  addStream,
  addAsm,
  addDisasm,
  addExplain,
  addGenerate,
  addVerify,
  addList,
])
  add(program);
program.addHelpText(
  'after',
  "\nExample:\n  satlane run -e 'sqadd z0.h, z1.h, z2.h' --set z1.h=30000 --set z2.h=5000,-5000",
);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    const message = failureMessage(error);
    if (message !== undefined) process.stderr.write(`satlane: ${message}\n`);
    // A read that still waits on a pipe would keep the process alive.
    process.exit(message === undefined ? 0 : BAD_INPUT);
  }
}
