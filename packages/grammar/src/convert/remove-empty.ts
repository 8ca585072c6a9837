import { project } from '../analysis/projection.js';
import { nullableSymbols } from '../analysis/symbols.js';
import type { Grammar, Production } from '../model.js';
import { variable } from '../production.js';
import { ProductionSet } from '../production-set.js';
import { binarizeWhere } from '../transform/binarize.js';
import { splitEmpty } from '../transform/split-empty.js';
import { type ConvertOptions, usefulPart, warnOfDivergence, withFiniteWeights } from './conversion.js';
import { totalWeights } from './total-weights.js';

/** A production with k children that may be empty has 2^k variants or more. Beyond this k it is binarized first. */
const MAX_OPTIONAL_CHILDREN = 6;

function withFewOptionalChildren(grammar: Grammar): Grammar {
  const projection = project(grammar);
  const optional = new Set([...nullableSymbols(projection.grammar)].map((name) => projection.owner(name).symbol));
  const tooLong = ({ rhs }: Production): boolean => rhs.filter((it) => optional.has(it)).length > MAX_OPTIONAL_CHILDREN;
  return binarizeWhere(grammar, 'minimal-fan-out', tooLong).grammar;
}

/** Drops the children that have a total, and multiplies the weight by it. */
function withoutChildren(production: Production, totals: ReadonlyMap<string, number>): Production {
  if (!production.rhs.some((symbol) => totals.has(symbol))) return production;
  const rhs: string[] = [];
  const places = production.rhs.map((symbol) => (totals.has(symbol) ? -1 : rhs.push(symbol) - 1));
  return {
    ...production,
    rhs,
    args: production.args.map((arg) =>
      arg.map((it) => (typeof it === 'string' ? it : variable(places[it.child], it.component))),
    ),
    weight: production.rhs.reduce((product, symbol) => product * (totals.get(symbol) ?? 1), production.weight),
    variableNames: production.variableNames?.filter((_, child) => places[child] >= 0),
  };
}

/** `removeEmpty` for a grammar with no useless symbol. */
export function dropEmpty(grammar: Grammar, options: ConvertOptions): Grammar {
  const split = splitEmpty(withFewOptionalChildren(grammar));
  const { start, productions } = split.grammar;
  const empty = productions.filter(({ args }) => args.length === 0);
  if (empty.length === 0 && split.grammar === grammar) return grammar;
  const { totals, divergent } = totalWeights({ ...grammar, productions: empty });
  warnOfDivergence(
    divergent.map((name) => split.sourceSymbol(name) ?? name),
    'the empty derivations of',
    options,
  );
  for (const { lhs } of empty) totals.set(lhs, totals.get(lhs) ?? 0);
  const kept = new ProductionSet();
  for (const production of productions) if (production.args.length > 0) kept.add(withoutChildren(production, totals));
  return withFiniteWeights({ ...grammar, start, productions: kept.productions }, options);
}

/**
 * An equivalent grammar in which no component is empty and no symbol is useless. If the language has the empty sentence,
 * one production `S(ε) -> ε` is left, of a start symbol that is on no right-hand side. Each sentence keeps its total
 * weight, unless `onWarning` says otherwise.
 */
export function removeEmpty(grammar: Grammar, options: ConvertOptions = {}): Grammar {
  return dropEmpty(usefulPart(grammar, options), options);
}
