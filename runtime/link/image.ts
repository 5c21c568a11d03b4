// Where the objects of a program lie. Its image lies between the stack and the heap.
// In the image each object has its code, its veneers, its data and its global offset table side by side, so that short
// references reach them. Large data, named sections and thread-local data follow all objects.

import { STACK_ADDRESS, STACK_BYTES } from '../../codegen/memory-map.js';
import { SatlaneError } from '../errors/error.js';
import { checkImageBytes } from '../errors/limits.js';
import { addTo } from '../support/lists.js';
import { alignUp, lastAtMost } from '../support/numbers.js';
import {
  isCIdentifier,
  isLarge,
  isLinked,
  NO_RELOCATIONS,
  type Contents,
  type ObjectFile,
  type Section,
} from './object.js';

const LEAST_STACK_BYTES = 1 << 20;

export const VENEER_BYTES = 16;
/** An entry of a global offset table may be a pair of words, for thread-local data. */
const ENTRY_BYTES = 16;
const PAGE_BYTES = 4096;

/** glibc keeps its thread's record below the thread pointer. Android keeps its stack guard among the words above. */
const THREAD_RECORD_BYTES = 2048;
const ANDROID_SLOTS_BYTES = 64;
const CONTROL_BLOCK_BYTES = 16;

export interface Placed {
  readonly file: ObjectFile;
  readonly base: number;
  readonly end: number;
  /** The start of its global offset table. */
  readonly table: number;
  /** These are known once its contents have been needed. The sections are those near its base, in ascending order. */
  sections?: Section[];
  veneers?: Section;
}

interface Span {
  readonly start: number;
  readonly end: number;
  sections(): readonly Section[];
}

/** The sections of one name. Those of an archive's members join only when the member is linked. */
interface NamedRun {
  readonly start: number;
  next: number;
  readonly sections: Section[];
}

const isNamed = ({ name, kind }: Section): boolean => kind !== 'threadLocal' && isCIdentifier(name);
const isApart = (section: Section): boolean =>
  section.kind === 'threadLocal' ||
  isNamed(section) ||
  (section.kind !== 'code' && isLarge(section.size, section.alignment));

export class Image {
  readonly stackTop: number;
  readonly threadPointer: number;
  readonly end: number;
  private readonly placed = new Map<ObjectFile, Placed>();
  private readonly spans: Span[] = [];
  private readonly named = new Map<string, NamedRun>();
  private next: number;

  constructor(readonly files: readonly ObjectFile[]) {
    const fixed = files.filter(({ fixedAddress }) => fixedAddress !== undefined);
    if (fixed.length > 1)
      throw new SatlaneError('ARGUMENT', 'two executables cannot be linked together: load each on its own');
    const first = fixed[0]?.fixedAddress ?? STACK_ADDRESS + STACK_BYTES;
    if (first < STACK_ADDRESS + LEAST_STACK_BYTES)
      throw new SatlaneError(
        'UNSUPPORTED',
        `the executable must lie at 0x${first.toString(16)}, where the stack is: link it with -pie`,
      );
    this.next = this.stackTop = first;
    for (const file of [...fixed, ...files.filter((each) => !fixed.includes(each))]) this.reserve(file);

    const apart = files.flatMap((file) =>
      file.footprint.isPlain ? [] : this.contentsOf(file).sections.filter(isApart),
    );
    this.reserveNamed(apart.filter(isNamed));
    this.threadPointer = this.layOutThread(apart.filter(({ kind }) => kind === 'threadLocal'));
    for (const section of apart
      .filter((each) => each.kind !== 'threadLocal' && !isNamed(each) && each.offset === undefined)
      .sort((a, b) => a.size - b.size))
      this.addSpan(section, this.take(section.size, section.alignment));
    this.end = alignUp(this.next, PAGE_BYTES);
  }

  placeOf(file: ObjectFile): Placed {
    return this.placed.get(file) as Placed;
  }

  /** A file's contents, whose sections then have their addresses. */
  contentsOf(file: ObjectFile): Contents {
    const placed = this.placeOf(file);
    if (!placed.sections) this.layOut(placed);
    return file.contents();
  }

  sectionAt(address: number): Section | undefined {
    const span = lastAtMost(this.spans, ({ start }) => start, address);
    const section =
      span && address < span.end ? lastAtMost(span.sections(), (each) => each.address, address) : undefined;
    return section && address < section.address + section.size ? section : undefined;
  }

  /** Gives a named section its address, after those of its name that have one. */
  join(section: Section): void {
    const run = section.address === 0 ? this.named.get(section.name) : undefined;
    if (!run) return;
    section.address = alignUp(run.next, section.alignment);
    run.next = section.address + section.size;
    if (section.size > 0) run.sections.push(section);
  }

  /** For `__start_NAME` and `__stop_NAME`. */
  sectionsNamed(name: string): { start: number; next: number; sections: readonly Section[] } | undefined {
    return this.named.get(name);
  }

  private take(bytes: number, alignment: number): number {
    const start = alignUp(this.next, alignment);
    checkImageBytes((this.next = start + bytes));
    return start;
  }

  private addSpan(section: Section, address: number): void {
    const sections = [section];
    section.address = address;
    if (section.size > 0) this.spans.push({ start: address, end: address + section.size, sections: () => sections });
  }

  private reserve(file: ObjectFile): void {
    const { bytes, alignment, veneers, entries } = file.footprint;
    const base = this.take(bytes + (veneers > 0 ? VENEER_BYTES * (veneers + 1) : 0), alignment);
    // Code may reach the table by an offset from its page.
    const table = this.take(ENTRY_BYTES * entries, ENTRY_BYTES);
    const placed: Placed = { file, base, table, end: this.next };
    this.placed.set(file, placed);
    if (table > base)
      this.spans.push({ start: base, end: table, sections: () => placed.sections ?? this.layOut(placed) });
  }

  private layOut(placed: Placed): Section[] {
    const { file, base } = placed;
    const { sections } = file.contents();
    let near = sections.filter((section) => section.kind !== 'threadLocal' && (isLinked(file) || !isApart(section)));
    if (!isLinked(file)) {
      const size = VENEER_BYTES * file.footprint.veneers;
      placed.veneers = {
        name: '.veneers',
        kind: 'code',
        size,
        alignment: VENEER_BYTES,
        bytes: new Uint8Array(),
        relocations: NO_RELOCATIONS,
        address: 0,
        file,
      };
      // Text keeps its order, by which a repeated name is told apart.
      const leads = ({ kind }: Section): boolean => kind === 'code' || Boolean(file.isText);
      near = [
        ...near.filter(leads),
        ...(size > 0 ? [placed.veneers] : []),
        ...near.filter((section) => !leads(section)),
      ];
    }
    let next = base;
    for (const section of near) {
      section.address = section.offset === undefined ? alignUp(next, section.alignment) : base + section.offset;
      // The gap keeps the code of a text from running on into its next section.
      next = section.address + section.size + (file.isText ? 4 : 0);
    }
    for (const section of sections) section.file = file;
    return (placed.sections = near.filter(({ size }) => size > 0));
  }

  private reserveNamed(sections: readonly Section[]): void {
    const byName = new Map<string, Section[]>();
    for (const section of sections) addTo(byName, section.name, section);
    for (const [name, members] of byName) {
      const bytes = members.reduce((sum, { size, alignment }) => sum + size + alignment, 0);
      const start = this.take(
        bytes,
        members.reduce((most, { alignment }) => Math.max(most, alignment), 1),
      );
      const run: NamedRun = { start, next: start, sections: [] };
      this.named.set(name, run);
      this.spans.push({ start, end: start + bytes, sections: () => run.sections });
      // Code can be listed before it is linked, so it needs its address now.
      for (const section of members) if (section.kind === 'code') this.join(section);
    }
  }

  /** An executable's own data must come first, since its code holds the offsets. Gives the thread pointer. */
  private layOutThread(sections: readonly Section[]): number {
    const isOfExecutable = ({ file }: Section): boolean => file?.role === 'executable';
    this.take(THREAD_RECORD_BYTES, 1);
    const pointer = this.take(
      CONTROL_BLOCK_BYTES,
      sections.reduce((most, { alignment }) => Math.max(most, alignment), 16),
    );
    for (const section of sections.filter(isOfExecutable))
      this.addSpan(section, this.take(section.size, section.alignment));
    this.next = Math.max(this.next, pointer + ANDROID_SLOTS_BYTES);
    for (const section of sections.filter((each) => !isOfExecutable(each)))
      this.addSpan(section, this.take(section.size, section.alignment));
    return pointer;
  }
}
