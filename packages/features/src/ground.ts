import { equal, type Forest, goal, type Limits, type RuleSet } from '@deduce/core';
import { cfgProduction, type Grammar, makeGrammar, type Production } from '@deduce/grammar';
import { agendaOf } from './agendas.js';
import type { Dotted, Found } from './dotted.js';
import { growthLimit } from './growth.js';
import { featureRules, Passive, root, unify } from './rules.js';
import type { Symbols } from './symbols.js';
import { type Arc, System } from './system.js';

const DEFAULT_MAX_ITEMS = 1_000_000;

/** The same rules, with a sentence of any length as their goal. */
const anySentence: RuleSet = {
  rules: featureRules.rules,
  goal: goal(({ d, _e, S, X, _j }) => ({
    from: [Passive(S, X, 0, _j)],
    where: [root(d, X), equal(_e, unify(d, S))],
  })),
};

export function toContextFree(
  symbols: Symbols,
  options: Limits & { readonly maxLength?: number },
): Grammar | undefined {
  const { maxLength, maxItems = DEFAULT_MAX_ITEMS, maxMemory, timeout, signal } = options;
  const system = new System(symbols, anySentence, { isMerged: true, keeps: 'none' });
  // Every word is parsed at every position; with no bound on the length, on a loop at the only position.
  const words = [...symbols.words.values()];
  const length = maxLength ?? 0;
  const arcs = words.flatMap((word): Arc[] =>
    maxLength === undefined ? [[0, word, 0]] : Array.from({ length }, (_, at) => [at, word, at + 1]),
  );
  // A large grammar has very many categories over all its words, though none grows.
  const filters = growthLimit(symbols, length, { benefitOfDoubt: Infinity, isEverySentence: maxLength === undefined });
  const limits = { maxItems, maxMemory, timeout, signal };
  const chart = system.start(system.input(length, arcs), {
    ...limits,
    keep: 'forest',
    agenda: agendaOf(length),
    filters,
  });
  chart.step(Infinity);
  return chart.accepted ? grammarOf(chart.forest(), `${symbols.grammar.start.name}*`) : undefined;
}

/** Each step is a production. Dotted productions become helpers, which leave no node in a tree. */
function grammarOf(forest: Forest, start: string): Grammar {
  const { size, firstStep, firstAntecedent, antecedents } = forest;
  const values = Array.from(
    { length: size },
    (_, node) => forest.item(node).fields as { category?: Found; dot?: Dotted },
  );
  const names = values.map(({ category, dot }) => category?.toString() ?? (dot ? `•${dot.id}` : start));
  const productions = new Map<string, Production>();
  for (let node = 0; node < size; node++) {
    const [edge] = values[node].dot?.edges ?? [];
    const last = edge?.production.source.rhs[edge.dot - 1];
    const word = typeof last === 'string' ? [{ terminal: last }] : [];
    for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
      const rhs = Array.from(
        antecedents.subarray(firstAntecedent[step], firstAntecedent[step + 1]),
        (child) => names[child],
      );
      const key = `${names[node]} ${rhs.join(' ')}`;
      if (!productions.has(key)) productions.set(key, cfgProduction(names[node], [...rhs, ...word]));
    }
  }
  const helpers = [...new Set(names.filter((_, node) => values[node].dot !== undefined))];
  return makeGrammar({ start, productions: [...productions.values()], helpers });
}
