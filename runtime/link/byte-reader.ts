import { decodeUtf8 } from '../support/text.js';

const LONGEST_LEB = 10;

/** Reads little-endian numbers in turn, and never past the end. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    private readonly cutShort: () => Error,
    public at = 0,
  ) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  take(length: number): Uint8Array {
    if (!(length >= 0 && this.at + length <= this.bytes.length)) throw this.cutShort();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /** Of up to eight bytes. A value past 2^53 is inexact. */
  unsigned(length: number): number {
    if (this.at + length > this.bytes.length) throw this.cutShort();
    let value = 0;
    for (let at = this.at + length - 1; at >= this.at; at--) value = 256 * value + this.bytes[at];
    this.at += length;
    return value;
  }

  unsignedLeb(): number {
    let value = 0;
    for (let count = 0; count < LONGEST_LEB; count++) {
      const byte = this.unsigned(1);
      value += (byte & 0x7f) * 2 ** (7 * count);
      if (byte < 0x80) return value;
    }
    throw this.cutShort();
  }

  signedLeb(): bigint {
    let value = 0n;
    for (let count = 0; count < LONGEST_LEB; count++) {
      const byte = this.unsigned(1);
      value |= BigInt(byte & 0x7f) << BigInt(7 * count);
      if (byte < 0x80) return BigInt.asIntN(Math.min(7 * count + 7, 64), value);
    }
    throw this.cutShort();
  }

  /** Up to a zero byte, which it passes. */
  string(): string {
    const bytes = this.take(this.bytes.indexOf(0, this.at) - this.at);
    this.at++;
    return decodeUtf8(bytes);
  }
}
