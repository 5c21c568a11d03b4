// The playground in a browser, served by the built command.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from './browser.js';
import { CLI } from './processes.js';

export let url, page;
let browser, server, complaints;

/** Call at the top of a test file. A test fails if its page logs an error, or asks another host for anything. */
export function usePlayground() {
  beforeAll(async () => {
    server = spawn(process.execPath, [CLI, 'playground', '--port', '0', '--json']);
    ({ url } = JSON.parse((await once(server.stdout, 'data'))[0]));
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    server.kill();
  });
  afterEach(async () => {
    await page?.close();
    expect(complaints ?? []).toEqual([]);
  });
}

export async function open(state = {}, viewport = { width: 1280, height: 720 }) {
  page = await browser.newPage({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on(
    'request',
    (request) =>
      request
        .url()
        .replace(/^blob:/, '')
        .startsWith(url) || complaints.push(request.url()),
  );
  await page.goto(`${url}#${new URLSearchParams(state)}`);
}

export const texts = (selector) => page.locator(selector).allTextContents();
export const shows = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
export const type = (code) => page.locator('.cm-content').fill(code);

/** Each is a name and its contents. */
export const choose = (...files) =>
  page.setInputFiles(
    '#file',
    files.map(([name, contents]) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) })),
  );

export const drop = (selector, name, contents) =>
  page.locator(selector).evaluate(
    (target, [own, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], own));
      target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...contents]],
  );

/** Gives the path of what a click downloads, once that is in a folder. */
export async function downloaded(selector, folder) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator(selector).first().click()]);
  const path = `${folder}/${download.suggestedFilename()}`;
  await download.saveAs(path);
  return path;
}
