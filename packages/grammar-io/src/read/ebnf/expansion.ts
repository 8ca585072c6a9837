import { cfgProduction, type Production } from '@deduce/grammar';
import { grouped } from '@deduce/grammar/internal';
import { type Draft, fail, type Source, show } from '../../source.js';
import type { GrammarSymbol } from '../names.js';

export type Expression<Other = never> =
  | Other
  | { readonly kind: 'symbol'; readonly symbol: GrammarSymbol }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: Expression<Other>[] }
  | { readonly kind: '?' | '*' | '+'; readonly body: Expression<Other> }
  /** Nested options, as in `(a a?)?`, so that each number of repetitions has one derivation. */
  | { readonly kind: 'up to'; readonly most: number; readonly body: Expression<Other> };

/** `whole - part`, which must be worked out before a rule is expanded. */
export interface Exception {
  readonly kind: 'except';
  readonly whole: Expression<Exception>;
  readonly part: Expression<Exception>;
  readonly offset: number;
}

export interface Rule<Other = never> {
  readonly name: string;
  readonly expression: Expression<Other>;
  readonly offset: number;
  readonly line: number;
  readonly isHelper?: boolean;
  readonly rewritten?: boolean;
}

interface State {
  readonly isFinal: boolean;
  readonly moves: { readonly symbol: GrammarSymbol; readonly to: number }[];
}

/** The positions at which an expression can start and end, and whether it matches the empty sequence. */
interface Ends {
  readonly first: number[];
  readonly last: number[];
  readonly isEmpty: boolean;
}

const NOTHING: Ends = { first: [], last: [], isEmpty: true };
const MAX_STEPS = 500_000;
const keyOf = (symbol: GrammarSymbol): string => (typeof symbol === 'string' ? `N${symbol}` : `T${symbol.terminal}`);

/**
 * Turns EBNF rules into productions that derive each sequence of children in exactly one way. A rule gets one helper
 * for each operator, unless that would be ambiguous (`a* a*`, `(a?)*`): then its helpers are the states of a
 * deterministic automaton.
 */
export function expandRules(source: Source, rules: readonly Rule[]): Pick<Draft, 'productions' | 'helpers'> {
  const byName = grouped(rules, ({ name }) => name);
  const taken = new Set(byName.keys());
  for (const { expression } of rules) collectNames(expression, taken);
  const productions: Production[] = [];
  for (const [name, group] of byName) {
    const { offset, line } = group[0];
    const own: Production[] = [];
    const helpers: Production[] = [];
    let count = 0;
    let rewritten = group.some((rule) => rule.rewritten);
    const fresh = (): string => {
      while (taken.has(`${name}-${++count}`));
      taken.add(`${name}-${count}`);
      return `${name}-${count}`;
    };
    const add = (lhs: string, symbols: GrammarSymbol[]): void => {
      (lhs === name ? own : helpers).push({ ...cfgProduction(lhs, symbols), line, ...(rewritten && { rewritten }) });
    };
    source.attempt(() => {
      const expression: Expression = { kind: 'choice', parts: group.map((rule) => rule.expression) };
      const tooLarge = (): never =>
        fail(offset, `the rule for ${show(name)} is too intricate: split it into smaller rules`);
      const states = automatonIfAmbiguous(expression, tooLarge);
      if (states?.some(({ moves }, at) => at > 0 && moves.length > 0)) rewritten = true;
      if (states) addAutomaton(name, states, fresh, add);
      else for (const symbols of alternativesOf(expression, fresh, add)) add(name, symbols);
    });
    for (const production of own.concat(helpers)) productions.push(production);
  }
  source.check();
  const helpers = new Set(
    productions.map(({ lhs }) => lhs).filter((lhs) => byName.get(lhs)?.[0].isHelper ?? !byName.has(lhs)),
  );
  return { productions, helpers: [...helpers] };
}

function collectNames(expression: Expression, names: Set<string>): void {
  if ('body' in expression) collectNames(expression.body, names);
  else if ('parts' in expression) for (const part of expression.parts) collectNames(part, names);
  else if (typeof expression.symbol === 'string') names.add(expression.symbol);
}

type Add = (lhs: string, symbols: GrammarSymbol[]) => void;

function alternativesOf(expression: Expression, fresh: () => string, add: Add): GrammarSymbol[][] {
  const expand = (part: Expression): GrammarSymbol[][] => alternativesOf(part, fresh, add);
  if (expression.kind === 'symbol') return [[expression.symbol]];
  if ('parts' in expression) {
    if (expression.kind === 'choice' || expression.parts.length === 1) return expression.parts.flatMap(expand);
    const symbols = expression.parts.flatMap((part) => {
      const alternatives = expand(part);
      if (alternatives.length === 1) return alternatives[0];
      const helper = fresh();
      for (const alternative of alternatives) add(helper, alternative);
      return [helper];
    });
    return [symbols];
  }
  const body = expand(expression.body);
  if (expression.kind === '?') return body.concat([[]]);
  if (expression.kind === 'up to') {
    let alternatives = body.concat([[]]);
    for (let count = 1; count < expression.most; count++) {
      const rest = fresh();
      for (const symbols of alternatives) add(rest, symbols);
      alternatives = body.map((symbols) => symbols.concat(rest)).concat([[]]);
    }
    return alternatives;
  }
  // Left recursion is the cheap kind for a chart parser.
  const helper = fresh();
  for (const symbols of expression.kind === '*' ? [[]] : body) add(helper, symbols);
  for (const symbols of body) add(helper, [helper, ...symbols]);
  return [[helper]];
}

function addAutomaton(name: string, states: State[], fresh: () => string, add: Add): void {
  const names = states.map(({ moves }, i) => (i === 0 ? [name] : moves.length > 0 ? [fresh()] : []));
  for (const [i, { isFinal, moves }] of states.entries()) {
    if (names[i].length === 0) continue;
    if (isFinal) add(names[i][0], []);
    for (const { symbol, to } of moves) add(names[i][0], [symbol, ...names[to]]);
  }
}

/** Glushkov's position automaton, made deterministic. The expression is ambiguous if two paths ever meet. */
function automatonIfAmbiguous(expression: Expression, tooLarge: () => never): State[] | undefined {
  // Position 0 is the start; each other is one occurrence of a symbol.
  const symbols: GrammarSymbol[] = [''];
  const follow: number[][] = [[]];
  let isAmbiguous = false;
  let steps = 0;
  const spend = (amount: number): void => {
    steps += amount;
    if (steps > MAX_STEPS) tooLarge();
  };
  const link = (from: number[], to: number[]): void => {
    spend(from.length * to.length);
    for (const position of from) for (const next of to) follow[position].push(next);
  };
  const join = (before: Ends, after: Ends): Ends => {
    link(before.last, after.first);
    return {
      first: before.isEmpty ? before.first.concat(after.first) : before.first,
      last: after.isEmpty ? before.last.concat(after.last) : after.last,
      isEmpty: before.isEmpty && after.isEmpty,
    };
  };
  const visit = (node: Expression): Ends => {
    if (node.kind === 'symbol') {
      const position = symbols.push(node.symbol) - 1;
      follow.push([]);
      return { first: [position], last: [position], isEmpty: false };
    }
    if (node.kind === 'up to') {
      let rest = NOTHING;
      for (let count = 0; count < node.most; count++) {
        const body = visit(node.body);
        isAmbiguous ||= body.isEmpty;
        rest = { ...join(body, rest), isEmpty: true };
      }
      return rest;
    }
    if ('body' in node) {
      const body = visit(node.body);
      if (node.kind !== '?') link(body.last, body.first);
      isAmbiguous ||= body.isEmpty;
      return { ...body, isEmpty: body.isEmpty || node.kind !== '+' };
    }
    const parts = node.parts.map(visit);
    if (node.kind === 'choice') {
      const empty = parts.filter((part) => part.isEmpty).length;
      isAmbiguous ||= empty > 1;
      return { first: parts.flatMap((p) => p.first), last: parts.flatMap((p) => p.last), isEmpty: empty > 0 };
    }
    return parts.reduce(join, NOTHING);
  };
  const { first, last, isEmpty } = visit(expression);
  link([0], first);
  const final = new Set(isEmpty ? last.concat(0) : last);

  const subsets = [[0]];
  const ids = new Map<string, number>();
  const states: State[] = [];
  for (const subset of subsets) {
    const next = subset.flatMap((position) => follow[position]);
    spend(next.length + 3);
    const distinct = new Set(next);
    const endings = subset.filter((position) => final.has(position)).length;
    isAmbiguous ||= endings > 1 || distinct.size < next.length;
    const ascending = [...distinct].sort((a, b) => a - b);
    const bySymbol = grouped(ascending, (position) => keyOf(symbols[position]));
    const moves = [...bySymbol.values()].map((target) => {
      const key = target.join();
      if (!ids.has(key)) ids.set(key, subsets.push(target) - 1);
      return { symbol: symbols[target[0]], to: ids.get(key) as number };
    });
    states.push({ isFinal: endings > 0, moves });
  }
  return isAmbiguous ? states : undefined;
}
