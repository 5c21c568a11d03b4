// The ways out of a region. Each stores the registers that it has changed. Neighbouring exits mostly store the same
// values, so the stores form a tree, oldest value at the root, and an exit jumps into the part that it shares.
import { enter, finish, jump } from '../../ir/flow.js';
import { graph, newBlock } from '../../ir/graph.js';
import { loadWord, store, storeAt } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Block, Value } from '../../ir/value.js';
import { NEXT_ADDRESS } from '../../memory-map.js';
import { flushSaturation } from '../registers.js';
import type { Slot } from '../slots.js';
import { accessOf, FUEL, LABEL, type RegionState } from './state.js';

interface Exit {
  readonly block: Block;
  readonly next: Value;
  readonly leaf: StoreNode;
}

interface StoreNode {
  readonly parent: StoreNode | undefined;
  readonly slot: Slot;
  readonly value: Value;
  readonly depth: number;
  readonly children: StoreNode[];
  /** How many exits store this, and all above it. */
  users: number;
  block?: Block;
}

/** Sharing fewer stores would not repay the jump. */
const FEWEST_SHARED = 4;

export class Exits {
  private readonly exits: Exit[] = [];
  private readonly root: StoreNode = {
    parent: undefined,
    slot: FUEL,
    value: s.i32(0),
    depth: 0,
    children: [],
    users: 0,
  };

  constructor(private readonly saturates: boolean) {}

  /** Ends the current block, once `finishAll` runs. */
  add(state: RegionState, next: Value): void {
    const stores = state.writtenSlots().flatMap((slot) => (slot === LABEL ? [] : { slot, value: state.read(slot) }));
    stores.sort((a, b) => a.value.id - b.value.id || a.slot.address - b.slot.address);
    let node = this.root;
    for (const { slot, value } of stores) {
      let child = node.children.find((each) => each.slot === slot && each.value === value);
      if (!child)
        node.children.push((child = { parent: node, slot, value, depth: node.depth + 1, children: [], users: 0 }));
      child.users++;
      node = child;
    }
    this.exits.push({ block: graph().current, next, leaf: node });
  }

  finishAll(): void {
    for (const exit of this.exits) this.finish(exit);
  }

  private finish({ block, next, leaf }: Exit): void {
    enter(block);
    let users = 1;
    for (let node = leaf; node.parent; node = node.parent) {
      if (node.users > users && node.depth >= FEWEST_SHARED) {
        if (users === 1) storeAt(NEXT_ADDRESS, next);
        if (node.block) return jump(node.block);
        node.block = Object.assign(newBlock(true), { followsStores: true });
        jump(node.block);
        enter(node.block);
        users = node.users;
      }
      store(s.i32(0), accessOf(node.slot), node.value);
    }
    if (this.saturates) flushSaturation();
    finish(users === 1 ? next : loadWord(NEXT_ADDRESS));
  }
}
