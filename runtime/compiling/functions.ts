// The source of a module's functions, from runtime/standalone/functions.ts.

import type { Callee } from '../calls/callee.js';
import { directParameters, directResult, type DirectParameter } from '../calls/declared/direct.js';
import { scalarPlanOf, type ScalarPlan } from '../calls/declared/plans.js';
import { namesOf, type Signature } from '../calls/declared/signature.js';
import { isStruct, sizeOf, type CType } from '../declarations/types.js';
import { APPLE, type CallingConvention } from '../support/conventions.js';
import { keyOf, literal, objectOf } from './literals.js';

export interface Exported {
  readonly name: string;
  readonly entry: number;
  readonly callee: Callee;
}

export const conventionSource = (convention: CallingConvention): string => (convention === APPLE ? 'APPLE' : 'AAPCS64');

/** Without what a call never looks at. A pointer needs to know only so much of what it points to. */
function trimmed(type: CType, depth = 0): object {
  const own = { ...type, name: undefined, isPresumed: undefined, reason: undefined };
  if (type.kind === 'pointer') return { ...own, to: depth < 2 ? trimmed(type.to, depth + 1) : { kind: 'void' } };
  if (isStruct(type))
    return { ...own, members: depth > 0 ? [] : type.members.map((each) => ({ ...each, type: trimmed(each.type) })) };
  return 'of' in type ? { ...own, of: trimmed(type.of, depth) } : own;
}

const signatureSource = ({ name, result, parameters, isVariadic, frame }: Signature): string =>
  literal({
    name,
    result: trimmed(result),
    parameters: parameters.map((each) => ({ ...each, type: trimmed(each.type) })),
    isVariadic,
    frame,
  });

function checkSource(plan: ScalarPlan): string {
  if (plan[0] === 'integerCheck') return `integerCheck(${plan[1]}n, ${plan[2]}n)`;
  if (plan[0] === 'pointerCheck') return `pointerCheck(${plan[1]}${plan[2] ? `, ${literal(plan[2])}` : ''})`;
  return `${plan[0]}(${(plan.slice(1) as ScalarPlan[]).map(checkSource).join(', ')})`;
}

function plainSource(entry: number, signature: Signature, direct: readonly DirectParameter[], vl: number): string {
  const passers = signature.parameters.map(({ type }, number) => {
    const [register, , , floatBits] = direct[number];
    return floatBits
      ? `inFloatRegister(${register}, ${floatBits}, ${vl})`
      : `inRegister(${register}, ${checkSource(scalarPlanOf(type, 8 * sizeOf(type)))})`;
  });
  return `plainFunction(core, ${entry}, ${literal(signature.name)}, ${literal(namesOf(signature))}, [${passers.join(', ')}], read)`;
}

/** It takes each argument by name, so that a call needs no array of them. */
function shortWaySource(entry: number, parameters: readonly DirectParameter[], vl: number): string {
  const names = parameters.map((_, number) => `a${number}`);
  const tests = [`arguments.length !== ${names.length}`, ...names.map((name, number) => `!take(${number}, ${name})`)];
  const puts = parameters.map(([register, , , floatBits], number) =>
    floatBits
      ? `putFloat(view, ${vl}, ${register}, ${floatBits}, values[${number}]);`
      : `core.set(${register}, values[${number}]);`,
  );
  return `function (${names.join(', ')}) {
    if (${tests.join(' || ')}) return longWay(...arguments);
    ${puts.join('\n')}
    core.run(${entry}, core.top);
    return read();
  }`;
}

function declaredSource({ entry, callee }: Exported, signature: Signature): string {
  const { vl } = callee.process.backend;
  const reader = directResult(signature.result);
  const direct = reader && directParameters(signature);
  if (!direct)
    return `declaredFunction(core, ${entry}, ${signatureSource(signature)}, ${conventionSource(callee.convention)}, ${vl})`;
  return `(() => {
    const reader = RESULT_READERS.${reader};
    const read = reader(core.buffer);
    const view = new DataView(core.buffer);
    const [values, take, remembering] = directArguments(${literal(direct)}, core.heap);
    const longWay = remembering(${plainSource(entry, signature, direct, vl)});
    return ${shortWaySource(entry, direct, vl)};
  })()`;
}

function functionSource(exported: Exported): string {
  const { signatures, convention } = exported.callee;
  const [first, method] = signatures.map((each) => declaredSource(exported, each));
  if (!first) return `namedFunction(core, ${exported.entry}, ${conventionSource(convention)})`;
  if (!method) return first;
  return `((plain, method) => (...args) => (args.length > ${signatures[0].parameters.length} ? method : plain)(...args))(${first}, ${method})`;
}

export const functionsSource = (all: readonly Exported[]): string =>
  objectOf(Object.fromEntries(all.map((each) => [keyOf(each.name), functionSource(each)])));
