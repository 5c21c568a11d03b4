// Text reaches the page only as text nodes.

import type { Place } from 'satlane';

export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  // One at a time, since a library's functions are too many for the arguments of one call.
  for (const child of children) made.append(child);
  return made;
}

export function fillSelect(select: HTMLSelectElement, values: readonly string[]): void {
  select.replaceChildren();
  for (const value of values) select.append(element('option', { value }, [value]));
}

export const counted = (count: number): string => count.toLocaleString('en');

/** As errors and links name an instruction. */
export const locationOf = ({ symbol, offset }: Place): string => `${symbol}+0x${offset.toString(16)}`;

/** Hands a file to the browser's downloads. */
export function save(name: string, parts: readonly BlobPart[]): void {
  const href = URL.createObjectURL(new Blob([...parts]));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
