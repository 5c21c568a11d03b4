import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { CLI, runModule } from '../support/processes.js';

/** Over 100,000 turns with no forced collection: peak resident megabytes by quarter, and what the heap keeps. */
const usage = (setup, turn, flags = []) =>
  runModule(
    ['--expose-gc', ...flags],
    `import { Machine } from 'satlane';
    ${setup}
    const live = () => (gc(), gc(), process.memoryUsage().heapUsed / 1e6);
    const [peaks, before] = [[0, 0, 0, 0], live()];
    for (let turn = 0; turn < 100000; turn++) {
      ${turn}
      const quarter = Math.floor(turn / 25000);
      if (turn % 100 === 0) peaks[quarter] = Math.max(peaks[quarter], process.memoryUsage.rss() / 1e6);
    }
    console.log(JSON.stringify({ peaks, kept: live() - before }));`,
  );

// A late collection can lift one run's peak. A leak lifts every run's.
const TWICE = { retry: 1 };

function expectSteady(name, { peaks, kept }, engineMegabytes = 0) {
  console.log(`${name}: peaks of ${peaks.map(Math.round).join(', ')} MB; the heap keeps ${kept.toFixed(1)} MB`);
  expect(kept).toBeLessThan(10);
  // The first quarter is the engine filling its heap.
  expect(peaks[3]).toBeLessThan(peaks[1] + 25 + engineMegabytes);
}

test.each(['auto', 'js'])('100,000 dropped machines on %s hold memory steady', TWICE, (backend) => {
  const turn = `const cpu = new Machine({ backend: '${backend}', vl: 256 }); cpu.exec(0x44427020);
    if (cpu.backend !== '${backend === 'auto' ? 'wasm' : backend}') throw new Error('fell back at ' + turn);`;
  expectSteady(`machines on ${backend}`, usage('', turn));
});

const blockUsage = (backend, flags) =>
  usage(
    `const cpu = new Machine({ backend: '${backend}' });`,
    'cpu.compile([0x04a01000 | (turn & 1023), 0x04a01000 | (turn >> 10)]).run();',
    flags,
  );

// The flag stops the timers that Node 20 sets for each Wasm module, which would hide a leak of ours.
test.each(['wasm', 'js'])('100,000 different dropped blocks on %s hold memory steady', TWICE, (backend) => {
  expectSteady(`blocks on ${backend}`, blockUsage(backend, ['--no-wasm-lazy-compilation']));
});

test("the engine's timers add about a kilobyte at most for each dropped wasm block", TWICE, () => {
  // There are 50,000 blocks between the two peaks that are compared.
  expectSteady('blocks on wasm, with timers', blockUsage('wasm'), 55);
});

test('when the process really runs out of Wasm memories, auto falls back on js', () => {
  const script = `import { Machine } from 'satlane';
    const kept = [new Machine()];
    while (kept.at(-1).backend === 'wasm' && kept.length < 200000) kept.push(new Machine());
    const cpu = kept.at(-1);
    cpu.exec('uqadd z0.b, z0.b, #9');
    console.log(JSON.stringify([kept.length - 1, kept[0].backend, cpu.backend, cpu.z[0].u8[0]]));`;
  const [memories, ...outcome] = runModule([], script);
  console.log(`the process held ${memories} Wasm memories`);
  expect(outcome).toEqual(['wasm', 'js', 9]);
});

test.runIf(process.platform === 'linux')('satlane stream pipes 2 GB in under 200 MB', async () => {
  const child = spawn(process.execPath, [CLI, 'stream', '-e', 'uqadd z0.b, z0.b, #3', '--in', 'z0=-', '--out', 'z0=-']);
  const [chunk, chunks] = [Buffer.alloc(1e6, 4), 2000];
  Readable.from(new Array(chunks).fill(chunk)).pipe(child.stdin);
  const exited = once(child, 'exit');
  const sevens = Buffer.alloc(1e6, 7);
  let [received, wrong, peakMegabytes] = [0, 0, undefined];
  for await (const bytes of child.stdout) {
    received += bytes.length;
    wrong += Number(!bytes.equals(sevens.subarray(0, bytes.length)));
    // Near the end, but while the process still has output to write.
    if (peakMegabytes === undefined && received > chunk.length * (chunks - 5)) {
      peakMegabytes = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1000;
    }
  }
  console.log(`satlane stream: a peak of ${peakMegabytes.toFixed(0)} MB`);
  expect([received, wrong, (await exited)[0]]).toEqual([2e9, 0, 0]);
  expect(peakMegabytes).toBeLessThan(200);
});
