// A linked program as the compiler sees it when nothing has run yet.

import type { StaticCode } from '../../codegen/lift/ahead/reachable.js';
import { R } from '../../codegen/isa/relocations.js';
import { addressOf } from '../link/resolver.js';
import { isLinked, type ObjectFile, type Section } from '../link/object.js';
import { countTo } from '../support/lists.js';
import type { ProgramCode } from './code.js';
import { neverReturns, throughPlt } from './needs.js';
import type { Instruction } from '../../codegen/isa/types.js';
import { isIndirect } from '../../codegen/isa/uses.js';
import { readLane } from '../reference/state.js';

/** Where a section of an object has pointers. */
const placesInSection = ({ address, relocations }: Section): number[] =>
  countTo(relocations.length).flatMap((index) =>
    relocations.typeAt(index) === R.ABS64 ? address + relocations.offsetAt(index) : [],
  );

/** The same for a linked file. A slot of the PLT is left out, since only its own stub reads it. */
function placesInFile(file: ObjectFile, base: number): number[] {
  const contents = file.contents();
  if (file.fixedAddress === undefined)
    return [...(contents.dynamicRelocations?.() ?? [])].flatMap(({ type, offset }) =>
      type === R.JUMP_SLOT ? [] : base + offset,
    );
  // An executable at a fixed address needs no relocations, so any small number may be a pointer, even in a packed struct.
  const places: number[] = [];
  for (const { address, bytes, kind } of contents.sections) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at + 8 <= bytes.length; at += kind === 'code' ? 4 : 1)
      if (view.getUint32(at + 4, true) === 0 && view.getUint32(at, true) >= file.fixedAddress)
        places.push(address + at);
  }
  return places;
}

export function staticCodeOf(code: ProgramCode, buffer: ArrayBuffer): StaticCode {
  const { linker } = code;
  const { image, symbols } = linker;
  const view = new DataView(buffer);
  const scanned = new Set<Section | ObjectFile>();
  const functionAround: StaticCode['functionAround'] = (address) => {
    const owner = symbols.functionAt(address);
    const start = owner ? addressOf(owner) : 0;
    return owner && address < start + owner.symbol.size ? { start, end: start + owner.symbol.size } : undefined;
  };
  return {
    instructionAt: (address) => code.instructionAt(address),
    isCode: (address) => address % 4 === 0 && image.sectionAt(address)?.kind === 'code',
    functionAround,
    startsFunction(address) {
      const owner = symbols.functionAt(address);
      return (
        owner !== undefined &&
        addressOf(owner) === address &&
        (owner.symbol.kind === 'function' || owner.symbol.binding !== 'local')
      );
    },
    mayReturn(address) {
      const instruction = code.instructionAt(address) as Instruction;
      if (functionAround(address)?.end === address + 4) return false;
      const stub = isIndirect(instruction)
        ? undefined
        : linker.stubAt(throughPlt(code, view, address + Number(instruction.immediate)));
      return !stub || !neverReturns(stub.name);
    },
    read(address, bytes, isSigned) {
      if (address < image.stackTop || address + bytes > image.end) return undefined;
      const bits = readLane(new Uint8Array(buffer, address, bytes), 8 * bytes, 0);
      return Number(isSigned ? BigInt.asIntN(8 * bytes, bits) : bits);
    },
    takePointers() {
      const places = [...linker.loadedSections].flatMap((section) => {
        const file = section.file as ObjectFile;
        const part = isLinked(file) ? file : section;
        if (scanned.has(part)) return [];
        scanned.add(part);
        return isLinked(file) ? placesInFile(file, image.placeOf(file).base) : placesInSection(section);
      });
      const resolvers = linker.stubs.all.flatMap(({ run }) => run?.indirect?.resolver ?? []);
      return [...places.map((place) => Number(view.getBigUint64(place, true))), ...resolvers];
    },
  };
}
