import {
  Project,
  StructureKind,
  VariableDeclarationKind,
  type FunctionDeclarationStructure,
  type SourceFileStructure,
  type VariableStatementStructure,
} from 'ts-morph';
import { isSaturatingKind } from '../isa/operations.js';
import { formSyntax } from '../isa/syntax.js';
import { kernelSource } from '../js/kernel.js';
import { strategyFor } from '../js/strategies/index.js';
import type { Strategy } from '../js/strategy.js';
import { kernelName, type Specialisation } from '../kernel-call.js';
import { formatted } from './formatting.js';

type Statements = SourceFileStructure['statements'];

function description({ instruction: { form, rotation }, vl }: Specialisation, wanted: Strategy | undefined): string {
  const details = [
    form.isa === 'sve' && `VL ${vl}`,
    form.operands.some(({ kind }) => kind === 'rotation') && `rotation ${rotation}`,
    isSaturatingKind(form.operation.kind) && `${strategyFor(form, wanted).name} strategy`,
  ].filter(Boolean);
  return `\`${formSyntax(form)}\`${details.length > 0 ? ': ' : ''}${details.join(', ')}.`;
}

function kernelFunction(
  specialisation: Specialisation,
  language: 'ts' | 'js',
  wanted?: Strategy,
): FunctionDeclarationStructure {
  const { views, parameters, lines } = kernelSource(specialisation, wanted);
  const typed = (type: string): string | undefined => (language === 'ts' ? type : undefined);
  return {
    kind: StructureKind.Function,
    name: kernelName(specialisation),
    docs: [description(specialisation, wanted)],
    parameters: [
      { name: `{ ${views.join(', ')} }`, type: typed('Views') },
      ...parameters.map((name) => ({ name, type: typed('number') })),
    ],
    returnType: typed('number'),
    statements: lines.join('\n'),
  };
}

/** One declaration for each kernel. One whose code an earlier kernel has already becomes another name for that. */
export function kernelDeclarations(
  kernels: readonly Specialisation[],
  language: 'ts' | 'js',
  wanted?: Strategy,
): (FunctionDeclarationStructure | VariableStatementStructure)[] {
  const nameByCode = new Map<unknown, string>();
  return kernels.map((specialisation) => {
    const declaration = kernelFunction(specialisation, language, wanted);
    const name = kernelName(specialisation);
    const initializer = nameByCode.get(declaration.statements);
    if (initializer === undefined) {
      nameByCode.set(declaration.statements, name);
      return declaration;
    }
    const { docs } = declaration;
    return {
      kind: StructureKind.VariableStatement,
      declarationKind: VariableDeclarationKind.Const,
      docs,
      declarations: [{ name, initializer }],
      leadingTrivia: '\n',
    };
  });
}

/** Prints a file in one call, because ts-morph parses it again after every edit. */
export async function printFile(statements: Statements, language: 'ts' | 'js'): Promise<string> {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const text = project.createSourceFile(`file.${language}`, { statements }).getFullText();
  return formatted(text, language);
}
