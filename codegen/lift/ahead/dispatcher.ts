// The dispatcher of code that stands alone. It knows every entry, so it finds one by halving, and calls it directly.

import { branch, call, enter, finish, jump, leaveIf, phi } from '../../ir/flow.js';
import { buildGraph, newBlock, type Graph } from '../../ir/graph.js';
import { loadWord } from '../../ir/memory.js';
import * as s from '../../ir/scalar.js';
import type { Callee, Target, Value } from '../../ir/value.js';
import { DEEPEST_CALL, RETURN_ADDRESS } from '../../memory-map.js';
import { MODE_ADDRESS } from '../../register-file.js';
import type { CallOut } from '../regions/request.js';

/** What runs the code at an address, as `run(depth, label)`. */
export interface Entry {
  /** Plus the mode that it is for. */
  readonly address: number;
  readonly callee: Callee;
  readonly label: number;
}

export const regionName = (address: number): Callee => `run_${address.toString(16)}`;

/** One function chooses among so many, which keeps it small for an engine. */
const MOST_CHOICES = 256;

/** `nameOf` gives the function that starts at an address, if there is one. Only a program that changes modes gives its `mode`. */
export const directCalls =
  (nameOf: (address: number) => Callee | undefined, mode?: number): CallOut =>
  (start, stop, depth) => {
    const callee = nameOf(Number(start.constant));
    const reached = callee && call(callee, depth, s.i32(0));
    const returned = newBlock();
    const dispatch = (from: Value): void => {
      const last = call('dispatch', from, stop, depth);
      leaveIf(s.notEqual(last, stop), () => finish(last));
      if (mode !== undefined) leaveIf(s.notEqual(loadWord(MODE_ADDRESS), mode), () => finish(stop));
      jump(returned);
    };
    if (reached) leaveIf(s.notEqual(reached, stop), () => dispatch(reached));
    if (reached) jump(returned);
    else dispatch(start);
    enter(returned);
  };

function halving<Item extends { readonly address: number }>(
  items: readonly Item[],
  address: Value,
  found: (item: Item) => void,
): void {
  if (items.length === 1) return found(items[0]);
  const middle = items.length >> 1;
  const [above, below] = branch(s.greater(true, address, items[middle].address - 1));
  enter(above);
  halving(items.slice(middle), address, found);
  enter(below);
  halving(items.slice(0, middle), address, found);
}

/**
 * `dispatch(start, stop, depth)`, as the interpreter's, and the functions through which it finds an entry. The host
 * gets every other address. It runs a function of its own there, or says why nothing can run.
 */
export function dispatcherGraphs(target: Target, entries: readonly Entry[], hasModes: boolean): Map<Callee, Graph> {
  const graphs = new Map<Callee, Graph>();
  const finder = (some: readonly Entry[]): Callee => {
    const size = MOST_CHOICES ** Math.ceil(Math.log(some.length) / Math.log(MOST_CHOICES) - 1);
    const groups =
      size > 1
        ? Array.from({ length: Math.ceil(some.length / size) }, (_, index) =>
            some.slice(index * size, (index + 1) * size),
          )
        : [];
    const inner = groups.map((group) => ({ address: group[0].address, callee: finder(group) }));
    const graph = buildGraph(target, 2, (depth, address) => {
      const location = hasModes ? s.add(address, loadWord(MODE_ADDRESS)) : address;
      if (inner.length > 0) return halving(inner, location, ({ callee }) => finish(call(callee, depth, address)));
      const missed = newBlock(true);
      if (some.length === 0) jump(missed);
      else
        halving(some, location, (entry) => {
          leaveIf(s.notEqual(location, entry.address), () => jump(missed));
          finish(call(entry.callee, depth, entry.label === 0 ? s.i32(0) : address));
        });
      enter(missed);
      finish(call('onHost', address));
    });
    const name: Callee = `find_${graphs.size}`;
    graphs.set(name, graph);
    return name;
  };
  const find = finder([...entries].sort((a, b) => a.address - b.address));
  const dispatch = buildGraph(target, 3, (start, stop, depth) => {
    leaveIf(s.greater(true, depth, DEEPEST_CALL), () => finish(start));
    const head = newBlock();
    const next = phi(head, 'i32');
    jump(head, [start]);
    enter(head);
    // `exit` goes to the host's return address from any depth.
    leaveIf(s.or(s.equal(next, stop), s.equal(next, RETURN_ADDRESS)), () => finish(next));
    jump(head, [call(find, depth, next)]);
  });
  return graphs.set('dispatch', dispatch);
}
