/** How the items of a deduction are laid out. */
export type ChartKind = 'stack' | 'triangle' | 'sets' | 'ranges' | 'table';

/** Where a shipped schema or rule set is declared. Paths are from `packages/`, or start with `examples/`. */
export interface RuleSetSource {
  readonly name: string;
  readonly family: string;
  /** The module that exports the schema, and under what name. */
  readonly entry: string;
  readonly exported: string;
  /** The file with the inference rules. */
  readonly rules: string;
  /** The layouts that suit its items, the usual one first. A stack is offered wherever the rules declare one. */
  readonly charts: readonly ChartKind[];
  /** Whether it takes scores, and no grammar. */
  readonly isScored?: boolean;
  /** Whether its positions are words, with a root at 0, and not the places between them. */
  readonly countsWords?: boolean;
}

/** Files that differ from the shipped ones: their text, by path. */
export type Edits = Readonly<Record<string, string>>;

const texts = import.meta.glob<string>(
  [
    '../../../packages/{cyk,earley,lcfrs-cyk,lcfrs-earley,classic}/src/**/*.ts',
    '../../../packages/tables/src/{*,schema/*,lr/automaton,lr/cores}.ts',
    '../../../packages/{eisner,spans}/src/{*rules,labelled}.ts',
    '../../../packages/features/src/rules.ts',
    '../../../examples/{chain,nussinov,itg}.ts',
  ],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/** The rule sets' source, by path. The playground runs this very text, edited or not. */
export const shippedFiles: ReadonlyMap<string, string> = new Map(
  Object.entries(texts).map(([path, text]) => [path.replace(/^(\.\.\/)+(packages\/)?/, ''), text]),
);

const SPANS: readonly ChartKind[] = ['triangle', 'ranges', 'table'];
const SETS: readonly ChartKind[] = ['sets', 'ranges', 'table'];
const RANGES: readonly ChartKind[] = ['ranges', 'table'];
const LIST: readonly ChartKind[] = ['table', 'ranges'];

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function ruleSet(name: string, entry: string, rules: string, charts: readonly ChartKind[]): RuleSetSource {
  const exported = `${camelCase(name)}Schema`;
  const family = name.startsWith('lcfrs') ? 'LCFRS' : 'Context-free';
  return { name, family, entry, exported, rules: entry.replace(/[^/]+$/, rules), charts };
}

function scored(name: string, file: string, charts: readonly ChartKind[]): RuleSetSource {
  const exported = file.startsWith('examples/') ? 'default' : camelCase(name);
  const [family, countsWords] = ['Scores, with no grammar', name.startsWith('eisner')];
  return { name, family, entry: file, exported, rules: file, charts, isScored: true, countsWords };
}

/** The only rule set that takes a feature grammar. */
export const FEATURES = 'features';

export const ruleSets: readonly RuleSetSource[] = [
  ruleSet('cyk', 'cyk/src/index.ts', 'rules.ts', SPANS),
  ruleSet('earley', 'earley/src/textbook/schemas.ts', 'rules.ts', SETS),
  ruleSet('earley-folded', 'earley/src/folded/schema.ts', 'rules.ts', SETS),
  ruleSet('earley-bottom-up', 'earley/src/textbook/schemas.ts', 'rules.ts', SETS),
  ruleSet('left-corner', 'classic/src/left-corner.ts', 'left-corner.ts', LIST),
  ruleSet('passive-chart', 'classic/src/passive-chart.ts', 'passive-chart.ts', SPANS),
  ruleSet('shift-reduce', 'classic/src/shift-reduce.ts', 'shift-reduce.ts', LIST),
  ruleSet('lr', 'tables/src/schema/schema.ts', 'rules.ts', LIST),
  ruleSet('top-down', 'classic/src/top-down.ts', 'top-down.ts', LIST),
  ruleSet('lcfrs-cyk', 'lcfrs-cyk/src/index.ts', 'rules.ts', RANGES),
  ruleSet('lcfrs-cyk-general', 'lcfrs-cyk/src/index.ts', 'rules.ts', RANGES),
  ruleSet('lcfrs-earley', 'lcfrs-earley/src/index.ts', 'rules.ts', RANGES),
  {
    name: FEATURES,
    family: 'Feature grammars',
    entry: 'features/src/rules.ts',
    exported: 'featureRules',
    rules: 'features/src/rules.ts',
    charts: ['table', 'triangle', 'ranges'],
  },
  scored('eisner', 'eisner/src/rules.ts', SPANS),
  scored('eisner-single-root', 'eisner/src/rules.ts', SPANS),
  scored('eisner-labelled', 'eisner/src/labelled.ts', SPANS),
  scored('eisner-labelled-single-root', 'eisner/src/labelled.ts', SPANS),
  scored('spans', 'spans/src/rules.ts', SPANS),
  scored('spans-gap', 'spans/src/gap-rules.ts', RANGES),
  scored('spans-gap-well-nested', 'spans/src/gap-rules.ts', RANGES),
  scored('spans-gap-cubic', 'spans/src/cubic-rules.ts', SPANS),
  scored('chain', 'examples/chain.ts', SETS),
  scored('nussinov', 'examples/nussinov.ts', SPANS),
  scored('itg', 'examples/itg.ts', LIST),
];

export function ruleSetNamed(name: string): RuleSetSource {
  return ruleSets.find((candidate) => candidate.name === name) ?? ruleSets[0];
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The path that a relative import in the file `from` names. */
export function resolveImport(specifier: string, from: string): string {
  return new URL(specifier, `file:///${from}`).pathname.slice(1).replace(/(\.[jt]s)?$/, '.ts');
}

/** The files that make up a rule set as it ships, its rules first. */
export function filesOf({ entry, rules }: RuleSetSource): string[] {
  const paths = new Set([rules, entry]);
  for (const path of paths) {
    for (const [, specifier] of shippedFiles.get(path)?.matchAll(/from '(\.[^']+)'/g) ?? []) {
      paths.add(resolveImport(specifier, path));
    }
  }
  // A file that gives only types may not be there.
  return [...paths].filter((path) => shippedFiles.has(path));
}

/** Those edits that touch a rule set. */
export function editsOf(source: RuleSetSource, edits: Edits): Edits {
  return Object.fromEntries(filesOf(source).flatMap((path) => (path in edits ? [[path, edits[path]]] : [])));
}
