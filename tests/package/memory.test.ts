import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { CLI, ROOT, runModule } from '../support/processes.js';

/**
 * Megabytes that the JavaScript heap and the whole process gain over the last three quarters of some turns. Each
 * reading follows a full collection, so it does not depend on when the engine would have collected.
 */
const growth = (turns, setup, turn) =>
  runModule(
    // The second flag stops the timers that Node 20 sets for each Wasm module, which would hide a leak of ours.
    ['--expose-gc', '--no-wasm-lazy-compilation'],
    `import { load, Machine } from 'satlane';
    ${setup}
    const readings = [];
    for (let turn = 1; turn <= ${turns}; turn++) {
      ${turn}
      if (turn % ${turns / 20} > 0) continue;
      gc();
      await new Promise((resolve) => setTimeout(resolve, 20));
      gc();
      readings.push(process.memoryUsage());
    }
    const least = (start, name) => Math.min(...readings.slice(start, start + 3).map((each) => each[name]));
    const gain = (name) => (least(17, name) - least(4, name)) / 1e6;
    console.log(JSON.stringify({ heap: gain('heapUsed'), resident: gain('rss') }));`,
    ROOT,
    // glibc otherwise raises this as it goes, and then keeps or returns some 60 MB of freed buffers by chance.
    { MALLOC_MMAP_THRESHOLD_: '65536' },
  );

function expectSteady(name, { heap, resident }) {
  console.log(`${name}: the heap gains ${heap.toFixed(1)} MB, and the process ${resident.toFixed(0)} MB`);
  expect(heap).toBeLessThan(2);
  expect(resident).toBeLessThan(40);
}

test.each(['auto', 'js'])('40,000 dropped machines on %s hold memory steady', (backend) => {
  const turn = `const cpu = new Machine({ backend: '${backend}', vl: 256 }); cpu.exec(0x44427020);
    if (cpu.backend !== '${backend === 'auto' ? 'wasm' : backend}') throw new Error('fell back at ' + turn);`;
  expectSteady(`machines on ${backend}`, growth(40_000, '', turn));
});

test.each(['wasm', 'js'])('4,000 different dropped blocks of AdvSIMD and SVE on %s hold memory steady', (backend) => {
  const setup = `const cpu = new Machine({ backend: '${backend}', vl: 256, scope: 'all' });
    let seed = 1;
    const addend = () => 'sqadd z0.s, z0.s, #' + ((seed = Math.imul(seed, 69069) + 1) >>> 24);`;
  const turn = `cpu.compile(['sqneg v0.4s, v1.4s', ...Array.from({ length: 8 }, addend), 'add x0, x0, #' + turn].join(';')).run();`;
  expectSteady(`blocks on ${backend}`, growth(4000, setup, turn));
});

test.each(['wasm', 'js'])('1,000 dropped programs on %s hold memory steady', (backend) => {
  const turn = `const program = load('f: add x0, x0, #' + turn + '; str x0, [x1]; ret', { backend: '${backend}' });
    if (program.function('f')(1, new Uint8Array(1 << 16)) !== BigInt(turn + 1)) throw new Error('wrong sum');`;
  expectSteady(`programs on ${backend}`, growth(1000, '', turn));
});

test('1,000 dropped programs that have named their instructions hold memory steady', () => {
  const turn = `const program = load('f: add x0, x0, #' + turn + '; ret; .data; .zero 100000, 1');
    if (program.listing('f')[1].text !== 'ret') throw new Error('wrong listing');`;
  expectSteady('listed programs', growth(1000, '', turn));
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
  const chunk = Buffer.alloc(1e6, 4);
  const chunks = 2000;
  Readable.from(new Array(chunks).fill(chunk)).pipe(child.stdin);
  const exited = once(child, 'exit');
  const sevens = Buffer.alloc(1e6, 7);
  let received = 0;
  let wrong = 0;
  let peakMegabytes = undefined;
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
