// Debian's arm64 libraries. They are downloaded once, without changing the machine, and never committed.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runTool } from '../qemu/toolchain.js';

const PACKAGES = [
  'libyuv-dev',
  'libyuv0',
  'libjpeg62-turbo-dev',
  'libwebp-dev',
  'libvpx-dev',
  'libx264-dev',
  'libavcodec-dev',
  'libjpeg62-turbo',
  'zlib1g-dev',
  'zlib1g',
  'liblz4-dev',
  'libzstd-dev',
  'libbz2-dev',
  'libopus-dev',
  'libopus0',
];
const CACHE = fileURLToPath(new URL(`../../node_modules/.cache/satlane/arm64-${PACKAGES.length}`, import.meta.url));

function download(): void {
  mkdirSync(dirname(CACHE), { recursive: true });
  const folder = mkdtempSync(`${CACHE}-`);
  try {
    for (const each of ['lists/partial', 'cache']) mkdirSync(join(folder, each), { recursive: true });
    writeFileSync(join(folder, 'status'), '');
    const settings = [
      'APT::Architecture=arm64',
      'APT::Architectures::=arm64',
      `Dir::State::Lists=${folder}/lists`,
      `Dir::State::status=${folder}/status`,
      `Dir::Cache=${folder}/cache`,
    ];
    for (const command of [['update'], ['download', ...PACKAGES]])
      runTool('apt-get', [...settings.flatMap((each) => ['-o', each]), ...command], '', folder);
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.deb')))
      runTool('dpkg-deb', ['-x', file, 'root'], '', folder);
    // Another process may have got there first.
    if (!existsSync(CACHE)) renameSync(join(folder, 'root'), CACHE);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Such as `libyuv.a`. */
export function libraryPath(name: string): string {
  if (!existsSync(CACHE)) download();
  const paths = ['usr/lib', 'lib'].map((folder) => join(CACHE, folder, 'aarch64-linux-gnu', name));
  return paths.find((path) => existsSync(path)) ?? paths[0];
}

/** For a compiler to find their headers. */
export function includeFlags(): string[] {
  if (!existsSync(CACHE)) download();
  return ['', 'aarch64-linux-gnu'].map((folder) => `-I${join(CACHE, 'usr/include', folder)}`);
}
