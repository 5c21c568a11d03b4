import {
  type FunctionDeclarationStructure,
  Project,
  type SourceFileStructure,
  type StatementStructures,
  StructureKind,
  VariableDeclarationKind,
} from 'ts-morph';
import { format } from 'prettier';
import { rotationsOf } from '../isa/shapes.js';
import { formSyntax } from '../isa/syntax.js';
import type { Form } from '../isa/types.js';
import { kernelSource } from '../js/kernel.js';
import { strategyFor } from '../js/strategies/index.js';
import type { Strategy } from '../js/strategy.js';
import { kernelName, type Specialisation } from '../layout.js';

type Statements = SourceFileStructure['statements'];

/** Each rotation of each form at one VL. */
export function specialisations(forms: readonly Form[], vl: number): Specialisation[] {
  return forms.flatMap((form) => rotationsOf(form).map((rotation) => ({ form, rotation, vl })));
}

function description({ form, rotation, vl }: Specialisation, wanted: Strategy | undefined): string {
  const details = [
    form.isa === 'sve' && `VL ${vl}`,
    rotationsOf(form).length > 1 && `rotation ${rotation}`,
    `${strategyFor(form, wanted).name} strategy`,
  ];
  return `\`${formSyntax(form)}\`: ${details.filter(Boolean).join(', ')}.`;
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
): StatementStructures[] {
  const nameByCode = new Map<unknown, string>();
  return kernels.map((specialisation) => {
    const declaration = kernelFunction(specialisation, language, wanted);
    const [name, initializer] = [kernelName(specialisation), nameByCode.get(declaration.statements)];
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
  return format(text, { parser: language === 'ts' ? 'babel-ts' : 'babel', singleQuote: true, printWidth: 120 });
}
