import { expect, test } from 'vitest';
import { EXAMPLES } from '../../playground/examples.js';
import { load } from '../../runtime/program/program.js';
import { programFixture } from '../support/compiled.js';
import { drop, open, page, shows, texts, url, usePlayground } from '../support/playground.js';
import { satlane } from '../support/processes.js';

usePlayground();

test('it steps both ways, marks lanes in their text, and a link brings the same view back', async () => {
  await open({ view: 'lanes' });
  await shows('#instruction', 'sqrdmulh');
  await page.click('#forward');
  expect(await texts('#lanes .saturated')).toEqual(['*32767', '*-32768', '*-32768']);
  await page.selectOption('#format', 'hex');
  await page.getByLabel('Values').first().fill('0x7fff');
  await shows('#lanes tr', /^z0.h(7fff){8}$/);
  const link = page.url();
  const lanes = await texts('#lanes td');
  await page.click('#back');
  expect(await texts('.current-line')).toEqual(['sqrdmulh z1.h, z1.h, z7.h']);
  await page.goto('about:blank');
  await page.goto(link);
  await shows('#instruction', 'sqadd');
  expect(await texts('#lanes td')).toEqual(lanes);
});

test('every example runs, and the last turn of the loop has inactive lanes', async () => {
  await open();
  for (const [name, { code }] of Object.entries(EXAMPLES)) {
    await page.selectOption('#examples', name);
    await shows('#instruction', /^(?:\w+:)? *([a-z]+)\b/m.exec(code)[1]);
    await page.locator('#busy').waitFor({ state: 'hidden' });
    expect(await texts('#message')).toEqual(['']);
  }
  await page.selectOption('#examples', 'A predicated loop tail');
  await shows('#instruction', 'adrp');
  await page.locator('#step').fill('12');
  expect(await texts('#lanes .result td')).toEqual(['32766', '*32767', '-32768', ...new Array(5).fill('(0)')]);
});

test('an error is marked in its place, and an endless loop can be stopped', async () => {
  await open({ code: 'nop\nsqadd z0.h, z1.h, z2.s' });
  await shows('#message', 'Line 2: ');
  expect(await texts('.cm-lintRange-error')).toEqual(['z2.s']);
  await page.locator('.cm-content').fill('1: b 1b');
  await shows('#position', 'of the first 1000');
  await page.click('#stop');
  await shows('#message', 'Stopped');
  await page.locator('.cm-content').fill('mov x0, 42');
  await shows('#lanes td', '42');
});

test.each([360, 1280])('at VL 2048 every lane fits a width of %i', async (width) => {
  await open({ vl: '2048' }, { width, height: 720 });
  await page.selectOption('#examples', 'A widening multiply');
  await shows('#instruction', 'sqdmullb');
  expect(await texts('#lanes .result td')).toHaveLength(64);
  const overflowing = () =>
    [...document.querySelectorAll('html, #lanes, #lanes td')].filter((each) => each.scrollWidth > each.clientWidth)
      .length;
  expect(await page.evaluate(overflowing)).toBe(0);
});

test('a dropped archive is inspected and plotted', async () => {
  await open();
  await drop('body', 'both.a', programFixture('both.a'));
  await page.selectOption('#symbol', 'blend');
  await page.fill('#arguments', 'out:u8:8 random:u8:1024 sine:u8:1024 37');

  await shows('.finding', 'past the end of argument 0');
  expect((await texts('figcaption')).map((text) => text.split(':')[0])).toEqual([
    'Argument 0, output',
    'Argument 1, input',
    'Argument 2, input',
  ]);
  expect(await texts('#listing tr')).toHaveLength(1 + load(programFixture('both.a')).listing('blend').length);
});

test('the names of files and symbols stay text', async () => {
  const MARKUP = '<b id=x>';
  const object = Buffer.from(
    programFixture('neon.o').toString('latin1').replaceAll('requantise', `${MARKUP}ab`),
    'latin1',
  );
  await open({ view: 'function', symbol: `${MARKUP}ab`, args: MARKUP });
  await page.setInputFiles('#file', { name: MARKUP, mimeType: 'text/html', buffer: object });
  await shows('#message', `"<b" is no number`);
  await page.fill('#arguments', 'null null null 99');

  await shows('#message', `at ${MARKUP}ab+`);
  expect([await texts('#file-name'), await page.locator('#x').count()]).toEqual([[MARKUP], 0]);
});

test('a call on arrays is stepped from any instruction, also past the first thousand steps', async () => {
  await open();
  await shows('#summary', 'No error');
  await page.fill('#arguments', 'out:i16:4000 sine:i16:4000 sine:i16:4000 4000');
  await shows('#position', 'of the first 1000');
  await page.click('#listing button:has-text("sqadd")');
  await shows('#instruction', 'sqadd');
  await page.click('#listing button:has-text("ret")');
  await shows('#position', '1 of 1 from mix+0x30');
  const link = page.url();
  await page.goto('about:blank');
  await page.goto(link);
  await shows('#instruction', 'ret');
});

test('floats show as floats, and a fault does not look like saturation', async () => {
  await open();
  await shows('#listing .saturated', '%');
  const colourOf = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((each) => getComputedStyle(each).backgroundColor);
  const saturation = await colourOf('#listing .saturated');
  await page.selectOption('#examples', 'A float kernel with a fault');
  await shows('.finding.error', 'v1 (z1), which nothing has set');
  expect(await colourOf('.finding.error')).not.toBe(saturation);
  await page.click('#forward');
  await shows('#lanes td', '0.4702282');
});

test('a released link opens with both its code and its call', async () => {
  await open({
    view: 'function',
    vl: '256',
    code: 'add x0, x1, 1',
    set: 'x1=41',
    step: '0',
    format: 'auto',
    symbol: 'mix',
    args: 'out:i16:2 i16:30000,1 random:i16:2 2',
  });
  await shows('#summary', 'No error');
  expect(await texts('#plots code')).toEqual([expect.any(String), '30000 1', '-179 -5972']);
  await page.selectOption('#examples', 'The rest of the link');
  await shows('#lanes .result td', '42');
});

test('the functions of a file are sorted, and a search narrows them', async () => {
  await open();
  await page.setInputFiles('#file', {
    name: 'both.a',
    mimeType: 'application/octet-stream',
    buffer: programFixture('both.a'),
  });
  await shows('#symbol option', 'blend');
  const names = await texts('#symbol option');
  expect(names).toEqual(
    [...load(programFixture('both.a')).symbols].sort(new Intl.Collator('en', { numeric: true }).compare),
  );
  await page.fill('#search', 'QUANT');
  expect(await texts('#symbol option')).toEqual(['requantise']);
});

test('the server gives its own files alone, and names a port that is taken', async () => {
  expect((await fetch(`${url}..%2fcli.js`)).status).toBe(404);
  expect(satlane(['playground', '--port', new URL(url).port]).stderr).toContain('address already in use');
});
