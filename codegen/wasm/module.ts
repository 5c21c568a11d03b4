import { functionBody, type Statement } from './function-body.js';
import { I32, unsignedLeb } from './node.js';

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const [TYPES, IMPORTS, FUNCTIONS, EXPORTS, CODE] = [1, 2, 3, 7, 10];
const [FUNCTION_TYPE, FUNCTION_KIND, MEMORY_KIND] = [0x60, 0x00, 0x02];

const sized = (bytes: readonly number[]): number[] => unsignedLeb(bytes.length).concat(bytes);
const name = (text: string): number[] => sized([...text].map((letter) => letter.charCodeAt(0)));
const sectionOfOne = (id: number, entry: readonly number[]): number[] => [id].concat(sized([1].concat(entry)));

/** A module that imports `machine.memory`, and nothing else, and exports `run`, whose parameters are i32. */
export function moduleBytes(parameterCount: number, statements: readonly Statement[]): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    HEADER.concat(
      sectionOfOne(TYPES, [FUNCTION_TYPE, ...sized(new Array<number>(parameterCount).fill(I32)), 0]),
      sectionOfOne(IMPORTS, [...name('machine'), ...name('memory'), MEMORY_KIND, 0, 1]),
      sectionOfOne(FUNCTIONS, [0]),
      sectionOfOne(EXPORTS, [...name('run'), FUNCTION_KIND, 0]),
      sectionOfOne(CODE, sized(functionBody(parameterCount, statements))),
    ),
  );
}
