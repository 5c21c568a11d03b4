import { SEGMENT_BYTES, zAddress } from '../layout.js';
import { add, extend, or, shiftLeft, shiftRight } from './arithmetic.js';
import { type Expr, load, variable, viewOf } from './expression.js';
import type { Statement } from './printer.js';
import type { Write } from './strategy.js';

interface Loaded {
  readonly value: Expr;
  readonly offset: number;
  readonly bytes: number;
}

/** An address in the current segment, counted in elements. `at8`, `at16` and `at32` hold the segment's offset. */
function inSegment(address: number, bytes: number): Expr {
  return add(variable(`at${bytes * 8}`, { min: 0, max: 0xff }), address / bytes);
}

/** One segment of a Z register during a fused block: results pass between instructions without being stored. */
export class CachedRegister {
  /** The write that each byte last came from. */
  private readonly pieces: (Write | undefined)[] = new Array<undefined>(SEGMENT_BYTES).fill(undefined);
  private readonly loaded: Loaded[] = [];
  private readonly known = new Map<number, Expr>();

  constructor(private readonly register: number) {}

  read(offset: number, bytes: number, signed: boolean): Expr {
    const key = offset * 16 + bytes * 2 + Number(signed || bytes === 4);
    const value = this.known.get(key) ?? this.assemble(offset, bytes, signed);
    this.known.set(key, value);
    return value;
  }

  write(piece: Write): void {
    this.pieces.fill(piece, piece.offset, piece.offset + piece.bytes);
    this.known.clear();
  }

  /** The stores that bring memory up to date. */
  flush(): Statement[] {
    const stores: Statement[] = [];
    for (let offset = 0; offset < SEGMENT_BYTES; offset++) {
      const piece = this.pieces[offset];
      if (!piece) continue;
      const intact = piece.offset === offset && this.isOnePiece(offset, piece.bytes);
      const bytes = intact ? piece.bytes : 1;
      const value = intact ? piece.value : this.read(offset, 1, true);
      const overlapping = this.loaded.filter(
        (each) => each.offset < offset + bytes && offset < each.offset + each.bytes,
      );
      const index = inSegment(zAddress(this.register) + offset, bytes);
      const clobbers = overlapping.map((each) => each.value);
      stores.push({ kind: 'store', view: viewOf(bytes, true), index, value, clobbers });
      offset += bytes - 1;
    }
    return stores;
  }

  private isOnePiece(offset: number, bytes: number): boolean {
    return this.pieces.slice(offset, offset + bytes).every((piece) => piece === this.pieces[offset]);
  }

  private assemble(offset: number, bytes: number, signed: boolean): Expr {
    if (!this.isOnePiece(offset, bytes)) {
      const half = bytes / 2;
      return or(this.read(offset, half, false), shiftLeft(this.read(offset + half, half, signed), half * 8));
    }
    const piece = this.pieces[offset];
    if (piece) return extend(shiftRight(piece.value, 8 * (offset - piece.offset)), bytes * 8, signed);
    const value = load(viewOf(bytes, signed), inSegment(zAddress(this.register) + offset, bytes));
    this.loaded.push({ value, offset, bytes });
    return value;
  }
}
