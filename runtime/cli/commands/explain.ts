import type { Command } from 'commander';
import type { Field, Instruction } from '../../../codegen/isa/types.js';
import { changesMode, isInVectorScope, isOfSme } from '../../../codegen/isa/uses.js';
import { kernelSource, kernelText } from '../../../codegen/js/kernel.js';
import { strategyFor } from '../../../codegen/js/strategies/index.js';
import type { Strategy } from '../../../codegen/js/strategy.js';
import { kernelArguments, kernelName } from '../../../codegen/kernel-call.js';
import { describeInstruction } from '../../assembly/describe.js';
import { checkDefined, FEATURES, hexWord } from '../../decode/executable.js';
import { everyPair } from '../../machine/lengths.js';
import { checkStreamingLength } from '../../machine/options.js';
import { sequenceOf } from '../files/source.js';
import { addCommand, vectorLengths } from '../flags.js';
import { printEachLength, type Report } from '../show/reports.js';
import { alignedLines } from '../show/table.js';
import { loadStrategy, strategyOption } from '../strategies.js';

interface ExplainFlags {
  readonly vl: string;
  readonly strategy?: string;
  readonly json?: boolean;
}

const FIELD_MEANINGS: Readonly<Record<Field, string>> = {
  d: 'destination',
  n: 'source',
  m: 'source',
  a: 'third register',
  g: 'predicate',
  i: 'index',
  j: 'destination index',
  k: 'immediate',
  r: 'rotation',
  s: 'shift',
  t: 'pattern',
  c: 'condition',
};

const inBytes = (bit: (position: number) => string): string =>
  Array.from({ length: 32 }, (_, column) => (column > 0 && column % 8 === 0 ? ' ' : '') + bit(31 - column)).join('');

function explain(instruction: Instruction, vl: number, wanted: Strategy | undefined): Report {
  const { form, word } = instruction;
  if (isOfSme(form)) checkDefined(instruction, { features: FEATURES, svl: checkStreamingLength(vl) });
  const specialisation = { instruction, vl };
  const strategy = strategyFor(form, wanted);
  const name = kernelName(specialisation);
  const source = changesMode(form)
    ? '// There is no kernel: satlane changes the mode between two pieces of code.'
    : kernelText(name, kernelSource(specialisation, strategy));
  const used = (Object.keys(FIELD_MEANINGS) as Field[]).filter((field) => form.fields[field].length > 0);
  const decoded = describeInstruction(instruction, isInVectorScope(form) ? 'vector' : 'all');
  const fields = Object.fromEntries(used.map((field) => [field, instruction[field]]));
  const json = { ...decoded, word: hexWord(word), fields, kernel: { name, vl, strategy: strategy.name, source } };
  const facts = [
    ['word', hexWord(word)],
    ['bits', inBytes((position) => String((word >>> position) & 1))],
    ['', inBytes((position) => used.find((field) => form.fields[field].includes(position)) ?? '.')],
    ['fields', used.map((field) => `${field} = ${instruction[field]} (${FIELD_MEANINGS[field]})`).join(', ')],
    ['form', decoded.form],
    ['needs', decoded.features.join(' or ') || (form.isa === 'general' ? 'A64' : 'AdvSIMD')],
    ['QC', decoded.setsQc ? 'set on saturation' : 'left alone'],
    ['strategy', `${strategy.name}: ${strategy.summary}`],
    ['call', `${name}(registers, ${kernelArguments(instruction, specialisation.vl).join(', ')})`],
  ];
  return { json, lines: [decoded.text, ...alignedLines(facts, 2), '', source] };
}

export function addExplain(program: Command): void {
  const command = addCommand(
    program,
    'explain',
    "Shows an instruction's encoding and the source of its JavaScript kernel.",
    ["'sqadd z0.d, p0/m, z0.d, z1.d' --vl 256"],
  );
  command
    .argument('<instruction...>', 'assembly text, or a word in hex')
    .option('--vl <bits>', 'the vector length in force, or a list of them, or all', '128')
    .addOption(strategyOption())
    .action(async (pieces: string[], flags: ExplainFlags) => {
      const { instructions } = sequenceOf(
        { name: 'argument', text: pieces.join(' '), symbol: undefined },
        { features: FEATURES, scope: 'all', svl: 2048 },
      );
      if (instructions.length > 1) command.error('error: explain takes one instruction');
      const strategy = await loadStrategy(flags.strategy);
      await printEachLength(everyPair(vectorLengths([flags.vl])), flags.json, ({ vl }) =>
        explain(instructions[0], vl, strategy),
      );
    });
}
