// Dead-code elimination by marking from the effects, and rewriting of what is live. Both assume that every cycle of
// values goes through a phi. Neither moves or drops an effect, other than a load that nothing uses.
import { afterPass, extending, type Graph } from '../graph.js';
import type { Value } from '../value.js';

function roots({ blocks }: Graph): Value[] {
  const found: Value[] = [];
  for (const { effects } of blocks) for (const each of effects) if (each.op !== 'load') found.push(each);
  return found;
}

/** What the effects depend on. A value comes after its arguments, unless it is a phi. All else is dead. */
export function liveValues(graph: Graph): Value[] {
  const live: Value[] = [];
  const visited = new Int32Array(graph.valueCount);
  const starts = roots(graph);
  const path: Value[] = [];
  for (const start of starts) {
    if (visited[start.id] === 0) path.push(start);
    while (path.length > 0) {
      const value = path[path.length - 1];
      const { id, op, args } = value;
      let next = visited[id];
      while (op !== 'phi' && next < args.length && visited[args[next].id] > 0) next++;
      visited[id] = next + 1;
      if (op !== 'phi' && next < args.length) path.push(args[next]);
      else {
        if (op === 'phi') starts.push(...args);
        live.push(value);
        path.pop();
      }
    }
  }
  return live;
}

/**
 * Replaces each live value for which `replace` gives another, which is then offered in its turn. Users come before
 * their arguments, so `replace` can match a pattern before its parts are replaced.
 */
export function rewrite(graph: Graph, replace: (value: Value) => Value | undefined): void {
  const replacements: (Value | undefined)[] = new Array<undefined>(2 * graph.valueCount).fill(undefined);
  const pending = roots(graph);
  const resolve = (value: Value): Value => {
    const known = replacements[value.id];
    if (known) return known;
    const other = (value.block ? undefined : replace(value)) ?? value;
    if (other === value) pending.push(value);
    return (replacements[value.id] = other === value ? value : resolve(other));
  };
  extending(graph, () => {
    for (let value = pending.pop(); value; value = pending.pop())
      for (let index = 0; index < value.args.length; index++) value.args[index] = resolve(value.args[index]);
  });
  afterPass('rewriting', graph);
}
