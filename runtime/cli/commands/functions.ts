import type { Command } from 'commander';
import { needsOf, type Needs } from '../../calls/needs.js';
import { printable } from '../../errors/arguments.js';
import { SatlaneError } from '../../errors/error.js';
import { addressOf } from '../../link/resolver.js';
import { printJson, printLines } from '../files/descriptors.js';
import { addProgramOptions, linkFiles, readProgramFiles, type ProgramFlags } from '../files/program-files.js';
import { addCommand } from '../flags.js';

const needsText = ({ needs, needsOnFailure }: Needs): string =>
  [
    needs.length > 0 && `needs ${needs.join(', ')}`,
    needsOnFailure.length > 0 && `(only after a failed assertion: ${needsOnFailure.join(', ')})`,
  ]
    .filter(Boolean)
    .join(' ');

async function listFunctions(file: string, flags: ProgramFlags & { json?: boolean }): Promise<void> {
  const { code, backend } = linkFiles(await readProgramFiles(file, flags), { heapBytes: 0, backend: 'reference' });

  const all = code.linker.symbols.allFunctions();
  const needs = needsOf(code, backend.buffer, all.map(addressOf));
  const counts = new Map<string, number>();
  for (const { symbol } of all) counts.set(symbol.name, (counts.get(symbol.name) ?? 0) + 1);
  const rows = all.map((each, index) => ({
    name: counts.get(each.symbol.name) === 1 ? each.symbol.name : code.linker.symbols.qualifiedName(each),
    object: each.file.name,
    isStatic: each.symbol.binding === 'local',
    ...needs[index],
  }));
  if (flags.json) return printJson(rows);
  if (rows.length === 0) throw new SatlaneError('ARGUMENT', `${file} has no functions`);
  await printLines(rows.map((row) => `${printable(row.name).padEnd(40)}  ${needsText(row)}`.trimEnd()));
}

export function addFunctions(program: Command): void {
  const description = 'Lists the functions of a file, each with what satlane lacks on any of its paths.';
  addProgramOptions(addCommand(program, 'functions', description, ['libyuv.a'])).action(listFunctions);
}
