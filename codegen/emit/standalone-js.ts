// A whole program as readable JavaScript: one function for each region, with its instructions in comments.

import {
  type CodeBlockWriter,
  IndentationText,
  Project,
  StructureKind,
  type FunctionDeclarationStructure,
} from 'ts-morph';
import type { FaultChecks } from '../ir/memory.js';
import type { Target } from '../ir/value.js';
import { functionBody, JS_TARGET, type Body } from '../js/function-body.js';
import { VIEWS } from '../js/kernel-abi.js';
import { REGION_PARAMETERS, unitBody } from '../js/region.js';
import { fusedStrategy } from '../js/strategies/index.js';
import type { Strategy } from '../js/strategy.js';
import { standaloneRegions, type StandaloneRequest } from '../lift/ahead/standalone.js';

export interface JsRequest extends StandaloneRequest {
  readonly strategy: Strategy | undefined;
  readonly describe: NonNullable<Target['describe']>;
  /** What the comment of a function says. It must be safe there. */
  titleOf(address: number): string;
}

export interface StandaloneJs {
  /** The declaration of `compiledCode`, which gives the dispatcher. */
  readonly text: string;
  readonly checks: FaultChecks['checks'];
  readonly usesFloatUnit: boolean;
}

export const CODE_FUNCTION = 'compiledCode';

const INDENT = '  ';
/** Deeper code is not indented further, which would take space in the square of its depth. */
const DEEPEST_INDENT = 12;

function indented(lines: readonly string[]): string[] {
  let depth = 0;
  return lines.map((line) => {
    if (line === '}') depth--;
    return INDENT.repeat(Math.min(line.endsWith('{') ? depth++ : depth, DEEPEST_INDENT)) + line;
  });
}

/** Prettier would take minutes over a library, so the lines are only indented. */
function printed(project: Project, structure: Omit<FunctionDeclarationStructure, 'kind'>): string {
  const file = project.createSourceFile('function.js', {
    statements: [{ kind: StructureKind.Function, ...structure }],
  });
  const text = file.getFullText();
  file.deleteImmediatelySync();
  return text;
}

export function standaloneJs(request: JsRequest): StandaloneJs {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  });
  const used = new Set<string>();
  const functionOf = (
    name: string,
    parameters: readonly string[],
    title: string,
    { lines, mentioned }: Body,
  ): string => {
    for (const view of VIEWS) if (mentioned.has(view)) used.add(view);
    const statements = (writer: CodeBlockWriter): void => indented(lines).forEach((line) => writer.writeLine(line));
    return printed(project, {
      name,
      docs: [title],
      parameters: parameters.map((each) => ({ name: each })),
      statements,
    });
  };
  const target = { ...JS_TARGET, describe: request.describe };
  const { regions, dispatcherFor, checks } = standaloneRegions(request, (region, name) => {
    const whole = unitBody(target, region, request.strategy);
    return (
      whole && {
        ...whole,
        code: functionOf(name, REGION_PARAMETERS, request.titleOf(region.entry), whole.code),
      }
    );
  });
  const dispatchers = [...dispatcherFor(JS_TARGET)].map(([name, graph]) => {
    const [title, ...parameters] =
      name === 'dispatch'
        ? ['Runs until the code comes to `stop`.', 'start', 'stop', 'depth']
        : ['Runs the code at an address.', 'depth', 'address'];
    return functionOf(
      name,
      parameters,
      title,
      functionBody(graph, { parameters, strategyOf: (form) => fusedStrategy(form), keepsOrder: true }),
    );
  });
  // An engine takes only a constant for the same in every call.
  const start = `const { ${VIEWS.filter((each) => used.has(each)).join(', ')} } = views;\nconst heapBytes = roomForHeap;\n`;
  const inner = [start, ...regions.map(({ code }) => code), ...dispatchers, 'return dispatch;']
    .join('\n')
    .replace(/^(?=.)/gm, INDENT);

  return {
    text: `function ${CODE_FUNCTION}(views, onHost, roomForHeap) {\n${inner}\n}\n`,
    checks,
    usesFloatUnit: used.has('float'),
  };
}
