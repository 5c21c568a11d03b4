// What a general register may hold, as far as that bears on where a branch to a register goes: an address that the code
// has built, with perhaps an entry of a table added. All of it is only a guide to what to compile. The code that runs
// computes the true address, so a wrong guess costs size, and a missed one a clear error.

import { registerOperands } from '../../isa/shapes.js';
import type { Instruction } from '../../isa/types.js';
import { registersUsed } from '../../isa/uses.js';
import { FRAME_POINTER, STACK_POINTER } from '../../register-file.js';

/** Any entry of a table, times a scale. */
export interface TableEntry {
  readonly start: number;
  readonly bytes: number;
  readonly isSigned: boolean;
  readonly scale: number;
  /** Where the code has tested the index. */
  readonly count: number | undefined;
}

export interface KnownValue {
  readonly constant: number;
  /** How many immediates have been added. It is 0 only for the page that ADRP gives. */
  readonly steps: number;
  readonly entry?: TableEntry;
  /** Something unknown has been added. */
  readonly isOpen?: boolean;
}

/** What the analysis may ask of the program, and what it tells. */
export interface ValueListener {
  /** The doubleword at an address. */
  pointerAt(address: number): number | undefined;
  /** The code has built an address. It may be that of code, unless it `isRead`. */
  mention(address: number, isRead: boolean): void;
}

/** A pointer that moves on in a loop would otherwise take endless values. */
const MOST_STEPS = 3;
const MOST_VALUES = 8;
/** A call changes these. A compiler that knows the callee may keep values in any other. */
const CHANGED_BY_CALL = [0, 16, 17, 30];
const CONDITION = { cs: 2, cc: 3, hi: 8, ls: 9 };

const keyOf = ({ constant, entry, isOpen }: KnownValue): string =>
  `${constant} ${isOpen} ${entry ? Object.values(entry) : ''}`;

/** The registers at one point. A place is the number of one, or the name of a slot on the stack. */
export class KnownValues {
  private compared: { readonly register: number; readonly with: number } | undefined;

  constructor(
    private readonly values = new Map<number | string, readonly KnownValue[]>(),
    /** The largest value of an index, which must hold on every path. */
    private readonly limits = new Map<number, number>(),
  ) {}

  copy(): KnownValues {
    return new KnownValues(new Map(this.values), new Map(this.limits));
  }

  in(place: number | string): readonly KnownValue[] {
    return this.values.get(place) ?? [];
  }

  /** Adds what another path brings, and says whether that changed anything. */
  join(other: KnownValues): boolean {
    let hasChanged = false;
    for (const [place, values] of other.values) {
      const own = this.in(place);
      if (own === values || own.length >= MOST_VALUES) continue;
      const keys = own.map(keyOf);
      const added = values.filter((each) => !keys.includes(keyOf(each)));
      if (added.length > 0) this.values.set(place, [...own, ...added]);
      hasChanged ||= added.length > 0;
    }
    for (const [register, limit] of this.limits)
      if ((other.limits.get(register) ?? Infinity) > limit) hasChanged = this.limits.delete(register);
    return hasChanged;
  }

  /** Those on one edge of a conditional branch. */
  onEdge({ form, c }: Instruction, isTaken: boolean): KnownValues {
    const after = this.copy();
    const holds = isTaken ? c : c ^ 1;
    if (this.compared && form.operation.readsFlags && (holds === CONDITION.ls || holds === CONDITION.cc))
      after.limits.set(this.compared.register, this.compared.with - Number(holds === CONDITION.cc));
    return after;
  }

  /** Goes past an instruction. */
  step(instruction: Instruction, address: number, listener: ValueListener): void {
    const { form, d, n, immediate } = instruction;
    const { kind, flow, setsFlags, subtracts } = form.operation;
    const results =
      kind === 'load' || kind === 'store'
        ? this.transfer(instruction, address, listener)
        : [this.result(instruction, address, listener)];
    const limit = this.limitOf(instruction);
    const written = registersUsed(instruction, 'writes').flatMap(({ bank, number }) =>
      bank === 'x' || bank === 'sp' ? number : [],
    );
    for (const register of flow === 'call' ? CHANGED_BY_CALL : written) {
      this.values.delete(register);
      this.limits.delete(register);
      if (this.compared?.register === register) this.compared = undefined;
    }
    if (setsFlags)
      this.compared =
        kind === 'addGeneral' && subtracts && form.fields.m.length === 0 && d !== n
          ? { register: n, with: Number(immediate) }
          : undefined;
    if (limit !== undefined) this.limits.set(d, limit);
    results.forEach((values, index) => {
      const register = index === 0 ? d : instruction.a;
      if (values.length > 0 && register !== STACK_POINTER) this.values.set(register, values.slice(0, MOST_VALUES));
    });
  }

  private limitOf({ form, n, m, r, immediate }: Instruction): number | undefined {
    const { kind, logic } = form.operation;
    if (kind === 'bitField' && r === 0) return this.limits.get(n);
    if (kind !== 'logicGeneral') return undefined;
    if (form.fields.m.length === 0) return logic === 'and' && immediate > 0n ? Number(immediate) : undefined;
    return logic === 'or' && n === 31 && immediate === 0n ? this.limits.get(m) : undefined;
  }

  private result(instruction: Instruction, address: number, listener: ValueListener): readonly KnownValue[] {
    const { form, d, n, m, r, s } = instruction;
    const { kind, logic, alignment = 1, accumulates, subtracts, signed } = form.operation;
    const immediate = Number(instruction.immediate);
    const hasRegister = form.fields.m.length > 0;
    const built = (constant: number, steps: number): KnownValue => (
      listener.mention(constant, false),
      { constant, steps }
    );
    switch (kind) {
      case 'address':
        return [
          alignment > 1
            ? { constant: address - (address % alignment) + immediate, steps: 0 }
            : built(address + immediate, 1),
        ];
      case 'moveWide':
        // The large code model builds an address from MOVZ and MOVK. One of MOVZ alone is just a number.
        if (form.bits < 64 || logic) return [];
        return accumulates
          ? this.in(d).flatMap(({ constant, steps }) => (steps >= MOST_STEPS ? built(constant + immediate, steps) : []))
          : [{ constant: immediate, steps: MOST_STEPS }];
      case 'logicGeneral':
        return logic === 'or' && hasRegister && n === 31 && immediate === 0 ? this.in(m) : [];
      case 'select':
        return [...this.in(n), ...this.in(m)];
      case 'bitField':
        return r === 0 && !accumulates ? this.in(n).flatMap((each) => extended(each, (s + 1) / 8, signed[0], 1)) : [];
      case 'addGeneral': {
        if (hasRegister) return this.sum(instruction);
        return this.in(n).flatMap((each) => {
          const moved = {
            ...each,
            constant: each.constant + (subtracts ? -immediate : immediate),
            steps: each.steps + 1,
          };
          if (each.steps === 0) listener.mention(moved.constant, false);
          return each.steps < MOST_STEPS ? moved : [];
        });
      }
      default:
        return [];
    }
  }

  private sum({ form, n, m, t, immediate }: Instruction): KnownValue[] {
    const scale = (form.operation.subtracts ? -1 : 1) * 2 ** Number(immediate);
    const isExtended = form.operands.at(-1)?.kind === 'extended';
    const scaled =
      isExtended || t === 0
        ? this.in(m).flatMap((each) => extended(each, isExtended ? 1 << (t & 3) : 8, t >= 4, scale))
        : [];
    const plus = (bases: readonly KnownValue[], others: readonly KnownValue[]): KnownValue[] =>
      bases.flatMap((base): KnownValue[] => {
        const entries = others.filter(({ entry }) => entry);
        if (base.entry || base.steps >= MOST_STEPS) return [];
        return entries.length > 0
          ? entries.map(({ constant, entry }) => ({ ...base, constant: base.constant + constant, entry }))
          : [{ ...base, isOpen: true }];
      });
    return [...plus(this.in(n), scaled), ...(scale === 1 ? plus(this.in(m), this.in(n)) : [])];
  }

  /** Gives what a load puts in each of its registers. */
  private transfer(instruction: Instruction, address: number, listener: ValueListener): (readonly KnownValue[])[] {
    const { form, n, m } = instruction;
    const { kind, size = form.bits, signed } = form.operation;
    const last = form.operands.at(-1);
    const mode = last?.kind === 'address' ? last.mode : undefined;
    const offset = mode === 'indexed' || mode === 'postIndex' ? 0 : Number(instruction.immediate);
    const bases: readonly KnownValue[] = !mode
      ? [{ constant: address, steps: 1 }]
      : mode === 'indexed'
        ? [...this.in(n), ...this.in(m)]
        : this.in(n);
    for (const { constant, entry } of bases) if (!entry) listener.mention(constant + offset, true);
    if (form.isa !== 'general') return [];
    const isOnStack = mode === 'offset' && (n === STACK_POINTER || n === FRAME_POINTER) && bases.length === 0;
    return registerOperands(form).map(({ field }, index) => {
      const start = offset + (index * size) / 8;
      const slot = `${n} ${start}`;
      if (kind === 'store') {
        const stored = this.in(instruction[field]);
        if (isOnStack && stored.length > 0) this.values.set(slot, stored);
        else if (isOnStack) this.values.delete(slot);
        return [];
      }
      if (isOnStack) return this.in(slot);
      const limit = mode === 'indexed' ? this.limits.get(m) : undefined;
      return bases.flatMap(({ constant, entry, isOpen }): KnownValue[] => {
        if (entry) return [];
        // A table of one entry stands for what a fixed place holds, such as an offset or a pointer.
        const count = mode === 'indexed' || isOpen ? (limit === undefined ? undefined : limit + 1) : 1;
        const pointer = count === 1 && size === 64 ? listener.pointerAt(constant + start) : undefined;
        if (pointer) listener.mention(pointer, false);
        if (pointer) return [{ constant: pointer, steps: 1 }];
        return [
          {
            constant: 0,
            steps: MOST_STEPS,
            entry: { start: constant + start, bytes: size / 8, isSigned: signed[0], scale: 1, count },
          },
        ];
      });
    });
  }
}

/** An entry of a table, extended from some bytes and scaled. Any other value gives none. */
function extended(value: KnownValue, bytes: number, isSigned: boolean, scale: number): KnownValue[] {
  const { entry } = value;
  if (!entry || value.constant !== 0 || bytes < entry.bytes) return [];
  return [
    {
      ...value,
      entry: {
        ...entry,
        isSigned: bytes === entry.bytes && bytes < 8 ? isSigned : entry.isSigned,
        scale: scale * entry.scale,
      },
    },
  ];
}
