import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from '../../codegen/caches.js';

export const ARCHITECTURE = '-march=armv9-a+i8mm+sha3+aes+sve2-bitperm+sve2-sha3+bf16+fp16fml+f32mm';
export const INSTALL_HINT =
  'On Debian or Ubuntu: apt-get install qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross binutils-aarch64-linux-gnu';

export const crossTool = (name: string): string => `aarch64-linux-gnu-${name}`;

const runs = (tool: string): boolean => spawnSync(tool, ['--version']).status === 0;

/** conda-forge's QEMU 10.2 where it is on the PATH, and else the system's. */
export const qemuCommand = once(() => (runs('qemu-execve-aarch64') ? 'qemu-execve-aarch64' : 'qemu-aarch64'));
export const QEMU_FLAGS = ['-cpu', 'max,pauth=off,sme_fa64=off'];

/** Debian's own GCC and binutils know neither SME2 nor SVE2.1. These are conda-forge's GCC 15 and binutils 2.45. */
export const newCrossTool = (name: string): string => `aarch64-conda-linux-gnu-${name}`;

export const qemuVersion = once(
  () => /\d+(\.\d+)+/.exec(runTool(qemuCommand(), ['--version']).stdout)?.[0] ?? 'unknown',
);

export function hasToolchain(): boolean {
  return [qemuCommand(), crossTool('gcc'), crossTool('as')].every(runs);
}

export function runTool(
  tool: string,
  args: readonly string[],
  input?: string,
  cwd?: string,
): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(tool, args, { input, cwd, encoding: 'utf8', maxBuffer: 1 << 30 });
  if (error) throw new Error(`cannot run ${tool} (${error.message}). ${INSTALL_HINT}`);
  if (status !== 0) throw new Error(`${tool} failed: ${stderr.slice(0, 2000)}`);
  return { stdout, stderr };
}

/** Of a library that comes with the cross compiler, such as `libm.a`. */
export const toolchainPath = (name: string): string =>
  runTool(crossTool('gcc'), [`-print-file-name=${name}`]).stdout.trim();

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'satlane-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The words that GNU as gives for a source, and its warnings. */
export function gnuAssemble(source: string, tool = crossTool): { words: number[]; warnings: string } {
  return inScratchFolder((folder) => {
    const object = join(folder, 'code.o');
    const binary = join(folder, 'code.bin');
    const { stderr } = runTool(tool('as'), [ARCHITECTURE, '-o', object], `${source}\n`);
    runTool(crossTool('objcopy'), ['-O', 'binary', '-j', '.text', object, binary]);
    return { words: [...new Uint32Array(new Uint8Array(readFileSync(binary)).buffer)], warnings: stderr };
  });
}
