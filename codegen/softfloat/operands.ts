// Between the bits of lanes and JavaScript's numbers. A NaN's payload would not survive those, so it is kept aside.

import { floatOperandAddress } from '../memory-map.js';
import { FPCR, FPSR } from '../register-file.js';
import { current, exponentOf, powerOfTwo, type Format } from './rounding.js';

export interface IntegerFormat {
  readonly bits: number;
  readonly least: number;
  /** One more than the largest. */
  readonly end: number;
}

export const NO_NAN = 0;
export const QUIET = 1;
export const SIGNALLING = 2;

const SIGN = 1 << 31;
const QUIET_BIT = 1 << 30;
const WORD = 2 ** 32;

/** Offsets count bytes from the first operand. */
export class Operands {
  /** The strongest kind of NaN that has been read since this was last cleared. The first of that kind wins. */
  nanKind = NO_NAN;
  /** Its sign, and under that its fraction. */
  private nanHigh = 0;
  private nanLow = 0;
  private readonly halfwords: Uint16Array;
  private readonly words: Int32Array;
  private readonly singles: Float32Array;
  private readonly doubles: Float64Array;

  constructor(buffer: ArrayBuffer) {
    const start = floatOperandAddress(0);
    this.halfwords = new Uint16Array(buffer, start, 24);
    this.words = new Int32Array(buffer, start, 12);
    this.singles = new Float32Array(buffer, start, 12);
    this.doubles = new Float64Array(buffer, start, 6);
  }

  readFloat(offset: number, format: Format): number {
    const { bits } = format;
    const value =
      bits === 32
        ? this.singles[offset >> 2]
        : bits === 64
          ? this.doubles[offset >> 3]
          : this.readShort(offset, format);
    if (value !== value) this.noteNan(offset, format);
    else if (current.fpcr & format.flushedBy && value !== 0 && Math.abs(value) < format.smallestNormal) {
      if (format.flushedBy === FPCR.FZ) current.raised |= FPSR.IDC;
      return value * 0;
    }
    return value;
  }

  /** All but the low word of a doubleword, which `lowWord` gives. Their sum is the integer. */
  readInteger(offset: number, { bits, least }: IntegerFormat): number {
    if (bits === 16) return least < 0 ? (this.halfwords[offset >> 1] << 16) >> 16 : this.halfwords[offset >> 1];
    const word = this.words[(offset >> 2) + (bits >> 6)];
    return (least < 0 ? word : word >>> 0) * (bits === 64 ? WORD : 1);
  }

  lowWord(offset: number, { bits }: IntegerFormat): number {
    return bits === 64 ? this.words[offset >> 2] >>> 0 : 0;
  }

  /** The value is one that the format holds. A NaN stands for the one that was read, or else for an invalid operation. */
  writeFloat(offset: number, laneBytes: number, value: number, format: Format): void {
    const { bits } = format;
    if (8 * laneBytes > bits) this.writeWords(offset, laneBytes, 0, 0);
    if (value !== value) this.writeNan(offset, format);
    else if (bits === 32) this.singles[offset >> 2] = value;
    else if (bits === 64) this.doubles[offset >> 3] = value;
    else this.halfwords[offset >> 1] = shortBits(value, format);
  }

  /** It is clamped, and a NaN is zero. */
  writeInteger(offset: number, laneBytes: number, value: number, { bits, least, end }: IntegerFormat): void {
    if (value >= end && bits === 64) return this.writeWords(offset, laneBytes, -1, end / WORD - 1);
    const clamped = value >= end ? end - 1 : value < least ? least : value;
    this.writeWords(offset, laneBytes, clamped | 0, Math.floor(clamped / WORD) | 0);
  }

  private writeWords(offset: number, laneBytes: number, low: number, high: number): void {
    if (laneBytes === 2) this.halfwords[offset >> 1] = low;
    else this.words[offset >> 2] = low;
    if (laneBytes === 8) this.words[(offset >> 2) + 1] = high;
  }

  private readShort(offset: number, { fractionBits, bias, isAlternative }: Format): number {
    const bits = this.halfwords[offset >> 1];
    const biased = (bits & 0x7fff) >> fractionBits;
    const fraction = bits & ((1 << fractionBits) - 1);
    const sign = bits & 0x8000 ? -1 : 1;
    if (biased === 2 * bias + 1 && !isAlternative) return fraction === 0 ? sign * Infinity : NaN;
    return (
      sign * (biased > 0 ? fraction | (1 << fractionBits) : 2 * fraction) * powerOfTwo(biased - bias - fractionBits)
    );
  }

  private noteNan(offset: number, { bits, fractionBits }: Format): void {
    const top = bits === 16 ? this.halfwords[offset >> 1] << 16 : this.words[(offset >> 2) + (bits >> 6)];
    const low = bits === 64 ? this.words[offset >> 2] : 0;
    const exponentBits = bits - 1 - fractionBits;
    const high = (top & SIGN) | ((top << exponentBits) & ~SIGN) | (low >>> -exponentBits);
    const kind = high & QUIET_BIT ? QUIET : SIGNALLING;
    if (kind <= this.nanKind) return;
    this.nanKind = kind;
    this.nanHigh = high;
    this.nanLow = low << exponentBits;
  }

  private writeNan(offset: number, { bits, fractionBits, isAlternative }: Format): void {
    const { nanKind } = this;
    if (nanKind !== QUIET || isAlternative) current.raised |= FPSR.IOC;
    if (isAlternative) return void (this.halfwords[offset >> 1] = (this.nanHigh & SIGN) >>> 16);
    const isDefault = nanKind === NO_NAN || (current.fpcr & FPCR.DN) !== 0;
    const high = isDefault ? QUIET_BIT : this.nanHigh | QUIET_BIT;
    const exponentBits = bits - 1 - fractionBits;
    const top = (high & SIGN) | (((SIGN | high) >> exponentBits) & ~SIGN);
    if (bits === 64)
      this.writeWords(offset, 8, isDefault ? 0 : (high << -exponentBits) | (this.nanLow >>> exponentBits), top);
    else this.writeWords(offset, bits >> 3, top >>> -bits, 0);
  }
}

function shortBits(value: number, { fractionBits, bias, smallestNormal }: Format): number {
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const size = Math.abs(value);
  if (size === Infinity) return sign | ((2 * bias + 1) << fractionBits);
  const exponent = size < smallestNormal ? 1 - bias : exponentOf(size);
  // The leading 1 of a normal number adds the last 1 to its exponent.
  return sign | (((exponent + bias - 1) << fractionBits) + size * powerOfTwo(fractionBits - exponent));
}
