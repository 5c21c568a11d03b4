// Copies sections into memory and relocates them, when a call first needs them.
import { R } from '../../codegen/isa/relocations.js';
import { describe } from '../errors/arguments.js';
import { SatlaneError } from '../errors/error.js';
import { limitMessage } from '../errors/limits.js';
import { readLane, writeLane } from '../reference/state.js';
import { damaged } from './elf-file.js';
import { STACK_ADDRESS, STUBS_ADDRESS, type Image, type Placed } from './image.js';
import { sectionAt, type Relocation, type Section } from './object.js';
import { PATCHES } from './relocations.js';
import { addressOf, type Symbols } from './symbols.js';

/** Runs in place of a function that the program lacks. */
export type HostFunction = () => void;

/** What an address outside the image stands for: a function of the host, or the reason why nothing can use it. */
export interface ImportStub {
  readonly name: string;
  readonly run?: HostFunction;
  readonly problem: string;
}

const STUB_BYTES = 16;
/** The addresses just below the stack are left free, to tell its overflow from an import stub. */
export const STUBS_END = STACK_ADDRESS - (128 << 10);

export class Linker {
  private readonly stubs: ImportStub[] = [{ name: 'the caller', problem: 'is not in memory' }];
  private readonly stubAddresses = new Map<string, number>();
  private readonly entries = new Map<bigint, bigint>();
  /** Code as it was linked. Instructions are fetched from here, so that nothing can rewrite them. */
  private readonly linked = new Map<Section, Int32Array | undefined>();
  /** Instructions whose relocations could not be applied. */
  readonly failures = new Map<number, SatlaneError>();
  /** Instructions that name a symbol which nothing defines. */
  readonly missing = new Map<number, ImportStub>();
  private readonly memory: Uint8Array;
  private readonly words: Int32Array;

  constructor(
    readonly image: Image,
    readonly symbols: Symbols,
    buffer: ArrayBuffer,
    private readonly hostFunction: (name: string) => HostFunction | undefined,
  ) {
    this.memory = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    // Any value will do that an overflow is unlikely to write.
    writeLane(this.memory.subarray(image.canary), 64, 0, 0x5a17_1a9e_c0de_ff00n);
  }

  stubAt(address: number): ImportStub | undefined {
    return this.stubs[Math.floor((address - STUBS_ADDRESS) / STUB_BYTES)];
  }

  /** Undefined where there is no code. */
  wordAt(address: number): number | undefined {
    const word = this.wordsFrom(address, 1)?.[0];
    return word === undefined ? undefined : word >>> 0;
  }

  /** Up to `most` words, as far as the end of their section. */
  wordsFrom(address: number, most: number): Int32Array | undefined {
    const object = address % 4 === 0 ? this.image.objectAt(address) : undefined;
    const section = object && sectionAt(object.file, address - object.base);
    if (!section?.isCode || !object) return undefined;
    if (!this.linked.has(section)) this.link(object, section);
    const first = (address >> 2) - ((object.base + section.offset + 3) >> 2);
    return this.linked.get(section)?.subarray(first, first + most);
  }

  /** Links a section, and all whose addresses it takes. Where it only branches can wait. */
  private link(first: Placed, section: Section): void {
    const pending = new Map<Section, Placed>();
    const need = (object: Placed, wanted: Section | undefined): void => {
      for (const each of object.file.isLinked ? object.file.sections : wanted ? [wanted] : []) {
        if (this.linked.has(each) || pending.has(each)) continue;
        pending.set(each, object);
        this.memory.set(each.bytes, object.base + each.offset);
      }
    };
    need(first, section);
    for (const [each, object] of pending) {
      for (const relocation of each.relocations()) {
        const { type, symbol, addend } = relocation;
        if (type === R.NONE) continue;
        const start = this.addressFor(object, relocation);
        const target = BigInt.asIntN(64, start + addend);
        const stub = this.stubAt(Number(start));
        if (stub && !stub.run) this.missing.set(object.base + relocation.offset, stub);
        // A symbol may lie at the very end of its section, and the addend may lead into it or away from it.
        for (const address of type === R.CALL || type === R.JUMP
          ? []
          : symbol
            ? [start, target, target - 1n]
            : [target]) {
          const owner = this.image.objectAt(Number(address));
          if (owner) need(owner, sectionAt(owner.file, Number(address) - owner.base));
        }
        this.relocate(object, relocation, type === R.IRELATIVE ? start : target);
      }
    }
    // Only now, so that a damaged file fails in the same way each time.
    for (const [each, { base }] of pending) {
      const start = base + each.offset;
      this.linked.set(
        each,
        each.isCode ? this.words.slice((start + 3) >> 2, (start + each.bytes.length) >> 2) : undefined,
      );
    }
  }

  private addressFor(object: Placed, { symbol, type, addend, offset }: Relocation): bigint {
    if (type === R.IRELATIVE) {
      const names = object.file.symbols
        .filter(({ kind, value }) => kind === 'indirect' && value === Number(addend))
        .map(({ name }) => name);
      return this.outside(
        names.find(this.hostFunction) ?? names[0] ?? 'an indirect function',
        'is chosen at start-up, and no constructor runs',
      );
    }
    if (!symbol) return BigInt(object.base);
    const isOwn = symbol.value !== undefined && (symbol.binding !== 'weak' || object.file.isLinked);
    const found = isOwn && type !== R.COPY ? [{ symbol, object }] : this.symbols.resolve(symbol.name);
    const { name } = symbol;
    if (found.length > 1)
      return this.stub(name, `is defined by both ${found[0].object.file.name} and ${found[1].object.file.name}`);
    if (found[0]?.symbol.kind === 'indirect')
      return this.outside(name, 'is chosen at start-up, and no constructor runs');
    if (found[0])
      return typeof found[0].symbol.value === 'bigint' ? found[0].symbol.value : BigInt(addressOf(found[0]));
    if (/^_?__stack_chk_guard$/.test(name)) return BigInt(this.image.canary);
    if (name === '_GLOBAL_OFFSET_TABLE_') return BigInt(this.image.table);
    // A weak symbol that nothing defines is null, and a call of it does nothing.
    if (symbol.binding === 'weak' && !this.hostFunction(name))
      return type === R.CALL || type === R.JUMP ? BigInt(object.base + offset + 4) : 0n;
    return this.outside(name, 'is not defined: load the object that has it, or give it in `imports`');
  }

  private outside(name: string, problem: string): bigint {
    const run = this.hostFunction(name);
    return this.stub(name, run ? 'is a function of the host, not data' : problem, run);
  }

  private stub(name: string, problem: string, run?: HostFunction): bigint {
    let address = this.stubAddresses.get(name);
    if (address === undefined) {
      address = STUBS_ADDRESS + STUB_BYTES * this.stubs.length;
      if (address >= STUBS_END)
        throw new SatlaneError(
          'LIMIT',
          limitMessage('the code', this.stubs.length - 1, 'undefined symbols', 'load what defines them'),
        );
      this.stubs.push({ name, problem, run });
      this.stubAddresses.set(name, address);
    }
    return BigInt(address);
  }

  private relocate({ file, base }: Placed, { offset, type, symbol }: Relocation, target: bigint): void {
    const place = base + offset;
    const patch = PATCHES.get(type);
    const section = sectionAt(file, offset);
    const room = section ? section.offset + section.size - offset : 0;
    if (room < (patch?.bytes ?? 1)) throw damaged('a relocation lies outside its section');
    const bytes = this.memory.subarray(place, place + room);
    const addresses = {
      target,
      place: BigInt(place),
      table: BigInt(this.image.table),
      entry: () => this.entryFor(target),
    };
    const value = patch?.apply(readLane(bytes, 8 * patch.bytes, 0), addresses);
    if (patch && value !== undefined) return writeLane(bytes, 8 * patch.bytes, 0, value);
    const name = symbol?.name ? describe(symbol.name) : 'a local symbol';
    const isThreadLocal = type >= 512 && type <= 1031;
    const problem = patch
      ? `cannot reach ${name}`
      : type === R.COPY
        ? `needs a copy of ${name} from a shared library`
        : `needs relocation ${type} of ${name}, which satlane lacks${isThreadLocal ? ': it has no thread-local storage' : ''}`;
    const lacks = isThreadLocal && !patch && type !== R.COPY ? 'thread-local storage' : undefined;
    if (section?.isCode)
      this.failures.set(place, new SatlaneError('UNSUPPORTED', { reason: `the instruction ${problem}`, lacks }));
    // Whatever follows this pointer gets the reason.
    else if (!patch && room >= 8) writeLane(bytes, 64, 0, this.stub(`a pointer at 0x${place.toString(16)}`, problem));
    else throw new SatlaneError('UNSUPPORTED', `data in ${file.name} ${problem}`);
  }

  private entryFor(target: bigint): bigint {
    const entry = this.entries.get(target) ?? BigInt(this.image.table + 8 * this.entries.size);
    if (entry >= this.image.end) throw damaged('it has relocations that only an object may have');
    this.entries.set(target, entry);
    writeLane(this.memory.subarray(Number(entry)), 64, 0, target);
    return entry;
  }
}
