// Makes one variable of two that a move connects, where they are never live at once, and drops the move. Nearly every
// merge of paths moves each register from one phi to the next, which would otherwise be a quarter of all code.

import type { Block } from '../ir/value.js';

/** Each read and write of a variable, by its time. Those of a block have times in a row. */
export interface Mentions<Variable> {
  readonly variables: Variable[];
  readonly isWrite: boolean[];
  readonly blocks: Block[];
}

/** The times of a read, and of the write of that value. */
export type Move = readonly [read: number, write: number];

/** For each block in which a variable is live, pairs of times: from a write or the start, to a read or the end. */
type Life = Map<Block, number[]>;

function lifeOf(times: readonly number[], { isWrite, blocks }: Mentions<unknown>): Life {
  const life: Life = new Map();
  const liveOnEntry: Block[] = [];
  for (const time of times) {
    const block = blocks[time];
    const spans = life.get(block) ?? [];
    if (spans.length === 0 && !isWrite[time]) {
      liveOnEntry.push(block);
      spans.push(-1, time);
    }
    if (isWrite[time]) spans.push(time, time + 0.5);
    else spans[spans.length - 1] = time;
    life.set(block, spans);
  }
  for (const block of liveOnEntry) {
    for (const earlier of block.predecessors) {
      const spans = life.get(earlier);
      if (spans) spans[spans.length - 1] = Infinity;
      else {
        life.set(earlier, [-1, Infinity]);
        liveOnEntry.push(earlier);
      }
    }
  }
  return life;
}

function overlap(smaller: Life, larger: Life): boolean {
  for (const [block, own] of smaller) {
    const others = larger.get(block);
    for (let a = 0; others && a < own.length; a += 2)
      for (let b = 0; b < others.length; b += 2) if (own[a] < others[b + 1] && others[b] < own[a + 1]) return true;
  }
  return false;
}

/** Gives the variable of each mention, or undefined for one that has gone. `onJoin` hears of each two that become one. */
export function coalesce<Variable>(
  mentions: Mentions<Variable>,
  moves: readonly Move[],
  onJoin: (kept: Variable, joined: Variable) => void,
): (Variable | undefined)[] {
  const { variables } = mentions;
  const times = new Map<Variable, number[]>();
  for (const move of moves) for (const time of move) times.set(variables[time], []);
  variables.forEach((variable, time) => times.get(variable)?.push(time));
  const lives = new Map([...times].map(([variable, own]) => [variable, lifeOf(own, mentions)]));
  const joinedTo = new Map<Variable, Variable>();
  const rootOf = (variable: Variable): Variable =>
    joinedTo.has(variable) ? rootOf(joinedTo.get(variable) as Variable) : variable;
  const dropped: number[] = [];
  // The last moves are mostly those of loops, which matter most.
  for (const move of moves.toReversed()) {
    const pair = move.map((time) => rootOf(variables[time]));
    const [joined, kept] =
      (lives.get(pair[0]) as Life).size < (lives.get(pair[1]) as Life).size ? pair : pair.reverse();
    const smaller = lives.get(joined) as Life;
    const larger = lives.get(kept) as Life;
    if (joined !== kept) {
      if (overlap(smaller, larger)) continue;
      for (const [block, spans] of smaller) larger.set(block, larger.get(block)?.concat(spans) ?? spans);
      joinedTo.set(joined, kept);
      onJoin(kept, joined);
    }
    // The value now stays in the variable between the two, so nothing else may be put there.
    larger.get(mentions.blocks[move[0]])?.push(...move);
    dropped.push(...move);
  }
  const result: (Variable | undefined)[] = variables.map(rootOf);
  for (const time of dropped) result[time] = undefined;
  return result;
}
