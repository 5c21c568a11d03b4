// Rows of instructions on groups of two or four registers. Capitals in a template stand for bits that differ by form:
// S for those of the size, G for the one that is 1 in a group of four, and D, N and M for the lowest bit of a register
// field, which a group of four lacks. Each mnemonic has its own code in the `o` bits.

import { LANE_SIZES } from '../../lanes.js';
import { from } from '../../shapes.js';
import type { Selectors } from '../../formats/sve.js';
import type { Feature, Format, LaneBits, LaneSource, Operand, Operation, Row } from '../../types.js';

export interface Template {
  readonly pattern: string;
  readonly sizes: Selectors;
  /** By default 2 and 4 where the pattern has a G, and otherwise 1. */
  readonly counts?: readonly number[];
  readonly sources?: readonly LaneSource[];
  readonly feature?: Feature;
  operands(bits: LaneBits, count: number): Operand[];
}

const VARYING = /[SGDNM]/g;

export function filled(pattern: string, letter: string, code: string): string {
  let next = 0;
  return pattern.replaceAll(letter, () => code[next++]);
}

function formatOf({ pattern, sizes, counts = pattern.includes('G') ? [2, 4] : [1], ...template }: Template): Format {
  const variants: Format['variants'] = () =>
    LANE_SIZES.flatMap((bits) =>
      (sizes[bits] === undefined ? [] : counts).map((count) => ({
        selector: filled((pattern.match(VARYING) ?? []).join(''), 'S', sizes[bits] as string)
          .replace('G', count === 4 ? '1' : '0')
          .replace(/[DNM]/g, (field) => (count === 4 ? '0' : field.toLowerCase())),
        operands: template.operands(bits, count),
      })),
    );
  return { isa: 'sve', shape: from(...(template.sources ?? [])), variants };
}

export type Codes = Readonly<Record<string, readonly [code: string, operation: Operation]>>;

export function rowsOf(template: Template, codes: Codes): Row[] {
  const format = formatOf(template);
  return Object.entries(codes).map(([mnemonic, [code, operation]]) => [
    mnemonic,
    filled(template.pattern.replace(VARYING, 'x'), 'o', code),
    format,
    operation,
    template.feature ?? 'sme2',
  ]);
}

export const rowOf = (mnemonic: string, template: Template, operation: Operation): Row =>
  rowsOf(template, { [mnemonic]: ['', operation] })[0];

/** For an instruction of SVE2.1 that SME or SME2 has too. */
export const alsoOf = (isAlsoOf: 'sme' | 'sme2', rows: readonly Row[]): Row[] =>
  rows.map(([mnemonic, pattern, format, operation]) => [
    mnemonic,
    pattern,
    format,
    { ...operation, isAlsoOf },
    'sve2p1',
  ]);
