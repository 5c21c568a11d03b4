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
const SOURCE_PACKAGES = ['zlib', 'lz4', 'bzip2', 'libzstd'];

const DEBIAN_KEYS = '/usr/share/keyrings/debian-archive-keyring.gpg';

const cachePath = (name: string): string =>
  fileURLToPath(new URL(`../../node_modules/.cache/satlane/${name}`, import.meta.url));

type Apt = (...args: string[]) => string;

/** Lets `fill` make `root` in a folder, with an apt of its own there, and keeps that root. */
function cached(name: string, fill: (folder: string, apt: Apt) => void): string {
  const path = cachePath(name);
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  const folder = mkdtempSync(`${path}-`);
  try {
    for (const each of ['lists/partial', 'cache', 'root']) mkdirSync(join(folder, each), { recursive: true });
    writeFileSync(join(folder, 'status'), '');
    const settings = [
      'APT::Architecture=arm64',
      'APT::Architectures::=arm64',
      `Dir::State::Lists=${folder}/lists`,
      `Dir::State::status=${folder}/status`,
      `Dir::Cache=${folder}/cache`,
    ].flatMap((each) => ['-o', each]);
    const apt: Apt = (...args) => runTool('apt-get', [...settings, ...args], '', folder).stdout;
    apt('update');
    fill(folder, apt);
    // Another process may have got there first.
    if (!existsSync(path)) renameSync(join(folder, 'root'), path);
    return path;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const binaries = (): string =>
  cached(`arm64-${PACKAGES.length}`, (folder, apt) => {
    apt('download', ...PACKAGES);
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.deb')))
      runTool('dpkg-deb', ['-x', file, 'root'], '', folder);
  });

/** The folder with the C of one of `SOURCE_PACKAGES`, as its authors released it. */
export function sourceFolder(name: string): string {
  const root = cached(`sources-${SOURCE_PACKAGES.length}`, (folder, apt) => {
    const [release] = apt('indextargets', '--format', '$(REPO_URI) $(RELEASE)', 'Label: Debian').split('\n');
    writeFileSync(join(folder, 'sources.list'), `deb-src [signed-by=${DEBIAN_KEYS}] ${release} main\n`);
    const sources = ['-o', `Dir::Etc::SourceList=${folder}/sources.list`, '-o', `Dir::Etc::SourceParts=${folder}/root`];
    apt(...sources, 'update');
    apt(...sources, 'source', '--download-only', ...SOURCE_PACKAGES);
    for (const file of readdirSync(folder).filter((each) => /\.orig\.tar\.\w+$/.test(each)))
      runTool('tar', ['-xf', file, '--strip-components=1', `--one-top-level=root/${file.split('_')[0]}`], '', folder);
  });
  return join(root, name);
}

/** Such as `libyuv.a`. */
export function libraryPath(name: string): string {
  const paths = ['usr/lib', 'lib'].map((folder) => join(binaries(), folder, 'aarch64-linux-gnu', name));
  return paths.find((path) => existsSync(path)) ?? paths[0];
}

/** For a compiler to find their headers. */
export const includeFlags = (): string[] =>
  ['', 'aarch64-linux-gnu'].map((folder) => `-I${join(binaries(), 'usr/include', folder)}`);
