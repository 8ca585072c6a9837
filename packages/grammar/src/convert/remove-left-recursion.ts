import { stronglyConnected } from '../analysis/components.js';
import { leftRecursiveProductions } from '../analysis/left-corners.js';
import { symbolGraph } from '../analysis/symbol-graph.js';
import { grouped } from '../grouped.js';
import type { Grammar, Production } from '../model.js';
import { cfgProduction, cfgSymbols } from '../production.js';
import { FreshNames } from '../transform/fresh-names.js';
import { removeUseless } from '../transform/remove-useless.js';
import { SizeBudget } from '../transform/size-budget.js';
import { type ConvertOptions, requireContextFree, usefulPart } from './conversion.js';
import { dropUnits } from './normal-forms.js';
import { dropEmpty } from './remove-empty.js';

/** What follows the left corner in a production, or all of it if that corner is outside the recursion. */
interface Body {
  readonly symbols: ReturnType<typeof cfgSymbols>;
  readonly weight: number;
}

/** The productions of `parent` that begin with `corner`, or else with no symbol of the recursion. */
interface Group {
  readonly parent: string;
  readonly corner: string | undefined;
  readonly bodies: Body[];
}

/** Sorts the productions into a list of groups for each set of symbols that begin with each other, and the others. */
function findRecursions(grammar: Grammar): { recursions: Group[][]; others: Production[] } {
  const { names, lhs, useStart, useSymbol } = symbolGraph(grammar);
  const corners = grammar.productions.map(({ args: [[first]] }, index) =>
    typeof first === 'object' ? useSymbol[useStart[index] + first.child] : -1,
  );
  const edges = names.map((): number[] => []);
  for (const [index, corner] of corners.entries()) if (corner >= 0) edges[lhs[index]].push(corner);
  const { componentOf } = stronglyConnected(edges);
  const recurs = (index: number): boolean =>
    corners[index] >= 0 && componentOf[corners[index]] === componentOf[lhs[index]];
  const recursions = new Map<number, Map<string, Group>>();
  for (const index of corners.keys()) if (recurs(index)) recursions.set(componentOf[lhs[index]], new Map());

  const others: Production[] = [];
  grammar.productions.forEach((production, index) => {
    const groups = recursions.get(componentOf[lhs[index]]);
    if (groups === undefined) {
      others.push(production);
      return;
    }
    const corner = recurs(index) ? corners[index] : -1;
    const key = `${lhs[index]} ${corner}`;
    const group = groups.get(key) ?? { parent: production.lhs, corner: names[corner], bodies: [] };
    groups.set(key, group);
    group.bodies.push({ symbols: cfgSymbols(production).slice(corner < 0 ? 0 : 1), weight: production.weight });
  });
  return { recursions: [...recursions.values()].map((groups) => [...groups.values()]), others };
}

/**
 * The left-corner transform, within each left recursion only. `A/B` is what is left of an A once its left corner B has
 * been found. For each goal A, and for B and X in A's recursion:
 *
 *     A -> β A/B      for B -> β that begins with no such X
 *     A/X -> γ A/B    for B -> X γ
 *     A/A -> ε
 *
 * Derivations correspond one to one.
 */
function leftCornerTransform(grammar: Grammar): Grammar {
  const { recursions, others } = findRecursions(grammar);
  const fresh = new FreshNames(grammar);
  const budget = new SizeBudget(grammar, 'removing left recursion', 'too many nonterminals begin with each other');
  const bodySymbols = recursions.flat().flatMap(({ bodies }) => bodies.flatMap(({ symbols }) => symbols));
  const used = new Set([grammar.start, ...others.flatMap(({ rhs }) => rhs), ...bodySymbols]);
  const productions = [...others];
  const add = (lhs: string, symbols: Body['symbols'], weight: number): void => {
    const production = cfgProduction(lhs, symbols, weight);
    budget.spend(production);
    productions.push(production);
  };
  // Several goals share a group's bodies through one symbol, where each would have had a copy.
  const share = (group: Group): Group => {
    if (group.bodies.length === 1) return group;
    const name = fresh.take(`${group.parent}<${group.corner === undefined ? 'base' : `after-${group.corner}`}>`);
    for (const { symbols, weight } of group.bodies) add(name, symbols, weight);
    return { ...group, bodies: [{ symbols: [name], weight: 1 }] };
  };

  for (const recursion of recursions) {
    const members = [...new Set(recursion.map(({ parent }) => parent))];
    const goals = members.filter((symbol) => used.has(symbol));
    const groups = goals.length > 1 ? recursion.map(share) : recursion;
    for (const goal of goals) {
      const remainders = new Map(members.map((symbol) => [symbol, fresh.take(`${goal}/${symbol}`)]));
      const after = (symbol: string): string => remainders.get(symbol) as string;
      for (const { parent, corner, bodies } of groups) {
        for (const { symbols, weight } of bodies) {
          add(corner === undefined ? goal : after(corner), [...symbols, after(parent)], weight);
        }
      }
      add(after(goal), [], 1);
    }
  }
  return removeUseless({ ...grammar, productions: byLeftHandSide(grammar, productions) }).grammar;
}

/** Brings each symbol's productions together, those of the grammar's own symbols first and in its order. */
function byLeftHandSide(grammar: Grammar, productions: readonly Production[]): Production[] {
  const lists = grouped(productions, ({ lhs }) => lhs);
  const names = new Set([grammar.start, ...grammar.productions.map(({ lhs }) => lhs), ...lists.keys()]);
  return [...names].flatMap((name) => lists.get(name) ?? []);
}

const isLeftRecursive = (grammar: Grammar): boolean => leftRecursiveProductions(grammar).length > 0;

/**
 * An equivalent context-free grammar with no left recursion, direct, indirect or hidden. It may have empty productions.
 * Each sentence keeps its total weight, unless `onWarning` says otherwise.
 * @throws GrammarError if the grammar is not context-free.
 */
export function removeLeftRecursion(grammar: Grammar, options: ConvertOptions = {}): Grammar {
  requireContextFree(grammar, 'removing left recursion');
  if (!isLeftRecursive(grammar)) return grammar;
  let source = usefulPart(grammar, options);
  // Empty productions can hide left recursion from the transform, and cycles survive it. Remove them only if they do.
  for (const simplify of [dropEmpty, dropUnits]) {
    const result = leftCornerTransform(source);
    if (!isLeftRecursive(result)) return result;
    source = simplify(source, options);
  }
  return leftCornerTransform(source);
}
