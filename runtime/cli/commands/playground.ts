import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname, extname, join } from 'node:path';
import type { Command } from 'commander';
import { SatlaneError } from '../../errors/error.js';
import { attempt } from '../failure.js';
import { printJson, printLines } from '../files/descriptors.js';
import { addCommand, wholeNumber } from '../flags.js';

const LOOPBACK = '127.0.0.1';
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm',
};
/** The page can reach no other host. The editor writes its own styles. */
const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

function openBrowser(url: string): void {
  const opener = process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  // The address is printed too, for where there is no browser.
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

async function serve({ port, open, json }: { port: number; open: boolean; json?: boolean }): Promise<void> {
  if (port > 65535) throw new SatlaneError('ARGUMENT', `there is no port ${port}`);
  const folder = join(dirname(createRequire(import.meta.url).resolve('satlane/package.json')), 'dist/playground');
  // Read now, so that no request ever names a file.
  const files = new Map(
    readdirSync(folder).map((name) => [
      name === 'index.html' ? '/' : `/${name}`,
      { type: TYPES[extname(name)], body: readFileSync(join(folder, name)) },
    ]),
  );
  const server = createServer(({ url = '' }, response) => {
    const file = files.get(url.split('?')[0]);
    response.writeHead(file ? 200 : 404, {
      'content-type': (file?.type ?? 'text/plain').replace(/^text.*/, '$&; charset=utf-8'),
      'content-security-policy': POLICY,
      'x-content-type-options': 'nosniff',
    });
    response.end(file?.body ?? 'Not found');
  });
  await attempt(`listen on port ${port} (--port chooses another)`, () =>
    once(server.listen(port, LOOPBACK), 'listening'),
  );
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  await (json ? printJson({ url }) : printLines([`The playground is at ${url}`, 'Ctrl-C stops it.']));
  if (open && process.stdout.isTTY) openBrowser(url);
}

export function addPlayground(program: Command): void {
  addCommand(program, 'playground', 'Serves a page on this machine that steps through lanes and inspects functions.', [
    '--port 8000',
  ])
    .option('--port <number>', '0 takes any that is free', wholeNumber, 8128)
    .option('--no-open', 'starts no browser')
    .action(serve);
}
