import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { GUEST_ADDRESS } from '../../codegen/memory-map.js';
import { FPSR, STATUS_REGISTERS, ZA_ON, ZT0_BYTES } from '../../codegen/register-file.js';
import { lengthIn, type State } from '../../runtime/verification/state.js';
import { ARCHITECTURE, crossTool, QEMU_FLAGS, qemuCommand, runTool } from './toolchain.js';

export interface QemuJob {
  /** They run from `CODE_ADDRESS` to their end. */
  readonly words: readonly number[];
  readonly before: State;
  /** Where the state's memory lies. By default, where a machine's heap does. */
  readonly address?: number;
}

export interface QemuResult {
  readonly after: State;
  /** QEMU has refused an instruction, and the state means nothing. */
  readonly isIllegal: boolean;
  /** Measured inside the emulated process. */
  readonly nanoseconds: number;
}

// The layout of harness.c.
const CONTEXT_ADDRESS = 0x10000;
const CONTEXT = {
  x30: 240,
  nzcv: 256,
  fpsr: 264,
  fpcr: 268,
  nanoseconds: 272,
  leave: 280,
  svcr: 288,
  tpidr2: 296,
  isIllegal: 312,
  bytes: 320,
};
const CODE_ADDRESS = 0x11004;

const loadX30 = (offset: number, index: number): number =>
  (0x5800001e | ((((CONTEXT_ADDRESS + offset - CODE_ADDRESS) / 4 - index) & 0x7ffff) << 5)) >>> 0;
const KEEP_X30 = 0xd51bd05e;
const JUMP_TO_X30 = 0xd61f03c0;
const COUNT_DOWN = 0xf1000400; // subs x0, x0, #1
const branchBackIfNotZero = (words: number): number => (0x54000001 | ((-words & 0x7ffff) << 5)) >>> 0;

/** Runs `setup` once and then `words` some times, counting in x0. x1 starts at the state's memory. */
export function repeating(
  words: readonly number[],
  times: number,
  before: State,
  setup: readonly number[] = [],
): QemuJob {
  const x = before.x.slice();
  x.set([BigInt(times), BigInt(GUEST_ADDRESS)]);
  return { words: [...setup, ...words, COUNT_DOWN, branchBackIfNotZero(words.length + 1)], before: { ...before, x } };
}

/** One long-lived QEMU process. Jobs must be awaited one at a time. */
export class Qemu {
  private readonly folder = mkdtempSync(join(tmpdir(), 'satlane-qemu-'));
  private child: ChildProcessByStdio<Writable, Readable, null>;
  private output: AsyncIterator<Buffer>;
  private unread: Buffer = Buffer.alloc(0);

  /** The static executable that it runs. */
  readonly program = join(this.folder, 'harness');

  /** `linked` are further arguments for the linker, such as archives. */
  constructor(linked: readonly string[] = []) {
    const { program } = this;
    const source = fileURLToPath(new URL('harness.c', import.meta.url));
    runTool(crossTool('gcc'), [
      '-O1',
      '-static',
      ARCHITECTURE,
      source,
      '-Wl,-Ttext-segment=0x40000000',
      ...linked,
      '-o',
      program,
    ]);
    this.child = this.start();
    this.output = this.child.stdout[Symbol.asyncIterator]();
  }

  /** With a new process, which has translated nothing. */
  restart(): void {
    this.child.stdin.end();
    this.child = this.start();
    this.output = this.child.stdout[Symbol.asyncIterator]();
  }

  private start(): ChildProcessByStdio<Writable, Readable, null> {
    return spawn(qemuCommand(), [...QEMU_FLAGS, this.program], {
      stdio: ['pipe', 'pipe', 'inherit'],
      cwd: this.folder,
    });
  }

  /** The address of each symbol that was linked. */
  symbols(): Map<string, bigint> {
    const rows = runTool(crossTool('nm'), ['--defined-only', this.program]).stdout.matchAll(/^(\w+) . (.+)$/gm);
    return new Map([...rows].map(([, address, name]) => [name, BigInt(`0x${address}`)]));
  }

  async run({ words, before, address = GUEST_ADDRESS }: QemuJob): Promise<QemuResult> {
    const { z, p, sme, memory = new Uint8Array() } = before;
    const { vl = z.length / 4, svl = 0 } = sme ?? {};
    const code = [loadX30(CONTEXT.x30, -1), ...words, KEEP_X30, loadX30(CONTEXT.leave, words.length + 1), JUMP_TO_X30];
    const request = Uint32Array.from([vl / 8, svl / 8, 4 * code.length, address, memory.length, ...code]);
    const context = BigUint64Array.of(
      ...before.x,
      BigInt(before.nzcv) << 28n,
      (BigInt(before.fpcr) << 32n) | BigInt(before.fpsr | (before.qc ? FPSR.QC : 0)),
      ...[0, 0, sme?.mode ?? 0, sme?.tpidr2 ?? 0, svl, 0].map(BigInt),
    );
    this.child.stdin.write(
      Buffer.concat([
        new Uint8Array(request.buffer),
        new Uint8Array(context.buffer),
        z,
        p,
        ...(sme ? [sme.zt0, sme.za] : []),
        memory,
      ]),
    );
    const reply = await this.receive(CONTEXT.bytes);
    const mode = reply.readUInt32LE(CONTEXT.svcr);
    const length = lengthIn({ vl, svl, mode });
    const vectors = { z: await this.receive(4 * length), p: await this.receive(length / 4) };
    const zt0 = await this.receive(mode & ZA_ON ? ZT0_BYTES : 0);
    const za = await this.receive(mode & ZA_ON ? (svl / 8) ** 2 : 0);
    const memoryAfter = await this.receive(memory.length);
    return {
      isIllegal: reply.readUInt32LE(CONTEXT.isIllegal) !== 0,
      after: {
        ...vectors,
        sme: sme && { vl, svl, mode, za, zt0, tpidr2: reply.readBigUInt64LE(CONTEXT.tpidr2) },
        qc: (reply.readUInt32LE(CONTEXT.fpsr) & FPSR.QC) !== 0,
        // QEMU's processor has further bits in both.
        fpcr: reply.readUInt32LE(CONTEXT.fpcr) & STATUS_REGISTERS.fpcr.mask,
        fpsr: reply.readUInt32LE(CONTEXT.fpsr) & STATUS_REGISTERS.fpsr.mask,
        x: before.x.map((_, register) => reply.readBigUInt64LE(8 * register)),
        nzcv: reply.readUInt32LE(CONTEXT.nzcv) >>> 28,
        memory: before.memory && memoryAfter,
      },
      nanoseconds: reply.readDoubleLE(CONTEXT.nanoseconds),
    };
  }

  close(): void {
    this.child.stdin.end();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async receive(bytes: number): Promise<Buffer> {
    const chunks = [this.unread];
    for (let received = this.unread.length; received < bytes; received += chunks[chunks.length - 1].length) {
      const next = await this.output.next();
      if (next.done) throw new Error('QEMU stopped before it replied');
      chunks.push(next.value);
    }
    const all = chunks.length > 1 ? Buffer.concat(chunks) : chunks[0];
    this.unread = all.subarray(bytes);
    return all.subarray(0, bytes);
  }
}
