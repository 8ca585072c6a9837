import { dirname, resolve } from 'node:path';
import { type Comment, type Node, parseSync, type Span, Visitor } from 'oxc-parser';
import { readText } from './workspace.js';

/** A name in a module, which is the path of a declaration file or the name of a package. */
export interface Reference {
  readonly module: string;
  readonly name: string;
}

/** One top-level statement of a declaration file. */
export interface Declaration {
  /** With no `export`, comments or private members. */
  readonly text: string;
  readonly isDocumented: boolean;
  readonly hasAny: boolean;
  readonly uses: readonly Reference[];
}

export interface DeclarationFile {
  /** Overloads and merged declarations share a name. */
  readonly declarations: Map<string, Declaration[]>;
  /** Where each imported or re-exported name leads. */
  readonly links: Map<string, Reference>;
  readonly exported: string[];
}

const moduleOf = (specifier: string, file: string): string =>
  specifier.startsWith('.') ? resolve(dirname(file), specifier.replace(/\.js$/, '.d.ts')) : specifier;

/** The first name of `a`, `a.b` or `"a"`. */
function nameOf(node: Node): string {
  if (node.type === 'TSQualifiedName') return nameOf(node.left);
  if (node.type === 'MemberExpression') return nameOf(node.object);
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' ? node.name : '';
}

function declaredNames(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => nameOf(id));
  return 'id' in node && node.id ? [nameOf(node.id)] : [];
}

const isWithin = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function textWithout(source: string, { start, end }: Span, cuts: readonly Span[]): string {
  let text = '';
  let at = start;
  for (const cut of cuts.toSorted((a, b) => a.start - b.start)) {
    text += source.slice(at, Math.max(at, cut.start));
    at = Math.max(at, cut.end);
  }
  const lines = (text + source.slice(at, end)).split('\n').map((line) => line.trimEnd());
  return lines
    .filter(Boolean)
    .join('\n')
    .replace(/^declare /, '');
}

/** Reads a .d.ts file as tsc writes them. */
export function readDeclarations(file: string): DeclarationFile {
  const source = readText(file);
  const { program, comments, errors } = parseSync(file, source);
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);

  const anys: Span[] = [];
  const uses: (Span & Reference)[] = [];
  const cuts: Span[] = [...comments];
  const use = (node: Node, module = file): void =>
    void uses.push({ start: node.start, end: node.end, module, name: nameOf(node) });
  const member = (node: Span & { key: Node; computed: boolean; accessibility?: string | null }): void => {
    if (node.accessibility === 'private' && nameOf(node.key) !== 'constructor') cuts.push(node);
    else if (node.computed) use(node.key);
  };
  new Visitor({
    TSAnyKeyword: (node) => void anys.push(node),
    TSTypeReference: (node) => use(node.typeName),
    TSTypeQuery: (node) => use(node.exprName),
    TSInterfaceHeritage: (node) => use(node.expression),
    TSClassImplements: (node) => use(node.expression),
    TSImportType: (node) => use(node.qualifier ?? node, moduleOf(node.source.value, file)),
    ClassDeclaration: (node) => void (node.superClass && use(node.superClass)),
    TSPropertySignature: member,
    TSMethodSignature: member,
    PropertyDefinition: member,
    MethodDefinition: member,
  }).visit(program);

  const result: DeclarationFile = { declarations: new Map(), links: new Map(), exported: [] };
  for (const statement of program.body) {
    if (statement.type === 'ExportAllDeclaration' || statement.type === 'ExportDefaultDeclaration')
      throw new Error(`${file}: export each thing by name`);
    if (statement.type === 'ImportDeclaration') {
      const module = moduleOf(statement.source.value, file);
      for (const it of statement.specifiers) {
        if (it.type === 'ImportNamespaceSpecifier') throw new Error(`${file}: import each type by name`);
        result.links.set(it.local.name, { module, name: 'imported' in it ? nameOf(it.imported) : 'default' });
      }
      continue;
    }
    const isExport = statement.type === 'ExportNamedDeclaration';
    for (const it of isExport ? statement.specifiers : []) {
      const module = isExport && statement.source ? moduleOf(statement.source.value, file) : file;
      const [name, exported] = [nameOf(it.local), nameOf(it.exported)];
      if (module !== file || name !== exported) result.links.set(exported, { module, name });
      result.exported.push(exported);
    }
    const node = isExport ? statement.declaration : statement;
    if (!node) continue;
    const isItsDoc = ({ value, end }: Comment): boolean =>
      /^\*[\s*]*[^\s*]/.test(value) && end <= statement.start && source.slice(end, statement.start).trim() === '';
    const inside = <T extends Span>(spans: readonly T[]): T[] => spans.filter((span) => isWithin(node, span));
    const declaration: Declaration = {
      text: textWithout(source, node, inside(cuts)),
      isDocumented: comments.some(isItsDoc),
      hasAny: inside(anys).length > 0,
      uses: inside(uses),
    };
    for (const name of declaredNames(node)) {
      result.declarations.set(name, [...(result.declarations.get(name) ?? []), declaration]);
      if (isExport) result.exported.push(name);
    }
  }
  return result;
}
