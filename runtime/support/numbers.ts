export const alignUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

/** How many of some items, whose keys ascend, have a key that is at most a value. */
export function countAtMost<Item>(items: readonly Item[], keyOf: (item: Item) => number, value: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle]) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const lastAtMost = <Item>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
  value: number,
): Item | undefined => items[countAtMost(items, keyOf, value) - 1];
