/** Adds an item to the list that a map has for a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export const countTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** End to end. A single piece is not copied. */
export function joinedBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const filled = pieces.filter(({ length }) => length > 0);
  if (filled.length === 1) return filled[0];
  const bytes = new Uint8Array(filled.reduce((sum, { length }) => sum + length, 0));
  filled.reduce((at, each) => (bytes.set(each, at), at + each.length), 0);
  return bytes;
}
