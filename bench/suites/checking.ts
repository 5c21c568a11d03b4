// What `check` costs in a project's tests, where nearly all code is cold. Each figure comes from new processes.

import { sveAssembly } from '../functions/own.js';
import { countTo } from '../../runtime/support/lists.js';
import { buildPackage, checkResult, median } from '../measure.js';
import { runTool } from '../qemu/toolchain.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

const PROCESSES = 5;
const FUNCTIONS = 12;

/** It reads its task from standard input, and prints the seconds of each part and what the calls gave. */
const SCRIPT = `import { readFileSync } from 'node:fs';
import { check, load } from 'satlane';
const { code, names, count, mode } = JSON.parse(readFileSync(0, 'utf8'));
const noise = (seed) => Uint8Array.from({ length: 8 * count + 256 }, (_, at) => Math.imul(at + seed, 0x9e3779b1) >>> 24);
const argsFor = (n) => [new Uint8Array(8 * count + 256), noise(1), noise(99999), n];
const timed = (work) => { const start = performance.now(); const given = work(); return [(performance.now() - start) / 1000, given]; };
const args = argsFor(count);
const faults = (options) => names.flatMap((name) => check(code, { function: name, vl: 'all', ...options }).findings.filter(({ kind }) => kind !== 'mismatch'));
const modes = {
  plain: () => timed(() => names.forEach((name) => { for (let vl = 128; vl <= 2048; vl += 128) load(code, { vl }).function(name)(...args); })),
  check: () => timed(() => faults({ args }).length),
  cases: () => timed(() => faults({ cases: [0, 1, 2, 3, 4].map((less) => [...args.slice(0, 3), count - less]) }).length),
  call: () => { const program = load(code); return timed(() => String(program.function(names[0])(count))); },
  inspect: () => { const program = load(code); return timed(() => String(program.inspect(names[0], count).result)); },
};
console.log(JSON.stringify(modes[mode]()));`;

interface Task {
  readonly code: string | readonly string[];
  readonly names: readonly string[];
  readonly count: number;
}

/** The median seconds of each mode, which take turns, and what each gave. */
function timeModes(task: Task, modes: readonly string[]): { seconds: number; given: unknown }[] {
  const turns = countTo(PROCESSES).map(() =>
    modes.map((mode) => {
      const input = JSON.stringify({ ...task, mode });
      return JSON.parse(runTool(process.execPath, ['--input-type=module', '-e', SCRIPT], input).stdout) as [
        number,
        unknown,
      ];
    }),
  );
  return modes.map((_, index) => ({ seconds: median(turns.map((each) => each[index][0])), given: turns[0][index][1] }));
}

/** Each instruction has its own word, as in real code. */
const step = (number: number): string =>
  [
    `add x1, x1, ${number % 4096}`,
    `eor x2, x2, x1, ror ${number % 63}`,
    `movk x2, ${number % 65536}, lsl 16`,
    `madd x1, x2, x1, x2`,
  ][number % 4];

const unrolled = (length: number): string =>
  ['f: mov x1, x0', 'mov x2, 1', ...countTo(length).map(step), 'mov x0, x1', 'ret'].join('\n');

/** It goes through each case once. */
const longSwitch = (cases: number): string =>
  [
    'f: mov x1, 0; mov x2, 1; adr x3, table',
    'next: subs x0, x0, 1; b.mi done; ldrsw x4, [x3, x0, lsl 2]; add x4, x3, x4; br x4',
    'done: mov x0, x1; ret',
    ...countTo(cases).map(
      (number) => `case${number}: ${step(4 * number)}; ${step(4 * number + 1)}; eor x1, x1, x2; b next`,
    ),
    'table:',
    ...countTo(cases).map((number) => `.word case${number} - table`),
  ].join('\n');

export const checking: Suite = async ({ out }) => {
  buildPackage();
  const code = sveAssembly();
  const all = code.flatMap((text) => [...text.matchAll(/^([a-z]\w*):/gm)]).map(([, name]) => name);
  const names = all.filter((_, index) => index % 2 === 0).slice(0, FUNCTIONS);
  const [plain, checked, withCases] = timeModes({ code, names, count: 1000 }, ['plain', 'check', 'cases']);
  checkResult(checked.given === 0 && withCases.given === 0, 'the check of sound functions');
  const rows = [
    targetRow(`${names.length} SVE2 functions on 1,000 elements, at all lengths`, checked.seconds, ' s', ['<=', 5]),
    targetRow('the same over their plain first calls', checked.seconds / plain.seconds, 'x', ['<=', 4]),
    targetRow('each further case of one', (withCases.seconds - checked.seconds) / 4 / names.length, ' s', ['<=', 0.2]),
  ];
  const longFunctions = [
    ['a switch of 2,560 cases', longSwitch(2560), 2560],
    ['5,000 unrolled instructions', unrolled(5000), 1],
  ] as const;
  for (const [title, text, count] of longFunctions) {
    const [call, inspect] = timeModes({ code: text, names: ['f'], count }, ['call', 'inspect']);
    checkResult(call.given === inspect.given, `the inspection of ${title}`);
    rows.push(
      targetRow(`a first inspect of ${title}`, inspect.seconds, ' s'),
      targetRow('the same over the plain call', inspect.seconds / call.seconds, 'x', ['<=', 5]),
    );
  }
  printTable('Checks in a new process', rows);
  saveJson(out, 'checking', rows);
};
