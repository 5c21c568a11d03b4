let instances = 0;

/**
 * Runs source that returns a function for one machine. V8 shares the code of equal sources, and can then no longer
 * treat that machine's arrays as constants, which costs up to half the speed. A number of its own keeps each apart.
 */
export function instantiateSource<Result>(source: string, bindings: Readonly<Record<string, unknown>>): Result {
  return new Function(...Object.keys(bindings), `${source}\n// ${instances++}`)(...Object.values(bindings)) as Result;
}
