// The playground, for a visitor who does not know it, or who makes a mistake.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLE_FUNCTION } from '../../playground/examples.js';
import { programFixture } from '../support/compiled.js';
import { choose, downloaded, drop, open, page, shows, texts, type, usePlayground } from '../support/playground.js';
import { ROOT, runModule, scratchFolders } from '../support/processes.js';

usePlayground();
const newFolder = scratchFolders();
const valueOf = (selector) => page.inputValue(selector);
const codeInEditor = async () => (await texts('.cm-line')).join('\n');

test('code that does not end is said to run still, and has no verdict', async () => {
  await open();
  await shows('#summary', 'No error');
  await type(EXAMPLE_FUNCTION.code.replace(/ *inch.*\n/, ''));
  await shows('#message', 'still running');
  expect(await texts('#summary, figure, #listing tr')).toEqual([]);
  await page.click('#stop');
  await shows('#message', 'Stopped');
  expect(await texts('#summary')).toEqual([]);
});

test('a file that is rebuilt and chosen again runs as it now is', async () => {
  const path = join(newFolder(), 'f.s');
  await open({ code: '', args: '' });
  for (const result of [41, 42]) {
    writeFileSync(path, `f: mov x0, ${result}; ret`);
    // A browser sends no event where the same file is still chosen.
    expect(await valueOf('#file')).toBe('');
    await page.setInputFiles('#file', path);
    await shows('#summary', `The result is ${result}`);
  }
  writeFileSync(path, 'it is being built');
  await page.selectOption('#vl', '256');
  await page.fill('#arguments', 'i8:1');
  await shows('figcaption', 'from 1 to 1');
});

test('too few arguments are counted, and not blamed on the code', async () => {
  await open();
  for (const [args, given] of [
    ['out:i16:8 sine:i16:8 sine:i16:8', '3'],
    ['', 'none'],
  ]) {
    await page.fill('#arguments', args);
    await shows('#message', `mix needs 4 arguments, in X0 to X3, and has ${given}`);
    expect(await texts('.finding')).toEqual([]);
  }
  await type('f: ldr x0, [x0]; ret');
  await shows('#message', 'f needs 1 argument, in X0, and has none');
  await page.fill('#arguments', '0');
  await shows('#message', 'null pointer');
  await page.selectOption('#examples', 'A float kernel with a fault');
  await page.fill('#arguments', 'sine:f32:8');
  await shows('#message', /energy takes 2 arguments/);
});

test.each([
  ['shot.png', readFileSync(join(ROOT, 'docs/playground.png')), /^shot.png is a PNG file.*Open an Arm object/],
  ['boost.c', readFileSync(join(ROOT, 'examples/boost.c')), /^boost.c is C or C\+\+.*Make an object with/],
  ['unnamed', 'int f(int x) {\n  return x;\n}', /^unnamed is C or C\+\+/],
  ['k.o', '', /^k.o is empty.*Open an Arm object/],
  ['notes.txt', 'Dear reader', /^notes.txt: line 1.*expected an instruction/],
])('%s is named for what it is', async (name, contents, message) => {
  await open();
  await choose([name, contents]);
  await shows('#message', message);
});

test('the advice for a missing symbol can be followed', async () => {
  await open({ code: 'f: b helper', symbol: 'f' });
  await shows('#message', /"helper" is not defined: add it to the code$/);
  await type('f: b sinf');
  await shows('#message', /together with libm.a$/);
  await type('f: b pthread_create');
  await shows('#message', /which satlane lacks$/);
  const caller = ['f.s', '.globl f\nf: b helper'];
  await choose(caller);
  await shows('#message', /choose or drop the file that has it together with this file$/);
  await choose(caller, ['helper.s', '.globl helper\nhelper: mov x0, 9; ret']);
  await shows('#summary', 'The result is 9');
});

test.each([
  ['fadd v0.4s, v2.4s, v2.4s', 'v2.s=2', '4'],
  ['mov v3.16b, v2.16b; fadd v0.2d, v3.2d, v3.2d', 'v2.d=-3', '-6'],
  ['fadd h0, h2, h2', 'h2=1500', '3000'],
  ['bfdot v0.4s, v2.8h, v2.8h', 'v2.h=3', '18'],
  ['fadd v0.4s, v2.4s, v2.4s', 'v2.s=0x40000000', '4'],
  ['add v0.4s, v2.4s, v2.4s', 'v2.s=2', '4'],
])('%s reads %s as it is meant', async (code, set, result) => {
  await open({ code, set, step: '9', version: '2' });
  await shows('#lanes .result td', new RegExp(`^${result}$`));
});

test('a released link keeps the bits that it gave as a whole number, until its registers are edited', async () => {
  const code = 'fadd v0.4s, v2.4s, v2.4s';
  await open({ code, set: `v2.s=${2 ** 23}` });
  await shows('#lanes .result td', '2.3509887e-38');
  await page.reload();
  await shows('#lanes .result td', '2.3509887e-38');
  await page.getByLabel('Values').fill(`${2 ** 23} `);
  await shows('#lanes .result td', '16777216');
  await page.close();
  await open({ code, set: `v2.s=${2 ** 23 - 1}` });
  await shows('#lanes .result td', '16777214');
});

test('a released link steps from its instruction', async () => {
  await open({ code: 'mov x0, 1\nmov x0, 2', from: 'playground_start+0x4' });
  await shows('#position', '1 of 1 from start+0x4');
});

test('loads and stores show floats where the code has floats, and integers where it has those', async () => {
  const lanesAt = async (step, text) => {
    await page.locator('#step').fill(String(step));
    await shows('#instruction', text);
    return (await texts('#lanes td')).slice(-4);
  };
  const args = 'out:f32:4 f32:0.5,1,-2,3';
  await open({ code: 'f: ldr q0, [x1]; fadd v1.4s, v0.4s, v0.4s; str q1, [x0]; ret', symbol: 'f', args });
  await shows('#summary', 'No error');
  expect([await lanesAt(0, 'ldr'), await lanesAt(2, 'str')]).toEqual([
    ['0.5', '1', '-2', '3'],
    ['1', '2', '-4', '6'],
  ]);
  await type('f: ld1 {v0.16b}, [x1]; st1 {v0.16b}, [x0]; ret');
  expect(await lanesAt(1, 'st1')).toEqual(['0.5', '1', '-2', '3']);
  await type('f: ld1r {v0.4s}, [x1]; abs v0.4s, v0.4s; str q0, [x0]; ret');
  expect(await lanesAt(0, 'ld1r')).toEqual(new Array(4).fill('1056964608'));
});

test('a caption fits its data', async () => {
  const args = 'f32:1e-30,3e-30 f32:nan,nan f64:nan,-inf,1e308,-1e308 u64:18446744073709551615,3 out:i8:0';
  await open({ code: 'f: ret', symbol: 'f', args });
  await shows('#summary', 'No error');
  expect((await texts('figcaption')).map((text) => text.split(': ')[1])).toEqual([
    'from 1e-30 to 3e-30',
    'nothing but 2 NaNs',
    'from -1e+308 to 1e+308, apart from 1 NaN and 1 infinity',
    'from 3 to 18446744073709551615',
    'empty',
  ]);
});

test('what was typed comes back after an example, another text and a file', async () => {
  await open({ code: 'add x0, x1, 1', set: 'x1=6' });
  await type('add x0, x1, 2');
  await page.selectOption('#examples', 'A Q15 mix');
  await type('add x0, x1, 3');
  await choose(['both.a', programFixture('both.a')]);
  await shows('#message', 'Choose a function');
  await page.click('#close');
  await shows('#instruction', '#0x3');
  expect([await codeInEditor(), await page.getByLabel('Values').count()]).toEqual(['add x0, x1, 3', 3]);
  await page.selectOption('#examples', 'Your code 2');
  await shows('#lanes .result td', /^8$/);
  expect(await codeInEditor()).toBe('add x0, x1, 2');
});

test('code that replaces the example runs, with or without a name', async () => {
  await open();
  await shows('#summary', 'No error');
  await type('mov x0, 3\nagain: subs x0, x0, 1\nb.ne again');
  await shows('#summary', /^7 instructions ran.$/);
  await type('.globl twice\ntwice: add x0, x3, x3\nret\nother: ret');
  await page.fill('#arguments', '1 2 3 4');
  await shows('#summary', 'The result is 8');
  expect(await valueOf('#symbol')).toBe('twice');
  await page.selectOption('#examples', 'A float kernel with a fault');
  await type('own: ret');
  await shows('#summary', '1 instruction ran');
  expect([await valueOf('#symbol'), await valueOf('#declaration')]).toEqual(['own', '']);
});

test('a link to a function of a file asks for that file', async () => {
  await open({ code: EXAMPLE_FUNCTION.code, symbol: 'blend' });
  await shows('#message', 'There is no function "blend" here');
});

test('the list follows a declaration, and a choice in the list ends that', async () => {
  await open({ code: 'f: mov x0, 1; ret\ng: mov x0, 2; ret', symbol: 'f' });
  await page.fill('#declaration', 'int g(void)');
  await shows('#summary', 'The result is 2');
  expect(await valueOf('#symbol')).toBe('g');
  await page.selectOption('#symbol', 'f');
  await shows('#summary', 'The result is 1');
  expect(await valueOf('#declaration')).toBe('');
});

test('a file that is dropped on the editor opens', async () => {
  await open();
  await drop('.cm-content', 'both.a', programFixture('both.a'));
  await shows('#symbol option', 'blend');
  await page.click('#close');
  await shows('#summary', 'No error');
  expect(await codeInEditor()).toBe(EXAMPLE_FUNCTION.code);
});

test('the page says what it is, and copies its link', async () => {
  await open();
  await shows('#about', 'Runs Arm64 vector code');
  await type('mov x0, 77');
  await page.click('#copy');
  await shows('#notice', 'copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(new URLSearchParams(new URL(link).hash.slice(1)).get('code')).toBe('mov x0, 77');
});

test('a search puts the very name first', async () => {
  const names = ['a_mix', 'b', 'c', 'Mix', 'mix_2', 'mix', 'z'];
  await open();
  await choose(['all.s', names.map((name) => `${name}: ret`).join('\n')]);
  await page.fill('#search', 'mix');
  expect(await texts('#symbol option')).toEqual(['mix', 'Mix', 'mix_2', 'a_mix']);
});

test('the editor follows the step, and the ret that was added is neither counted nor listed', async () => {
  await open({ code: Array.from({ length: 200 }, (_, line) => `mov x0, ${line}`).join('\n') });
  await shows('#summary', /^200 instructions ran.$/);
  expect(await page.locator('#listing tr').count()).toBe(201);
  await page.locator('#step').fill('150');
  await shows('.current-line', 'mov x0, 150');
  const [line, editor] = await Promise.all(
    ['.current-line', '#editor'].map((each) => page.locator(each).boundingBox()),
  );
  expect(line.y > editor.y && line.y + line.height < editor.y + editor.height).toBe(true);
});

test('every element of an output can be read and saved', async () => {
  const code = 'f: subs x1, x1, 1; strh w1, [x0, x1, lsl 1]; b.ne f; ret';
  const all = Uint16Array.from({ length: 5000 }, (_, at) => at);
  await open({ code, symbol: 'f', args: 'out:u16:5000 5000' });
  await shows('#summary', 'No error');
  const [first] = await texts('#plots code');
  await page.fill('#plots input', '2');
  expect(`${first} ${await texts('#plots code')}`).toBe(all.join(' '));
  const folder = newFolder();
  expect(readFileSync(await downloaded('text=Save as text', folder), 'utf8')).toBe(`${all.join('\n')}\n`);
  expect(readFileSync(await downloaded('text=Save as raw', folder))).toEqual(Buffer.from(all.buffer));
});

test('the example of SME draws its tile as a matrix, at each streaming length', async () => {
  await open();
  await page.selectOption('#examples', 'An outer product, in SME');
  await page.click('#listing button:has-text("fmopa")');
  await shows('.matrix caption', '→ za0.s');
  expect(await texts('.matrix td')).toEqual(
    [1, 2, 3, 4].flatMap((row) => [1, 4, 9, 16].map((each) => `${row * each}`)),
  );
  await page.selectOption('#svl', '512');
  await shows('.matrix th', 'row 15');
  expect(await texts('.finding')).toEqual([]);
});

test('a function downloads as a module that runs by itself', async () => {
  const folder = newFolder();
  await open({ vl: '512' });
  await shows('#summary', 'No error');
  const path = await downloaded('#download', folder);
  const script = `import { instantiate } from '${path}';
    const out = new Int16Array(3);
    instantiate().functions.mix(out, Int16Array.of(1, 30000, -30000), Int16Array.of(1000, 9000, -9000), 3);
    console.log(JSON.stringify([...out]));`;
  expect(runModule([], script, folder)).toEqual([708, 32767, -32768]);
  expect(readFileSync(await downloaded('text=Save its types', folder), 'utf8')).toContain('function instantiate');
  await page.selectOption('#examples', 'A Q15 mix');
  await page.click('#download');
  await shows('#notice', 'A module holds a function');
});
