// Loads and stores. A vector is loaded piece by piece when it is read, so a store must know what it overwrites.
import { ZERO_BYTE, type Access, type Value } from '../../ir/value.js';
import { countTo } from '../../lift/frame.js';
import { SEGMENT_BYTES } from '../../register-file.js';
import { add, sign } from '../arithmetic.js';
import { constant, load, viewOf, type Expr } from '../expression.js';
import type { Lane } from '../operations/lane.js';
import type { Statement } from '../printer.js';
import type { Write } from '../strategy.js';
import { fetched, shuffled, type Extension, type Vector } from './vector.js';

interface Loaded {
  readonly value: Expr;
  readonly address: Expr;
  readonly start: number;
  readonly end: number;
}

/** The loads and stores of one block. */
export class Accesses {
  /** What each load has read so far. Those of registers are filed by segment. */
  private readonly loads = new Map<number | 'memory', Loaded[][]>();

  /** `scaled` counts an address of the register file in elements of some bytes. */
  constructor(private readonly scaled: (address: Expr, bytes: number) => Expr) {}

  /** Gives a function that reads any part of what is loaded here. */
  load(address: Expr, access: Access): (offset: number, bytes: number, signed: Extension) => Expr {
    const loaded: Loaded[] = [];
    const key = keyOf(access);
    const earlier = this.loads.get(key) ?? [];
    this.loads.set(key, earlier);
    earlier.push(loaded);
    return (offset, bytes, signed) => {
      const start = access.offset + offset;
      const value = load(viewOf(bytes, signed ?? true), this.index(address, access, start, bytes), arrayOf(access));
      // An indexed element lies at an offset that only the run knows, so any store to its segment may overwrite it.
      loaded.push({
        address,
        value,
        start: access.repeats ? access.offset : start,
        end: access.repeats ? Infinity : start + bytes,
      });
      return value;
    };
  }

  store(address: Expr, access: Access, pieces: readonly Write[]): (Statement & { kind: 'store' })[] {
    const isMemory = arrayOf(access) === 'memory';
    const earlier = [...(this.loads.get(keyOf(access)) ?? [])];
    if (isMemory) this.loads.delete('memory');
    const isUnchanged = ({ offset, bytes, value }: Write): boolean =>
      earlier.some((loaded) =>
        loaded.some(
          (each) =>
            each.value === value &&
            each.address === address &&
            each.start === access.offset + offset &&
            each.end === each.start + bytes,
        ),
      );
    return pieces
      .filter((piece) => access.space === 'memory' || !isUnchanged(piece))
      .map(({ offset, bytes, value }, index) => {
        const start = access.offset + offset;
        const overlaps = (each: Loaded): boolean => isMemory || (each.start < start + bytes && start < each.end);
        return {
          kind: 'store',
          target: load(viewOf(bytes, true), this.index(address, access, start, bytes), arrayOf(access)),
          value,
          clobbers() {
            const found: Expr[] = [];
            if (!isMemory || index === 0)
              for (const loaded of earlier) for (const each of loaded) if (overlaps(each)) found.push(each.value);
            return found;
          },
        };
      });
  }

  /** For a call, which may overwrite anything. */
  barrier(): Statement {
    const earlier = [...this.loads.values()].flat();
    this.loads.clear();
    return { kind: 'barrier', clobbers: () => earlier.flat().map(({ value }) => value) };
  }

  private index(address: Expr, access: Access, start: number, bytes: number): Expr {
    return arrayOf(access) === 'memory' ? add(address, start) : add(this.scaled(address, bytes), start / bytes);
  }
}

const arrayOf = ({ space, port }: Access): string | undefined =>
  port === undefined ? (space === 'memory' ? space : undefined) : `port${port}`;
const keyOf = (access: Access): number | 'memory' => (arrayOf(access) === 'memory' ? 'memory' : access.offset >> 4);

export function loadedVector(read: ReturnType<Accesses['load']>, { bytes: size, repeats }: Access): Vector {
  const part = fetched(read);
  if (size === SEGMENT_BYTES) return part;
  return shuffled(
    [part],
    countTo(SEGMENT_BYTES).map((index) => (repeats || index < size ? index % size : ZERO_BYTE)),
  );
}

export function loadedWords(read: ReturnType<Accesses['load']>, { type, signed }: Value, { bytes }: Access): Lane {
  const low = read(0, Math.min(bytes, 4), signed);
  return type === 'i32' ? [low] : [low, bytes === 8 ? read(4, 4, true) : signed ? sign(low) : constant(0)];
}
