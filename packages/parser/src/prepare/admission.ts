import { RuleError } from '@deduce/core';
import {
  cyclicProductions,
  formatProduction,
  type Grammar,
  GrammarError,
  isContextFree,
  isOrdered,
  leftRecursiveProductions,
  type Production,
} from '@deduce/grammar';
import { checkGrammar } from '@deduce/grammar/internal';
import { agendaNames } from '../options.js';
import type { GrammarFeature, ParsingSchema } from '../schema/schema.js';

interface Obstacle {
  readonly problem: string;
  readonly remedy: string;
  culprits(grammar: Grammar): readonly Production[];
}

const convert = (transformation: string): string =>
  `Mend the grammar with: deduce convert GRAMMAR --transform ${transformation}`;

/** Normal forms keep the empty sentence as S → ε, with S on no right-hand side. */
function isStartErasure({ start, productions }: Grammar): (production: Production) => boolean {
  const startRecurs = productions.some(({ rhs }) => rhs.includes(start));
  return ({ lhs, rhs, args }) => !startRecurs && lhs === start && rhs.length === 0 && args[0].length === 0;
}

const OBSTACLES: Record<GrammarFeature | 'cfg' | 'cnf', Obstacle> = {
  cfg: {
    problem: 'takes only context-free grammars, and these productions are not',
    remedy: 'Use lcfrs-cyk or lcfrs-earley.',
    culprits: (grammar) =>
      grammar.productions.filter((production) => !isContextFree({ ...grammar, productions: [production] })),
  },
  cnf: {
    problem: 'needs Chomsky normal form, and these productions are not in it',
    remedy: convert('cnf'),
    culprits(grammar) {
      const isAllowed = isStartErasure(grammar);
      return grammar.productions.filter((production) => {
        const form = `${production.rhs.length} of ${production.args[0].length}`;
        return form !== '2 of 2' && form !== '0 of 1' && !isAllowed(production);
      });
    },
  },
  empty: {
    problem: 'cannot work with empty productions',
    remedy: convert('remove-empty'),
    culprits(grammar) {
      const isAllowed = isStartErasure(grammar);
      return grammar.productions.filter(
        (production) => production.args.some(({ length }) => length === 0) && !isAllowed(production),
      );
    },
  },
  cycles: { problem: 'cannot work with cycles', remedy: convert('clean'), culprits: cyclicProductions },
  'left-recursion': {
    problem: 'would loop on left recursion',
    remedy: convert('remove-left-recursion'),
    culprits: leftRecursiveProductions,
  },
  unordered: {
    problem: 'needs an ordered grammar, and these clauses are not',
    remedy: convert('order'),
    culprits: (grammar) =>
      grammar.productions.filter((production) => !isOrdered({ ...grammar, productions: [production] })),
  },
};

const MAX_SHOWN = 5;

/** Throws unless `schema` is a schema and takes `grammar`. */
export function admit(schema: ParsingSchema, grammar: Grammar): void {
  if (
    typeof schema?.name !== 'string' ||
    typeof schema.build !== 'function' ||
    !['cnf', 'cfg', 'lcfrs'].includes(schema.grammars)
  ) {
    throw new RuleError("A schema needs a name, a build function, and grammars: 'cnf', 'cfg' or 'lcfrs'");
  }
  const unknown = schema.excludes?.find((feature) => !Object.hasOwn(OBSTACLES, feature));
  if (unknown !== undefined)
    throw new RuleError(`${schema.name} excludes "${unknown}", which is not a feature of grammars`);
  if (schema.agenda !== undefined && !agendaNames.includes(schema.agenda))
    throw new RuleError(`${schema.name} has the agenda "${schema.agenda}"; there are ${agendaNames.join(', ')}`);
  const { prepare = [] } = schema;
  if (!Array.isArray(prepare) || prepare.some((step) => typeof step !== 'function'))
    throw new RuleError(`${schema.name}'s prepare must be an array of functions, such as binarize of @deduce/grammar`);
  checkGrammar(grammar);
  const checks: (keyof typeof OBSTACLES)[] = schema.grammars === 'lcfrs' || isContextFree(grammar) ? [] : ['cfg'];
  if (schema.grammars === 'cnf') checks.push('cnf');
  for (const check of [...checks, ...(schema.excludes ?? [])]) {
    const { problem, remedy, culprits } = OBSTACLES[check];
    const found = culprits(grammar);
    if (found.length === 0) continue;
    const lines = found.slice(0, MAX_SHOWN).map((production) => {
      return `  ${production.line === undefined ? '' : `line ${production.line}: `}${formatProduction(production, grammar.notation)}`;
    });
    if (found.length > MAX_SHOWN) lines.push(`  and ${found.length - MAX_SHOWN} more`);
    const faults = found
      .slice(0, MAX_SHOWN)
      .map(({ line }) => ({ line, reason: `${schema.name} ${problem}. ${remedy}` }));
    throw new GrammarError([`${schema.name} ${problem}:`, ...lines, remedy].join('\n'), { faults });
  }
}
