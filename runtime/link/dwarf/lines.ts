// The line table, which says where in the source each instruction came from.

import { printable } from '../../errors/arguments.js';
import { countTo } from '../../support/lists.js';
import { lastAtMost } from '../../support/numbers.js';
import type { ByteReader } from '../byte-reader.js';
import { nextUnit, readerOf, readForm, unreadable, type DebugSections, type UnitShape } from './sections.js';

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** It holds up to the next row. One with no line ends a sequence. */
interface LineRow extends Partial<SourceLine> {
  readonly address: number;
}

const sourceLine = (file: string | undefined, line = 0): SourceLine | undefined =>
  file && line > 0 ? { file, line } : undefined;

const CONTENT = { path: 1, directory: 2 };

/** The first directory is the compiler's own, and is left out of a name. */
function fileNames(unit: ByteReader, shape: UnitShape, sections: DebugSections): string[] {
  const join = (name: string, directory: number, directories: readonly string[]): string =>
    printable(directory === 0 || name.startsWith('/') ? name : `${directories[directory]}/${name}`);
  if (shape.version < 5) {
    const directories = [''];
    const files = [''];
    for (let name = unit.string(); name; name = unit.string()) directories.push(name);
    for (let name = unit.string(); name; name = unit.string())
      files.push(join(name, countTo(3).map(() => unit.unsignedLeb())[0], directories));
    return files;
  }
  const table = (directories: readonly string[]): string[] => {
    const formats = countTo(unit.unsigned(1)).map(() => [unit.unsignedLeb(), unit.unsignedLeb()]);
    const count = unit.unsignedLeb();
    if (count > unit.bytes.length - unit.at) throw unreadable('it lists more files than it has room for');
    return countTo(count).map(() => {
      const entry = new Map(formats.map(([content, form]) => [content, readForm(unit, form, shape)]));
      return join(
        sections.text(entry.get(CONTENT.path), shape) ?? '',
        Number(entry.get(CONTENT.directory) ?? 0),
        directories,
      );
    });
  };
  return table(table([]));
}

const STANDARD = {
  extended: 0,
  copy: 1,
  advance: 2,
  advanceLine: 3,
  setFile: 4,
  advanceByConstant: 8,
  advanceByHalfword: 9,
};
const EXTENDED = { endSequence: 1, setAddress: 2 };

/** Adds the rows of one unit, and gives the names of its files. */
function readProgram(unit: ByteReader, shape: UnitShape, sections: DebugSections, rows: LineRow[]): string[] {
  if (shape.version === 5) unit.take(2);
  const programStart = unit.unsigned(shape.offsetBytes) + unit.at;
  const instructionBytes = unit.unsigned(1);
  unit.take(shape.version >= 4 ? 2 : 1);
  const [lineBase, lineRange, firstSpecial] = unit.take(3);
  if (lineRange === 0) throw unreadable('its line table has no range');
  const operandCounts = unit.take(firstSpecial - 1);
  const files = fileNames(unit, shape, sections);
  let address = 0;
  let file = 1;
  let line = 1;
  const addRow = (): unknown => rows.push({ address: address + sections.shift, file: files[file], line });
  const advanceBy = (opcode: number): unknown =>
    (address += instructionBytes * Math.floor((opcode - firstSpecial) / lineRange));
  for (unit.at = programStart; !unit.isDone;) {
    const opcode = unit.unsigned(1);
    if (opcode >= firstSpecial) {
      advanceBy(opcode);
      line += ((lineBase << 24) >> 24) + ((opcode - firstSpecial) % lineRange);
      addRow();
    } else if (opcode === STANDARD.extended) {
      const body = readerOf(unit.take(unit.unsignedLeb()));
      const kind = body.unsigned(1);
      if (kind === EXTENDED.setAddress) address = body.unsigned(8);
      if (kind !== EXTENDED.endSequence) continue;
      rows.push({ address: address + sections.shift });
      [address, file, line] = [0, 1, 1];
    } else if (opcode === STANDARD.copy) addRow();
    else if (opcode === STANDARD.advance) address += instructionBytes * unit.unsignedLeb();
    else if (opcode === STANDARD.advanceLine) line += Number(unit.signedLeb());
    else if (opcode === STANDARD.setFile) file = unit.unsignedLeb();
    else if (opcode === STANDARD.advanceByConstant) advanceBy(255);
    else if (opcode === STANDARD.advanceByHalfword) address += unit.unsigned(2);
    else for (let left = operandCounts[opcode - 1]; left > 0; left--) unit.unsignedLeb();
  }
  return files;
}

export class LineTable {
  /** By address. Of rows at one address, the last counts. */
  private readonly rows: readonly LineRow[];
  /** By the offset of their unit. */
  private readonly files = new Map<number, readonly string[]>();

  constructor(sections: DebugSections) {
    const rows: LineRow[] = [];
    for (const section = readerOf(sections.bytes('line')); !section.isDone;)
      this.files.set(section.at, readProgram(...nextUnit(section), sections, rows));
    const isEnd = ({ line }: LineRow): boolean => line === undefined;
    // A row that its sequence ends at covers nothing, and must not hide the start of the next.
    this.rows = rows
      .filter((row, index) => !(rows[index + 1]?.address === row.address && !isEnd(row)))
      .sort((a, b) => a.address - b.address || Number(isEnd(b)) - Number(isEnd(a)));
  }

  at(address: number): SourceLine | undefined {
    const { file, line } = lastAtMost(this.rows, (row) => row.address, address) ?? {};
    return sourceLine(file, line);
  }

  named(unitOffset: number, file: number, line: number): SourceLine | undefined {
    return sourceLine(this.files.get(unitOffset)?.[file], line);
  }
}
