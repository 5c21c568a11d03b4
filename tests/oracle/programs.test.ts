import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { callInQemu, prepareCall, qemuWith } from '../../bench/functions/calls.js';
import { COMPILERS, SVE_FILES, SVE_FLAGS, svePath } from '../../bench/functions/own.js';
import { Qemu } from '../../bench/qemu/harness.js';
import { crossTool, gnuAssemble, runTool } from '../../bench/qemu/toolchain.js';
import { VECTOR_LENGTHS } from '../../codegen/isa/lanes.js';
import { load } from '../../runtime/index.js';
import { C_CALLS, C_FILES, outcomeOf, outcomes, SVE_CALLS } from '../support/compiled.js';
import { expectError, expectSameState } from '../support/machines.js';
import { fixturePath, scratchFolders } from '../support/processes.js';
import { RANDOM_PROGRAMS, randomProgram, runRandomProgram, withoutLink } from '../support/random-programs.js';
import { digestWholeStates, fixtureRows } from '../support/recorded.js';
import { LOOP_TIERS } from '../support/tiers.js';

const folder = scratchFolders()();
const sourceOf = (name) => fixturePath(`programs/${name}.c`);

let made = 0;
function compile(compiler, flags, sources = C_FILES.map(sourceOf)) {
  const [tool, ...own] = COMPILERS[compiler];
  const path = join(folder, `built${made++}`);
  runTool(tool, [...own, '-fwrapv', ...flags, ...sources, '-o', path]);
  return path;
}

const compileEach = (compiler, flags) => C_FILES.map((name) => compile(compiler, flags, [sourceOf(name)]));

const loadFiles = (paths, options) =>
  load(
    paths.map((path) => readFileSync(path)),
    options,
  );

async function qemuOutcomes(objects, calls = C_CALLS, vl = 128) {
  const { qemu, addresses } = qemuWith(objects);
  const program = loadFiles(objects, { vl });
  const rows = [];
  for (const call of calls)
    rows.push([
      call.symbol,
      String(call.args.at(-1)),
      outcomeOf(await callInQemu(qemu, addresses.get(call.symbol), prepareCall(program, call))),
    ]);
  qemu.close();
  return rows;
}

function expectOutcomesRecorded(found, name) {
  const rows = [['function', 'count', 'hash of the arrays that QEMU leaves, and X0'], ...found];
  return expect(rows.map((row) => `${row.join('\t')}\n`).join('')).toMatchFileSnapshot(fixturePath(`programs/${name}`));
}

const LEVELS = [
  ...['-O0', '-O1', '-O2', '-O3', '-Os'].map((level) => [level]),
  [
    '-O2',
    '-g',
    '-fPIC',
    '-ffunction-sections',
    '-fdata-sections',
    '-fstack-protector-all',
    '-mbranch-protection=standard',
  ],
  ['-O3', '-fpic', '-fcommon', '-march=armv8.6-a+sha3'],
  ['-O2', '-fno-pic', '-mcmodel=large'],
  ['-O2', '-fno-pic', '-mcmodel=tiny'],
];

test.each(Object.keys(COMPILERS).flatMap((compiler) => LEVELS.map((flags) => [compiler, flags])))(
  "our C from %s %s leaves QEMU's bytes, as objects and as text",
  async (compiler, flags) => {
    const [objects, texts] = ['-c', '-S'].map((stage) => compileEach(compiler, [...flags, stage]));
    const expected = flags.includes('-fno-pic')
      ? fixtureRows('programs/qemu-results.tsv')
      : await qemuOutcomes(objects);
    for (const tier of LOOP_TIERS) expect(outcomes(loadFiles(objects, tier())), `${tier}`).toEqual(expected);
    expect(outcomes(loadFiles(texts))).toEqual(expected);
  },
);

test("the recorded results of our C are QEMU's", async () => {
  await expectOutcomesRecorded(await qemuOutcomes(compileEach('gcc', ['-O2', '-c'])), 'qemu-results.tsv');
});

test.each([
  [['-shared', '-fPIC']],
  [['-shared', '-fPIC', '-s', '-Wl,-z,now']],
  [['-pie', '-fPIE']],
  [['-no-pie', '-fno-pie']],
  [['-static']],
  [['-static-pie']],
])('our C linked with %s', (flags) => {
  const main = join(folder, 'main.c');
  writeFileSync(main, 'int main(void) { return 0; }');
  const linked = compile('gcc', ['-O2', '-fstack-protector-all', ...flags], [...C_FILES.map(sourceOf), main]);
  expect(outcomes(load(readFileSync(linked)))).toEqual(fixtureRows('programs/qemu-results.tsv'));
});

test.each([
  [crossTool('objdump'), ['-d']],
  [crossTool('objdump'), ['-dr', '--no-show-raw-insn']],
  [crossTool('objdump'), ['-dSlrF']],
  [crossTool('objdump'), ['-d', '--prefix-addresses']],
  [crossTool('objdump'), ['-d', '--no-addresses']],
  ['llvm-objdump', ['-d']],
  ['llvm-objdump', ['-dSr']],
])('a listing from %s %s runs the functions that need no data, and refuses the others', (tool, flags) => {
  const program = load(runTool(tool, [...flags, compileEach('gcc', ['-O2', '-g', '-c'])[0]]).stdout);
  const calls = C_CALLS.filter(({ symbol }) => /tangle|pixels/.test(symbol));
  expect(outcomes(program, calls)).toEqual(
    fixtureRows('programs/qemu-results.tsv').filter(([symbol]) => /tangle|pixels/.test(symbol)),
  );
  expectError(
    () =>
      outcomes(
        program,
        C_CALLS.filter(({ symbol }) => symbol === 'histogram'),
      ),
    'UNSUPPORTED',
    'which the listing lacks',
  );
});

test("the recorded results of our SVE2 assembly are QEMU's", async () => {
  const objects = SVE_FILES.map((name) => compile('gcc', ['-c'], [svePath(`${name}.s`)]));
  await expectOutcomesRecorded(await qemuOutcomes(objects, SVE_CALLS), 'qemu-sve-results.tsv');
});

test.each(Object.keys(COMPILERS))(
  "our SVE2 C from %s leaves QEMU's bytes at every VL, as objects and as text",
  async (compiler) => {
    const [objects, texts] = ['-c', '-S'].map((stage) =>
      SVE_FILES.map((name) => compile(compiler, [...SVE_FLAGS, stage], [svePath(`${name}.c`)])),
    );
    for (const vl of VECTOR_LENGTHS) {
      const expected = await qemuOutcomes(objects, SVE_CALLS, vl);
      // The results do not depend on the length.
      expect(expected).toEqual(fixtureRows('programs/qemu-sve-results.tsv'));
      expect(outcomes(loadFiles(texts, { vl }), SVE_CALLS)).toEqual(expected);
      for (const tier of LOOP_TIERS)
        expect(outcomes(loadFiles(objects, tier({ vl })), SVE_CALLS), `${tier} at VL ${vl}`).toEqual(expected);
    }
  },
);

test('random programs leave the state that QEMU does, and the recorded hashes are current', async () => {
  const qemu = new Qemu();
  const live = Array.from({ length: 64 }, (_, index) => ({
    seed: `${process.env.SATLANE_SEED ?? 'live'} ${index}`,
    vl: VECTOR_LENGTHS[index % 2 ? 0 : (index / 2) % 16],
  }));
  const rows = ['program\thash of the state that QEMU leaves'];
  for (const each of [...RANDOM_PROGRAMS, ...live]) {
    const text = randomProgram(each.seed, each.vl);
    const runs = LOOP_TIERS.map((tier) => runRandomProgram(each, tier()));
    const expected = withoutLink(
      (await qemu.run({ ...runs[0], words: gnuAssemble(`bl entry\nb 9f\n${text}\n9:`).words })).after,
    );
    runs.forEach(({ after }, index) =>
      expectSameState(after, expected, () => `${text}\n${each.seed} on ${LOOP_TIERS[index]} at VL ${each.vl}`),
    );
    if (RANDOM_PROGRAMS.includes(each)) rows.push(`${each.seed}\t${digestWholeStates([expected])}`);
  }
  qemu.close();
  await expect(`${rows.join('\n')}\n`).toMatchFileSnapshot(fixturePath('programs/qemu-random.tsv'));
});
