/**
 * The version of what a stored module relies on: its exports, the kernel names, the `Kernel` signature and the
 * register layout. A change to any of them needs a new version, and the runtime must keep reading the old ones.
 */
export const FORMAT_VERSION = 1;

/** Views of a machine's whole buffer. */
export interface Views {
  readonly i8: Int8Array;
  readonly u8: Uint8Array;
  readonly i16: Int16Array;
  readonly u16: Uint16Array;
  readonly i32: Int32Array;
  readonly i64: BigInt64Array;
}

/** Takes the values of `kernelArguments`. Returns nonzero when QC must be set. */
export type Kernel = (views: Views, d: number, n: number, m: number, g: number, imm: number) => number;

export function viewsOf(buffer: ArrayBuffer): Views {
  const whole = <View>(type: {
    new (buffer: ArrayBuffer, start: number, length: number): View;
    BYTES_PER_ELEMENT: number;
  }): View => new type(buffer, 0, Math.floor(buffer.byteLength / type.BYTES_PER_ELEMENT));
  return {
    i8: whole(Int8Array),
    u8: whole(Uint8Array),
    i16: whole(Int16Array),
    u16: whole(Uint16Array),
    i32: whole(Int32Array),
    i64: whole(BigInt64Array),
  };
}
