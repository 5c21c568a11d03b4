// The parts of ZA that a user names, or an instruction does.

import { floatTypeOf } from '../../codegen/float-formats.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { matrixOf } from '../../codegen/isa/uses.js';
import { ZA_ON } from '../../codegen/register-file.js';
import { SatlaneError } from '../errors/error.js';
import { vectorsOfMatrix } from '../reference/rare/matrix.js';
import type { ReferenceState } from '../reference/state.js';
import { countTo } from '../support/lists.js';
import type { RegisterName } from './register-names.js';

/** The live bytes of each element, row by row. */
export type Elements = readonly (readonly Uint8Array[])[];

/** The tiles of one size take turns in the rows of ZA. */
export function elementsOfTile({ sme }: ReferenceState, { text, number, bits }: RegisterName): Elements {
  if (!sme || !(sme.mode() & ZA_ON))
    throw new SatlaneError('ARGUMENT', `there is no ${text} while ZA is off: \`smstart\` or svcr=3 turns it on`);
  const size = bits / 8;
  const side = countTo(sme.svl / bits);
  return side.map((row) =>
    side.map((column) => sme.za(size * row + number).subarray(size * column, size * (column + 1))),
  );
}

export interface MatrixPart extends Pick<RegisterName, 'text' | 'float'> {
  readonly elements: Elements;
}

/** Undefined for a list of tiles, which is only ever zeroed. */
export function partOfMatrix(state: ReferenceState, instruction: Instruction): MatrixPart | undefined {
  const { form } = instruction;
  const { view, print, bits } = matrixOf(form);
  if (view === 'tiles') return undefined;
  return {
    text: view === 'table' ? 'zt0' : print(instruction, 0n).replace(/[{}]/g, ''),
    float: form.operation.float && floatTypeOf(bits),
    elements: vectorsOfMatrix({ instruction, state, address: 0n }),
  };
}
