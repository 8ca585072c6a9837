/** How the items of a deduction are laid out. */
export type ChartKind = 'triangle' | 'sets' | 'ranges' | 'table';

/** Where a shipped schema is declared. Paths are from `packages/`. */
export interface RuleSetSource {
  readonly name: string;
  readonly family: string;
  /** The module that exports the schema, and under what name. */
  readonly entry: string;
  readonly exported: string;
  /** The file with the inference rules. */
  readonly rules: string;
  /** The layouts that suit its items, the usual one first. */
  readonly charts: readonly ChartKind[];
}

/** Files that differ from the shipped ones: their text, by path. */
export type Edits = Readonly<Record<string, string>>;

const texts = import.meta.glob<string>('../../../packages/{cyk,earley,lcfrs-cyk,lcfrs-earley,classic}/src/**/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The rule sets' source, by path. The playground runs this very text, edited or not. */
export const shippedFiles: ReadonlyMap<string, string> = new Map(
  Object.entries(texts).map(([path, text]) => [path.replace(/^.*?packages\//, ''), text]),
);

const SPANS: readonly ChartKind[] = ['triangle', 'ranges', 'table'];
const SETS: readonly ChartKind[] = ['sets', 'ranges', 'table'];
const RANGES: readonly ChartKind[] = ['ranges', 'table'];
const LIST: readonly ChartKind[] = ['table', 'ranges'];

function ruleSet(name: string, entry: string, rules: string, charts: readonly ChartKind[]): RuleSetSource {
  const exported = `${name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}Schema`;
  const family = name.startsWith('lcfrs') ? 'LCFRS' : 'Context-free';
  return { name, family, entry, exported, rules: entry.replace(/[^/]+$/, rules), charts };
}

export const ruleSets: readonly RuleSetSource[] = [
  ruleSet('cyk', 'cyk/src/index.ts', 'rules.ts', SPANS),
  ruleSet('earley', 'earley/src/textbook/schemas.ts', 'rules.ts', SETS),
  ruleSet('earley-folded', 'earley/src/folded/schema.ts', 'rules.ts', SETS),
  ruleSet('earley-bottom-up', 'earley/src/textbook/schemas.ts', 'rules.ts', SETS),
  ruleSet('left-corner', 'classic/src/left-corner.ts', 'left-corner.ts', LIST),
  ruleSet('passive-chart', 'classic/src/passive-chart.ts', 'passive-chart.ts', SPANS),
  ruleSet('shift-reduce', 'classic/src/shift-reduce.ts', 'shift-reduce.ts', LIST),
  ruleSet('top-down', 'classic/src/top-down.ts', 'top-down.ts', LIST),
  ruleSet('lcfrs-cyk', 'lcfrs-cyk/src/index.ts', 'rules.ts', RANGES),
  ruleSet('lcfrs-cyk-general', 'lcfrs-cyk/src/index.ts', 'rules.ts', RANGES),
  ruleSet('lcfrs-earley', 'lcfrs-earley/src/index.ts', 'rules.ts', RANGES),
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
  return [...paths];
}

/** Those edits that touch a rule set. */
export function editsOf(source: RuleSetSource, edits: Edits): Edits {
  return Object.fromEntries(filesOf(source).flatMap((path) => (path in edits ? [[path, edits[path]]] : [])));
}
