import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { libraryPath } from '../functions/libraries.js';
import { buildPackage, checkResult, median, millisecondsOf } from '../measure.js';
import { inScratchFolder, runTool } from '../qemu/toolchain.js';
import { printTable, saveJson, targetRow } from '../report.js';
import type { Suite } from '../suite.js';

const runScript = (script: string, ...args: string[]): string =>
  runTool('npm', ['run', '--silent', script, '--', ...args]).stdout;

function folderBytes(folder: string): number {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
    statSync(join(folder, name)),
  );
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0);
}

const FIRST_USE = `const start = performance.now();
const { Machine } = await import('satlane');
const cpu = new Machine();
cpu.z[1].i16.fill(20000);
cpu.z[2].i16.fill(-32768);
cpu.exec('sqrdmlah z0.h, z1.h, z2.h');
const executed = performance.now();
cpu.compile('sqrdmlah z3.h, z1.h, z2.h\\n'.repeat(16)).run();
console.log(JSON.stringify([executed - start, performance.now() - executed, cpu.z[0].i16[0], cpu.z[3].i16[0]]));`;

function firstUse(): number[] {
  const [execute, compile, once, repeated] = JSON.parse(
    runTool(process.execPath, ['--input-type=module', '-e', FIRST_USE]).stdout,
  ) as number[];
  checkResult(once === -20000 && repeated === -32768, 'the first instructions');
  return [execute, compile];
}

/** Each library has a function that averages two rows of bytes, with these arguments. */
const FIRST_CALLS = {
  'libyuv.a': "'InterpolateRow_NEON')(out, rows, 16, 16, 128)",
  'libavcodec.a': "'ff_avg_pixels16_neon')(out.fill(10), rows.subarray(16), 16, 4)",
};

/** Milliseconds from reading a library to the end of a first call, and the peak megabytes of the process. */
function firstCall(library: keyof typeof FIRST_CALLS): number[] {
  const script = `import { readFileSync } from 'node:fs';
    import { load } from 'satlane';
    const out = new Uint8Array(64);
    const rows = new Uint8Array(80).fill(10).fill(30, 16);
    const start = performance.now();
    load(readFileSync(process.argv[1])).function(${FIRST_CALLS[library]};
    const milliseconds = performance.now() - start;
    // maxRSS would count the memory of the process that started this one.
    const [, kilobytes] = /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'));
    console.log(JSON.stringify([out[15], milliseconds, kilobytes * 1024 / 1e6]));`;
  const runs = Array.from(
    { length: 11 },
    () =>
      JSON.parse(
        runTool(process.execPath, ['--input-type=module', '-e', script, libraryPath(library)]).stdout,
      ) as number[],
  );
  checkResult(
    runs.every(([average]) => average === 20),
    `the first call of ${library}`,
  );
  return [1, 2].map((index) => median(runs.map((run) => run[index])));
}

/** Milliseconds that `satlane run` takes more than an empty Node. */
function commandStart(): number {
  const run = ['dist/cli.js', 'run', '-e', 'sqadd v0.4s, v1.4s, v1.4s', '--set', 'v1.s=7'];
  checkResult(/v0\.s +14/.test(runTool(process.execPath, run).stdout), 'satlane run');
  const turns = Array.from({ length: 11 }, () =>
    [run, ['-e', '']].map((args) => millisecondsOf(() => runTool(process.execPath, args))),
  );
  return median(turns.map(([command, empty]) => command - empty));
}

export const budgets: Suite = async ({ out }) => {
  let report = '';
  const generateSeconds = inScratchFolder((folder) => {
    const seconds = millisecondsOf(() => (report = runScript('generate', folder))) / 1000;
    checkResult(
      readFileSync(join(folder, 'generated/index.ts')).equals(readFileSync('generated/index.ts')),
      'the generated index',
    );
    return seconds;
  });
  buildPackage();
  const uses = Array.from({ length: 11 }, firstUse);
  const bundle = buildSync({ entryPoints: ['dist/index.js'], bundle: true, minify: true, format: 'esm', write: false })
    .outputFiles[0].contents;
  const kilobytesFor = (name: string): number => {
    const stdin = { contents: `export { ${name} } from './dist/index.js';`, resolveDir: '.' };
    const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
    return gzipSync(contents).length / 1000;
  };
  const results = {
    generatedMegabytes: folderBytes('generated') / 1e6,
    generateSeconds,
    generateMegabytes: Number(/(\d+) MB/.exec(report)?.[1]),
    firstInstruction: median(uses.map(([execute]) => execute)),
    firstBlock: median(uses.map(([, compile]) => compile)),
    command: commandStart(),
    smallLibrary: firstCall('libyuv.a'),
    largeLibrary: firstCall('libavcodec.a'),
    bundleKilobytes: bundle.length / 1000,
    gzipKilobytes: gzipSync(bundle).length / 1000,
  };
  printTable('Budgets', [
    ...Object.entries({ SatlaneError: 3, disassemble: 60, Machine: 150 }).map(([name, most]) =>
      targetRow(`a bundle of ${name} alone, gzipped`, kilobytesFor(name), ' kB', ['<=', most]),
    ),
    targetRow('generated/', results.generatedMegabytes, ' MB'),
    targetRow('npm run generate', results.generateSeconds, ' s'),
    targetRow('its peak memory', results.generateMegabytes, ' MB', ['<=', 1000]),
    targetRow('import and first instruction', results.firstInstruction, ' ms', ['<=', 50]),
    targetRow("a process's very first block of 16, from text", results.firstBlock, ' ms'),
    targetRow('loading libyuv.a and a first call', results.smallLibrary[0], ' ms', ['<=', 50]),
    targetRow('the same with libavcodec.a', results.largeLibrary[0], ' ms', ['<=', 300]),
    targetRow('its peak memory', results.largeLibrary[1], ' MB', ['<=', 150]),
    targetRow('satlane run, beyond an empty Node', results.command, ' ms', ['<=', 120]),
    targetRow('minified bundle', results.bundleKilobytes, ' kB'),
    targetRow('gzipped', results.gzipKilobytes, ' kB', ['<=', 450]),
  ]);
  saveJson(out, 'budgets', results);
};
