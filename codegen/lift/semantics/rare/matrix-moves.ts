// Moves to and from ZA and ZT0. Those that need no streaming mode read the streaming length as they run.
import { forEachMultiple, usually } from '../../../ir/flow.js';
import { loadWord, storeAt } from '../../../ir/memory.js';
import * as s from '../../../ir/scalar.js';
import type { Value } from '../../../ir/value.js';
import * as v from '../../../ir/vector.js';
import { GOVERNING_BITS } from '../../../isa/lanes.js';
import { elementBits } from '../../../isa/operands/operand.js';
import { operationOf } from '../../../isa/operations.js';
import type { MatrixMoveKind } from '../../../isa/rare-kinds.js';
import { isStore, matrixOf } from '../../../isa/uses.js';
import { ZA_ADDRESS } from '../../../memory-map.js';
import {
  MODE_ADDRESS,
  SEGMENT_BYTES,
  STREAMING_BYTES_ADDRESS,
  TPIDR2_ADDRESS,
  ZT0_ADDRESS,
  ZT0_BYTES,
} from '../../../register-file.js';
import { countTo, type Frame, type Semantics } from '../../frame.js';
import { reach, reachedAt, type Reached } from '../../reach.js';
import { pickLanes } from '../../rearrange.js';
import { loadAll, scratch, storeAll, typeOfLane, vectorOf } from '../../whole-vectors.js';
import { lanesUnder } from '../sve-memory.js';
import { groupOf, membersOf, setGroup } from './groups.js';
import { chosenRows, firstChosen, rowOfZa } from './matrix.js';
import { isQuadwordActive } from './segments.js';
import { loadMasked, storeMasked, type MaskedLanes } from './transfers.js';

/** A row of ZA, or a slice of a tile. */
interface MatrixVector {
  read(): Value[];
  write(segments: readonly Value[]): void;
}

const wholeRow = (frame: Frame, row: Reached): MatrixVector => ({
  read: () => loadAll(row, frame.segments),
  write: (segments) => storeAll(row, segments),
});

/** Its elements lie a row of the tile apart, so it goes through the scratch area, a segment at a time. */
function column(frame: Frame, top: Reached, size: number): MatrixVector {
  const { bits } = frame.form;
  const rowBytes = frame.vl / 8;
  const lanes = countTo(SEGMENT_BYTES / size);
  const forEachSegment = (body: (inTile: Reached, inScratch: Reached) => void): void =>
    forEachMultiple(SEGMENT_BYTES, frame.vectorBytes, (offset) =>
      body(top.from(s.multiply(offset, rowBytes)), scratch(offset)),
    );
  const gather = (inTile: Reached): Value =>
    size === SEGMENT_BYTES
      ? inTile.load('v128', 0, size)
      : lanes.reduce(
          (earlier, lane) => v.insert(bits, earlier, lane, inTile.load(typeOfLane(bits), lane * size * rowBytes, size)),
          v.zero(),
        );
  return {
    read() {
      forEachSegment((inTile, inScratch) => storeAll(inScratch, [gather(inTile)]));
      return loadAll(scratch(), frame.segments);
    },
    write(segments) {
      const type = size === SEGMENT_BYTES ? 'v128' : typeOfLane(bits);
      storeAll(scratch(), segments);
      forEachSegment((inTile, inScratch) =>
        lanes.forEach((lane) => inTile.store(lane * size * rowBytes, size, inScratch.load(type, lane * size, size))),
      );
    },
  };
}

/** One for each register that an instruction moves. */
function chosenVectors(frame: Frame): MatrixVector[] {
  const matrix = matrixOf(frame.form);
  if (matrix.view === 'rows') return chosenRows(frame).map(([row]) => wholeRow(frame, row));
  const size = elementBits(matrix) / 8;
  const rowBytes = frame.vl / 8;
  const apart = matrix.view === 'horizontal' ? size * rowBytes : size;
  const first = rowOfZa(frame.field('t'), frame.vectorBytes).from(
    s.multiply(firstChosen(frame, s.i32(rowBytes / size)), apart),
  );
  return countTo(matrix.span).map((step) => {
    const start = first.from(s.i32(step * apart));
    return matrix.view === 'horizontal' ? wholeRow(frame, start) : column(frame, start, size);
  });
}

const activeMasks = (frame: Frame): Value[] =>
  frame.segments.map((segment) =>
    elementBits(matrixOf(frame.form)) === 128
      ? s.select(isQuadwordActive(frame, segment), v.ones(), v.zero())
      : v.laneMask(frame.form.bits, frame.p('g', segment)),
  );

function governedSlice(frame: Frame): MaskedLanes {
  const size = elementBits(matrixOf(frame.form)) / 8;
  const governing = size === SEGMENT_BYTES ? 1 : GOVERNING_BITS[frame.form.bits];
  const active = frame.wholePredicate('g').map((each) => s.and(each, governing));
  const masks = activeMasks(frame);
  return {
    ...lanesUnder(active, size, size, frame.vl / 8, s.equal(active.reduce(s.and), governing)),
    forEachSegment: (body) => masks.forEach((mask, segment) => body(s.i32(SEGMENT_BYTES * segment), mask)),
  };
}

function merged(frame: Frame, given: Value[], readOld: () => Value[]): Value[] {
  if (!frame.form.predication) return given;
  const old = readOld();
  return activeMasks(frame).map((mask, at) => v.select(mask, given[at], old[at]));
}

const isOfTable = ({ form }: Frame): boolean => matrixOf(form).view === 'table';
const table = (offset: Value = s.i32(0)): Reached => reachedAt(offset, ZT0_ADDRESS);
const tableDoubleword = (frame: Frame): Reached => table(s.multiply(frame.field('k'), 8));
const TABLE_SEGMENTS = countTo(ZT0_BYTES / SEGMENT_BYTES);

function moveToMatrix(frame: Frame): void {
  if (isOfTable(frame)) return tableDoubleword(frame).store(0, 8, frame.x('d'));
  const sources = membersOf(frame, 'n').map((step) => vectorOf(frame, 'n', step));
  chosenVectors(frame).forEach(({ read, write }, member) => write(merged(frame, sources[member], read)));
}

function moveFromMatrix(frame: Frame): void {
  if (isOfTable(frame)) return frame.setX('d', tableDoubleword(frame).load('i64', 0, 8));
  setGroup(
    frame,
    merged(
      frame,
      chosenVectors(frame).flatMap(({ read }) => read()),
      () => groupOf(frame, 'd'),
    ),
  );
}

/** Memory has no holes, so the checks of its first and last segment cover a row of any length. */
function transferMatrix(frame: Frame): void {
  const bytes = isOfTable(frame) ? s.i32(ZT0_BYTES) : loadWord(STREAMING_BYTES_ADDRESS);
  const own = isOfTable(frame) ? table() : rowOfZa(firstChosen(frame, bytes), bytes);
  const address = s.add(frame.x('n'), s.extend(false, s.multiply(frame.field('k'), bytes)));
  const memory = reach(frame, address, SEGMENT_BYTES);
  reach(frame, s.add(address, s.extend(false, s.subtract(bytes, SEGMENT_BYTES))), SEGMENT_BYTES);
  const [from, to] = isStore(frame.form) ? [own, memory] : [memory, own];
  forEachMultiple(SEGMENT_BYTES, bytes, (offset) => storeAll(to.from(offset), loadAll(from.from(offset), [0])));
}

const SMALLEST_ZA_BYTES = SEGMENT_BYTES ** 2;

/** The mask has a bit for each tile of doublewords, and so for every eighth row. */
function zeroMatrix(frame: Frame): void {
  if (isOfTable(frame)) return storeAll(table(), TABLE_SEGMENTS.map(v.zero));
  const bytes = loadWord(STREAMING_BYTES_ADDRESS);
  if (Number(frame.field('k').constant) === 0xff)
    return forEachMultiple(SMALLEST_ZA_BYTES, s.multiply(bytes, bytes), (offset) =>
      storeAll(reachedAt(offset, ZA_ADDRESS), countTo(SMALLEST_ZA_BYTES / SEGMENT_BYTES).map(v.zero)),
    );
  forEachMultiple(1, bytes, (row) => {
    const zeroRow = (): Value[] => {
      forEachMultiple(SEGMENT_BYTES, bytes, (offset) => storeAll(rowOfZa(row, bytes).from(offset), [v.zero()]));
      return [];
    };
    usually(s.and(s.shiftRight(false, frame.field('k'), s.and(row, 7)), 1), zeroRow, () => [], false);
  });
}

/** The source holds an index of a few bits for each lane. The instruction's own index says which part of it counts. */
function lookUpTable(frame: Frame): void {
  const { form, instruction } = frame;
  const { size } = operationOf(form, 'lookUpTable');
  const bytes = form.bits / 8;
  const { length } = membersOf(frame, 'd');
  const segments = countTo(length * frame.segments.length);
  const firstSegment = (instruction.j % (form.bits / size / length)) * segments.length;
  const entries = loadAll(table(), TABLE_SEGMENTS);
  // A plane has the same byte of all sixteen words.
  const planes = countTo(bytes).map((plane) => pickLanes(8, entries, (entry) => 4 * entry + plane));
  const segmentOf = (at: number): Value => {
    const start = (firstSegment + at) * form.lanes * size;
    const positionOf = (byte: number): number => (start % 128) + Math.floor(byte / bytes) * size;
    const holders = v.permute(8, frame.z('n', start >> 7), (byte) => positionOf(byte) >> 3);
    const shiftedBy = (shift: number): Value =>
      v.and(
        v.shiftRight(16, false, holders, shift),
        v.ofLanes(8, (byte) => (positionOf(byte) % 8 === shift ? 2 ** size - 1 : 0)),
      );
    const indices = countTo(8 / size)
      .map((rank) => shiftedBy(rank * size))
      .reduce(v.or);
    const fromPlane = (plane: Value, rank: number): Value =>
      v.and(
        v.lookUp(plane, indices),
        v.ofLanes(8, (byte) => -Number(byte % bytes === rank)),
      );
    return planes.map(fromPlane).reduce(v.or);
  };
  setGroup(frame, segments.map(segmentOf));
}

export const MATRIX_MOVES: Readonly<Record<MatrixMoveKind, Semantics>> = {
  moveToMatrix,
  moveFromMatrix,
  loadSlice: (frame) => chosenVectors(frame)[0].write(loadMasked(frame, governedSlice(frame))),
  storeSlice: (frame) => storeMasked(frame, governedSlice(frame), chosenVectors(frame)[0].read()),
  loadMatrix: transferMatrix,
  storeMatrix: transferMatrix,
  zeroMatrix,
  lookUpTable,
  readMode: (frame) => frame.setX('d', s.extend(false, loadWord(MODE_ADDRESS))),
  readTpidr2: (frame) => frame.setX('d', loadWord(TPIDR2_ADDRESS, 'i64')),
  writeTpidr2: (frame) => storeAt(TPIDR2_ADDRESS, frame.x('n')),
};
