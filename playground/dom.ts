// Text reaches the page only as text nodes.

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

/** Loose code runs as a function with a name of ours. */
export const withoutWrapper = (text: string): string => text.replace(/\bplayground_start\b/g, 'start');
