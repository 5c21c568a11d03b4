export interface CompiledModule {
  /** An ES module that imports nothing. */
  readonly javascript: string;
  /** Its types, for a `.d.ts` file. */
  readonly declarations: string;
  readonly instructionCount: number;
  /** What is reachable and cannot run. */
  readonly warnings: readonly string[];
}
