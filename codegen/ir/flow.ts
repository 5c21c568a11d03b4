// Control flow. It must be reducible: a loop is entered only at its head.
import { effect, graph, newBlock } from './graph.js';
import * as s from './scalar.js';
import type { Block, Callee, Type, Value } from './value.js';

/** The depth of a loop's phi, as a guess: the true one depends on the loop's body, which is not built yet. */
const CARRIED_DEPTH = 8;

export const phi = (block: Block, type: Type, args: Value[] = []): Value =>
  effect('phi', type, args, { block, depth: CARRIED_DEPTH });

export function enter(block: Block): void {
  graph().current = block;
}

function link(to: Block): void {
  const { current } = graph();
  current.successors.push(to);
  to.predecessors.push(current);
}

/** `values` go to the phis of the target, in order. */
export function jump(to: Block, values: readonly Value[] = []): void {
  effect('jump', 'i32', []);
  link(to);
  values.forEach((value, index) => to.phis[index].args.push(value));
}

/** Ends the block, and gives a new one for each outcome. Of several tests, any one makes it true. */
export function branch(test: Value | Value[], rare?: boolean): [whenTrue: Block, whenFalse: Block] {
  const arms = [newBlock(rare === true || undefined), newBlock(rare === false || undefined)];
  effect('branch', 'i32', Array.isArray(test) ? test : [test]);
  arms.forEach(link);
  return [arms[0], arms[1]];
}

export function finish(result?: Value): void {
  effect('return', 'i32', result ? [result] : []);
}

/** Runs `leave`, which must end its block, where a test holds. Code goes on where it does not. */
export function leaveIf(test: Value | Value[], leave: () => void): void {
  const [taken, other] = branch(test, true);
  enter(taken);
  leave();
  enter(other);
}

export const call = (callee: Callee, ...args: Value[]): Value => effect('call', 'i32', args, { callee });

/** Runs `body` at least once, and gives the values that its last turn handed on. */
export function repeat(start: readonly Value[], body: (carried: Value[]) => { next: Value[]; again: Value }): Value[] {
  const head = newBlock();
  const carried = start.map(({ type }) => phi(head, type));
  jump(head, start);
  enter(head);
  const { next, again } = body(carried);
  const [back, after] = branch(again);
  enter(back);
  jump(head, next);
  enter(after);
  return next;
}

/** The values of `usual`, or those of `other` where the test fails, which by default is rare. */
export function usually(test: Value, usual: () => Value[], other: () => Value[], isRare = true): Value[] {
  if (test.constant !== undefined) return test.constant ? usual() : other();
  const joined = newBlock();
  branch(test, isRare ? false : undefined).forEach((arm, index) => {
    enter(arm);
    const values = index === 0 ? usual() : other();
    if (index === 0) for (const { type } of values) phi(joined, type);
    jump(joined, values);
  });
  enter(joined);
  return [...joined.phis];
}

/** Runs `body` for each multiple of `step` below `end`, and at least once. All are i32. One known turn needs no loop. */
export function forEachMultiple(step: number, end: Value, body: (position: Value) => void): void {
  if (end.constant !== undefined && end.constant <= step) return body(s.i32(0));
  repeat([s.i32(0)], ([position]) => {
    body(position);
    const next = s.add(position, step);
    return { next: [next], again: s.less(false, next, end) };
  });
}
