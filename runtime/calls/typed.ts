// What TypeScript can tell of a call from a declaration that is written out. It refuses only what must fail: an argument
// of a wide type, or a list of unknown length, is checked when the code runs.

type Trimmed<Text> = Text extends `${' ' | '\n' | '\t'}${infer Rest}` ? Trimmed<Rest> : Text;
type Unqualified<Text> =
  Trimmed<Text> extends `${'const' | 'volatile'} ${infer Rest}` ? Unqualified<Rest> : Trimmed<Text>;
type Split<List> = List extends `${infer First},${infer Rest}` ? [First, ...Split<Rest>] : [List];

/** With one of these, the commas of a declaration may not count its arguments. */
type Intricate = '(' | ')' | '{' | '<' | '[' | '...' | '/' | '::' | '#' | '=' | '_Z';

/** The text of each parameter, or a list of unknown length. */
type ParametersOf<Text> = Text extends `${infer Head}(${infer List})${infer Tail}`
  ? `${Head}${List}${Tail}` extends `${string}${Intricate}${string}`
    ? string[]
    : Trimmed<List> extends `void${'' | ' '}`
      ? []
      : Trimmed<List> extends ''
        ? string[]
        : Split<List>
  : string[];

interface ArraysOf {
  16: Int16Array | Uint16Array;
  32: Int32Array | Uint32Array;
  64: BigInt64Array | BigUint64Array;
  float: Float32Array;
  double: Float64Array;
}

type ElementOf<Type> = Type extends `${'u' | ''}int${infer Bits extends 16 | 32 | 64}_t`
  ? Bits
  : Type extends 'float' | 'double'
    ? Type
    : Type extends 'int'
      ? 32
      : never;

type Scalar = 'int' | 'float' | 'double' | 'size_t' | `${'u' | ''}int${8 | 16 | 32 | 64}_t`;

/** Arrays of bytes serve every pointer. */
type RefusedFor<Parameter> =
  Unqualified<Parameter> extends `${infer Type}*${infer Name}`
    ? Name extends `${string}*${string}`
      ? never
      : [ElementOf<Type extends `${infer Word} ` ? Word : Type>] extends [infer Element extends keyof ArraysOf]
        ? [Element] extends [never]
          ? never
          : ArraysOf[Exclude<keyof ArraysOf, Element>]
        : never
    : Unqualified<Parameter> extends `${Scalar} ${infer Name}`
      ? Name extends `${string}${' ' | '&' | 'omplex'}${string}`
        ? never
        : ArrayBufferView | string
      : Unqualified<Parameter> extends Scalar
        ? ArrayBufferView | string
        : never;

/** What an error shows in place of an argument's type. */
interface ArgumentFor<Parameter> {
  readonly parameter: Parameter;
}

type Checked<Given, Parameter> = 0 extends 1 & Given
  ? unknown
  : [Given] extends [RefusedFor<Parameter>]
    ? ArgumentFor<Trimmed<Parameter>>
    : unknown;

/** `Args` must also be one of these. */
export type FittingArguments<
  Args extends unknown[],
  Text,
  Wanted extends unknown[] = ParametersOf<Text>,
> = number extends Args['length'] | Wanted['length']
  ? unknown
  : Wanted['length'] extends Args['length']
    ? { [At in keyof Args]: Checked<Args[At], Wanted[At & keyof Wanted]> }
    : { [At in keyof Wanted]: ArgumentFor<Trimmed<Wanted[At]>> };
