// Turns the flow graph into nested blocks and loops, which is all that WebAssembly and JavaScript have.
import type { Block } from '../value.js';
import type { Place, Schedule } from './schedule.js';

/** What a back end writes. No body runs off its end: each leaves by `goTo` or by a return. */
export interface StructureWriter {
  /** The values of a block, with the moves into phis before a jump, and a return. */
  straight(block: Block): void;
  /** Inside the body, `goTo(head)` starts it again. */
  loop(head: Block, body: () => void): void;
  /** Inside the body, `goTo(next)` goes on after it. */
  before(next: Block, body: () => void): void;
  /** Runs the body if the test that ends the block holds. */
  ifTrue(block: Block, body: () => void): void;
  goTo(target: Block, isBackward: boolean): void;
}

export function writeStructure({ places, graph }: Schedule, writer: StructureWriter): void {
  const placeOf = (block: Block): Place => places.get(block) as Place;
  const isJoin = ({ predecessors, rank }: Place): boolean => predecessors.filter((each) => each.rank < rank).length > 1;
  const joinsUnder = new Map([...places.values()].map((place): [Place, Place[]] => [place, []]));
  for (const place of places.values()) if (isJoin(place)) joinsUnder.get(place.dominator)?.push(place);

  /** Writes a block inside one construct for each join that it dominates. Returns what follows with no label. */
  function within(place: Place, joins: readonly Place[]): Place | undefined {
    const last = joins.at(-1);
    if (last) {
      writer.before(last.node, () => from(within(place, joins.slice(0, -1))));
      return last;
    }
    writer.straight(place.node);
    const [first, second] = place.node.successors.map(placeOf);
    if (second) writer.ifTrue(place.node, () => from(first));
    if (second || !first) return second;
    if (first.rank > place.rank && !isJoin(first)) return first;
    writer.goTo(first.node, first.rank <= place.rank);
    return undefined;
  }

  function from(start: Place | undefined): void {
    for (let place = start; place;) {
      const [head, joins] = [place, joinsUnder.get(place) as Place[]];
      if (head.loop) return writer.loop(head.node, () => from(within(head, joins)));
      place = within(head, joins);
    }
  }

  from(placeOf(graph.blocks[0]));
}
