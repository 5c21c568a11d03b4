import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { ROOT } from '../support/processes.js';

const PROGRAM = `
import { assemble, load, Machine } from 'satlane';
function work() {
  const cpu = new Machine({ vl: 256 });
  cpu.z[1].i16.fill(20000);
  cpu.z[2].i16.fill(-32768);
  cpu.exec('sqrdmlah z3.h, z1.h, z2.h');
  const samples = Int16Array.from({ length: 100 }, (_, at) => 300 * at);
  cpu.compile(assemble(new TextEncoder().encode('sqadd z0.h, z0.h, z0.h'))).stream({ inputs: { z0: samples }, outputs: { z0: samples } });
    // A fused product keeps the bit that a rounded one would lose, and the default NaN has no sign.
  const floats = load('f: fmla v0.4s, v1.4s, v1.4s; fdiv v2.4s, v2.4s, v2.4s; subs x0, x0, 1; b.ne f; ret');
  floats.cpu.v[0].f32.fill(-(1 + 2 ** -11));
  floats.cpu.v[1].f32.fill(1 + 2 ** -12);
  floats.function('f')(1);
  const cold = [floats.cpu.v[0].f32[0], floats.cpu.v[2].u32[0]];
  const hot = new Machine({ scope: 'all' });
  hot.v[0].f32.fill(-(1 + 2 ** -11));
  hot.v[1].f32.fill(1 + 2 ** -12);
  hot.compile('fmla v0.4s, v1.4s, v1.4s; fdiv v2.4s, v2.4s, v2.4s').run();
const backendOf = (options) => { try { return new Machine(options).backend; } catch (error) { return error.code; } };
  return { backend: cpu.backend, lane: cpu.z[3].i16[15],
    floats: [cold, [hot.v[0].f32[0], hot.v[2].u32[0]]], samples: [...samples], others: [{ backend: 'wasm' }, { vl: 384 }].map(backendOf) };
}
if (!globalThis.document) postMessage(work());
else globalThis.results = Promise.all([work(), new Promise((resolve, reject) =>
  Object.assign(new Worker('/bundle.js', { type: 'module' }), { onmessage: ({ data }) => resolve(data), onerror: reject }))]);
`;

const { outputFiles, metafile } = buildSync({
  stdin: { contents: PROGRAM, resolveDir: ROOT },
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  write: false,
  metafile: true,
});

let policy;
let browser;
const server = createServer(({ url }, response) => {
  const isScript = url === '/bundle.js';
  response.writeHead(200, {
    'content-type': isScript ? 'text/javascript' : 'text/html',
    ...(policy && { 'content-security-policy': policy }),
  });
  response.end(isScript ? outputFiles[0].text : '<!doctype html><script type="module" src="/bundle.js"></script>');
});

beforeAll(async () => {
  browser = await launchBrowser();
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test('a bundle holds nothing but satlane', () => {
  expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith('dist/'))).toEqual(['<stdin>']);
});

test.each([
  [undefined, 'wasm', ['wasm', 'wasm']],
  ["script-src 'self' 'wasm-unsafe-eval'", 'wasm', ['wasm', 'wasm']],
  ["script-src 'self'", 'js', ['UNSUPPORTED', 'UNSUPPORTED']],
])('under the policy %s, a page and a worker use %s', async (header, backend, others) => {
  policy = header;
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const samples = Array.from({ length: 100 }, (_, at) => Math.min(600 * at, 32767));
  const expected = { backend, lane: -20000, floats: new Array(2).fill([2 ** -24, 0x7fc00000]), samples, others };
  expect(await page.evaluate(() => globalThis.results)).toEqual([expected, expected]);
  await page.close();
});
