import { decodeUtf8 } from '../support/text.js';

/** Names that each end with a zero byte. Decoding all at once is many times faster than one by one. */
export class StringTable {
  /** Undefined where an offset in bytes is not one in characters. */
  private readonly text: string | undefined;

  constructor(private readonly bytes: Uint8Array) {
    const text = decodeUtf8(bytes);
    this.text = text.length === bytes.length ? text : undefined;
  }

  at(offset: number): string {
    const { text, bytes } = this;
    const end = text === undefined ? bytes.indexOf(0, offset) : text.indexOf('\0', offset);
    return end < 0 ? '' : (text?.slice(offset, end) ?? decodeUtf8(bytes.subarray(offset, end)));
  }
}
