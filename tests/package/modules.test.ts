// Modules of `satlane compile` where users run them: in an AudioWorklet, under a strict policy, and through bundlers.

import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { CLI, ROOT, runModule, satlaneJson, scratchFolders, succeeded } from '../support/processes.js';

const newFolder = scratchFolders();
const cwd = newFolder();
const MIX = 'void mix(int16_t *out, const int16_t *music, const int16_t *voice, long count)';
const MIXED = [708, 32767, -32768];
const mixWith = (kind) => `import { instantiate } from './${kind}/index.js';
  function mixed() {
    const out = new Int16Array(3);
    instantiate().functions.mix(out, Int16Array.of(1, 30000, -30000), Int16Array.of(1000, 9000, -9000), 3);
    return [...out];
  }`;

beforeAll(() => {
  for (const kind of ['wasm', 'js']) {
    const flags = ['--function', MIX, '--vl', '512', '--backend', kind, '--out', kind];
    satlaneJson(['compile', join(ROOT, 'examples/mix.s'), ...flags], { cwd });
    writeFileSync(
      join(cwd, `${kind}-worklet.js`),
      `${mixWith(kind)}
      registerProcessor('mixer', class extends AudioWorkletProcessor {
        process(_, [[channel]]) { channel.set(mixed().map((sample) => sample / 32768)); }
      });`,
    );
    writeFileSync(
      join(cwd, `${kind}-page.js`),
      `${mixWith(kind)}
      async function inWorklet() {
        const context = new OfflineAudioContext(1, 128, 48000);
        await context.audioWorklet.addModule('/${kind}-worklet.js');
        new AudioWorkletNode(context, 'mixer').connect(context.destination);
        return [...(await context.startRendering()).getChannelData(0).subarray(0, 3)].map((sample) => sample * 32768);
      }
      const inWorker = () => new Promise((resolve, reject) => Object.assign(new Worker('/${kind}-page.js', { type: 'module' }),
        { onmessage: ({ data }) => resolve(data), onerror: reject }));
      if (globalThis.document) globalThis.run = async () => [mixed(), await inWorker(), await inWorklet()];
      else postMessage(mixed());`,
    );
  }
});

describe('in Chromium', () => {
  let policy;
  let browser;
  const server = createServer(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.writeHead(200, {
      'content-type': `text/${isScript ? 'javascript' : 'html'}`,
      'content-security-policy': policy,
    });
    response.end(isScript ? readFileSync(join(cwd, url)) : `<script type="module" src="${url}-page.js"></script>`);
  });
  beforeAll(async () => {
    browser = await launchBrowser();
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function run(kind, header) {
    policy = header;
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${kind}`);
    return page.evaluate(() => globalThis.run()).finally(() => page.close());
  }

  test.each([
    ['wasm', "script-src 'self' 'wasm-unsafe-eval'"],
    ['js', "script-src 'self'"],
  ])('%s runs on a page, in a worker and in an AudioWorklet, under %s', async (kind, header) => {
    expect(await run(kind, header)).toEqual([MIXED, MIXED, MIXED]);
  });

  test('the strict policy does forbid WebAssembly', async () => {
    await expect(run('wasm', "script-src 'self'")).rejects.toThrow(/Content Security/i);
  });
});

test.each(['wasm', 'js'])('%s runs through esbuild and Vite', async (kind) => {
  const entry = join(cwd, `${kind}-entry.js`);
  writeFileSync(entry, `${mixWith(kind)}\nconsole.log(JSON.stringify(mixed()));`);
  const [{ output }] = await build({
    root: cwd,
    logLevel: 'silent',
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, minify: true, format: 'esm', write: false });
  for (const source of [output[0].code, outputFiles[0].text]) {
    writeFileSync(join(cwd, 'bundle.mjs'), source);
    expect(runModule([], "import './bundle.mjs';", cwd)).toEqual(MIXED);
  }
});

// Node 24 has a fused multiply-add, and a module that holds one does not even compile on Node 20.
test.runIf(process.env.SATLANE_OTHER_NODE)('two versions of Node write the same module, and each runs it', () => {
  const cwd = newFolder();
  const nodes = [process.execPath, process.env.SATLANE_OTHER_NODE];
  const run = (node, ...args) => succeeded(spawnSync(node, args, { cwd, encoding: 'utf8' }));
  writeFileSync(join(cwd, 'f.s'), 'f: fmadd s0, s0, s0, s1; subs x0, x0, 1; b.ne f; ret');
  const sources = nodes.map((node, index) => {
    run(node, CLI, 'compile', 'f.s', '--function', 'float f(float a, float b, long turns)', '--out', `${index}`);
    return readFileSync(join(cwd, `${index}/index.js`), 'utf8');
  });
  expect(sources[1]).toBe(sources[0]);
  expect(new Set(nodes.map((node) => run(node, '--version').split('.')[0])).size).toBe(2);
  // A fused product keeps the bit that a rounded one would lose. The inexact flag opens the fast path.
  const script = `const dsp = (await import('./0/index.js')).instantiate(); dsp.fpsr = 16;
    console.log(dsp.functions.f(1 + 2 ** -12, -(1 + 2 ** -11), 1));`;
  for (const node of nodes) expect(Number(run(node, '--input-type=module', '-e', script))).toBe(2 ** -24);
});
