import type { Command } from 'commander';
import { formSyntax } from '../../../codegen/isa/syntax.js';
import { STRATEGIES } from '../../../codegen/js/strategies/index.js';
import { hexWord } from '../../decode/executable.js';
import { printJson, printLines } from '../files/descriptors.js';
import { addCommand, collectList, formsNamed } from '../flags.js';
import { alignedLines } from '../show/table.js';

function list(mnemonics: string[], { json, strategies }: { json?: boolean; strategies?: boolean }): Promise<void> {
  const rows = strategies
    ? STRATEGIES.map(({ name, summary }) => ({ name, summary }))
    : formsNamed(mnemonics).map((form) => ({
        form: formSyntax(form),
        isa: form.isa,
        feature: form.feature ?? null,
        mask: hexWord(form.mask),
        value: hexWord(form.value),
      }));
  if (json) return printJson(rows);
  const cells = rows.map((row) => Object.values(row).map((value) => value ?? '-'));
  return printLines(alignedLines([Object.keys(rows[0]), ...cells], Infinity));
}

export function addList(program: Command): void {
  addCommand(program, 'list', 'Lists the supported forms. N is a register number, and I any other number.', [
    'sqrdmlah sqxtn',
  ])
    .argument('[mnemonics...]', 'only these', collectList)
    .option('--strategies', 'lists the saturation strategies instead')
    .action((mnemonics: string[] | undefined, flags) => list(mnemonics ?? [], flags));
}
