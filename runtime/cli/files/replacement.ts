import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const unfinished = new Set<string>();

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function cleanUpAtExit(): void {
  if (process.listeners('exit').includes(removeUnfinished)) return;
  process.on('exit', removeUnfinished);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      removeUnfinished();
      // With the listener gone the signal kills us, which tells a shell script to stop too.
      process.kill(process.pid, signal);
    });
  }
}

/** The file that writing to a path would reach, through symbolic links, whether or not it exists. */
function finalPath(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  const folder = realpathSync(dirname(path));
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? finalPath(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

/** A file that is written beside its target and takes its place only when complete. */
export class Replacement {
  readonly descriptor: number;
  readonly target: string;
  private readonly temporary: string;

  constructor(path: string) {
    this.target = finalPath(path);
    const existing = statSync(this.target, { throwIfNoEntry: false });
    if (existing) accessSync(this.target, constants.W_OK);
    this.temporary = join(dirname(this.target), `.satlane-${randomBytes(6).toString('hex')}.part`);
    cleanUpAtExit();
    this.descriptor = openSync(this.temporary, 'wx');
    unfinished.add(this.temporary);
    if (!existing) return;
    // Only root can give a file away, and others only to a group of their own.
    if (process.geteuid?.() === 0) fchownSync(this.descriptor, existing.uid, existing.gid);
    else if (process.getgroups?.().includes(existing.gid)) fchownSync(this.descriptor, -1, existing.gid);
    fchmodSync(this.descriptor, existing.mode);
  }

  commit(): void {
    fsyncSync(this.descriptor);
    closeSync(this.descriptor);
    renameSync(this.temporary, this.target);
    unfinished.delete(this.temporary);
  }
}
