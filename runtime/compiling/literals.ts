// Values as the source of a module. Users' text reaches that only through here.

/** Only ASCII is left, with nothing that could end a comment, a line or a script in a page. */
export const literal = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^ -~]|<|(?<=\*)\//g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** A key of an object. A plain `__proto__` would set the prototype. */
export const keyOf = (name: string): string => (name === '__proto__' ? `[${literal(name)}]` : literal(name));

export const listOf = (items: readonly string[]): string => (items.length > 0 ? `[\n${items.join(',\n')},\n]` : '[]');

export const objectOf = (members: Readonly<Record<string, string | undefined | false>>): string =>
  `{\n${Object.entries(members)
    .flatMap(([key, value]) => (value ? `${key}: ${value},\n` : []))
    .join('')}}`;

const LINE_LENGTH = 4000;

/** Printable ASCII, in lines that keep an editor and a diff usable. */
export function longLiteral(text: string): string {
  const quoted = (line: string): string => JSON.stringify(line).replace(/<(?=\/script)/gi, '\\x3c');
  const lines = text.match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g')) ?? [''];
  return lines.length === 1 ? quoted(text) : `${listOf(lines.map(quoted))}.join("")`;
}
