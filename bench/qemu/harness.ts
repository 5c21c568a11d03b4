import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { State } from '../../runtime/checking/state.js';
import { ARCHITECTURE, crossTool, runTool } from './toolchain.js';

export interface QemuJob {
  /** Runs once, before the loop. x1 points at `data`. */
  readonly setup?: readonly number[];
  /** Runs `times` times. */
  readonly words: readonly number[];
  readonly times?: number;
  readonly before: State;
  readonly data?: Uint8Array;
}

export interface QemuResult {
  readonly after: State;
  readonly data: Uint8Array;
  /** Measured inside the emulated process. */
  readonly nanoseconds: number;
}

const COUNT_DOWN = 0xf1000400; // subs x0, x0, #1
const RETURN = 0xd65f03c0;
const branchBackIfNotZero = (words: number): number => (0x54000001 | ((-words & 0x7ffff) << 5)) >>> 0;
const REPLY_HEADER_BYTES = 16;

/** One long-lived `qemu-aarch64` process. Jobs must be awaited one at a time. */
export class Qemu {
  private readonly folder = mkdtempSync(join(tmpdir(), 'satlane-qemu-'));
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly output: AsyncIterator<Buffer>;

  constructor() {
    const program = join(this.folder, 'harness');
    const source = fileURLToPath(new URL('harness.c', import.meta.url));
    runTool(crossTool('gcc'), ['-O1', '-static', ARCHITECTURE, source, '-o', program]);
    this.child = spawn('qemu-aarch64', ['-cpu', 'max', program], {
      stdio: ['pipe', 'pipe', 'inherit'],
      cwd: this.folder,
    });
    this.output = this.child.stdout[Symbol.asyncIterator]();
  }

  static version(): string {
    return /\d+(\.\d+)+/.exec(runTool('qemu-aarch64', ['--version']).stdout)?.[0] ?? 'unknown';
  }

  async run({ setup = [], words, times = 1, before, data = new Uint8Array() }: QemuJob): Promise<QemuResult> {
    const code = [...setup, ...words, COUNT_DOWN, branchBackIfNotZero(words.length + 1), RETURN];
    const request = Uint32Array.from([
      before.z.length / 32,
      4 * code.length,
      data.length,
      times,
      Number(before.qc),
      ...code,
    ]);
    this.child.stdin.write(Buffer.concat([new Uint8Array(request.buffer), before.z, before.p, data]));
    const pStart = REPLY_HEADER_BYTES + before.z.length;
    const dataStart = pStart + before.p.length;
    const reply = await this.receive(dataStart + data.length);
    return {
      after: {
        z: reply.subarray(REPLY_HEADER_BYTES, pStart),
        p: reply.subarray(pStart, dataStart),
        qc: reply.readDoubleLE(8) !== 0,
      },
      data: reply.subarray(dataStart),
      nanoseconds: reply.readDoubleLE(0),
    };
  }

  close(): void {
    this.child.stdin.end();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async receive(bytes: number): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for (let received = 0; received < bytes; received += chunks[chunks.length - 1].length) {
      const next = await this.output.next();
      if (next.done) throw new Error('QEMU stopped before it replied');
      chunks.push(next.value);
    }
    return Buffer.concat(chunks);
  }
}
