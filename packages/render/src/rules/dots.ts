import type { Condition, RowPattern, Rule } from '@deduce/core';
import { beforeNonterminal, beforeTerminal, finished, initial } from '@deduce/parser';
import { nameOf, termsOf, termToText, variablesOf } from './terms.js';

/** A rule's dotted productions written out, as `A → α • B β` for the d of `beforeNonterminal(d, B, e)`. */
export interface SpelledDots {
  /** By variable. */
  readonly variables: ReadonlyMap<string, string>;
  /** The conditions that the spelling stands for. */
  readonly absorbed: ReadonlySet<Condition>;
  /** The productions that no antecedent has in it, and that must therefore be side conditions. */
  readonly productions: readonly string[];
}

const UNSPELLED: SpelledDots = { variables: new Map(), absorbed: new Set(), productions: [] };

/** Spells out the dots if each production has one move of its dot at most. Other rules keep their relations. */
export function spellDots(rule: Rule): SpelledDots {
  const rowsOf = (...relations: { name: string }[]): RowPattern[] =>
    rule.where.filter(
      (it): it is RowPattern => it.kind === 'row' && relations.some(({ name }) => name === it.relation.name),
    );
  const [moves, starts, ends] = [rowsOf(beforeTerminal, beforeNonterminal), rowsOf(initial), rowsOf(finished)];
  const taken = variablesOf(rule);
  const fresh = (letters: string): string => {
    let name = [...letters].find((letter) => !taken.has(letter));
    for (let number = 1; name === undefined || taken.has(name); number++) name = letters[0] + number;
    taken.add(name);
    return name;
  };
  const inAntecedents = new Set([...rule.from, ...rule.given].flatMap(({ args }) => args.map(nameOf)));
  const variables = new Map<string, string>();
  const productions: string[] = [];
  const absorbed = new Set<Condition>();
  for (const row of [...moves, ...starts, ...ends]) {
    if (absorbed.has(row)) continue;
    const move = moves.includes(row) ? row : undefined;
    const dot = nameOf(row.args[starts.includes(row) ? 1 : 0]);
    const next = move ? nameOf(move.args[2]) : dot;
    const start = starts.find(({ args }) => dot !== undefined && nameOf(args[1]) === dot);
    const end = ends.find(({ args }) => next !== undefined && nameOf(args[0]) === next);
    const isClash = variables.has(dot as string) || variables.has(next as string) || (move && dot === next);
    if (dot === undefined || isClash || (start && end)) return UNSPELLED;
    const parent = start?.args[0] ?? end?.args[1];
    const isAnyParent = parent === undefined || termToText(parent) === '_';
    const lhs = isAnyParent ? fresh('ABCD') : termToText(parent);
    const before = start ? [] : [fresh('αβγδ')];
    const after = end ? [] : [fresh('αβγδ')];
    const over = move ? [termToText(move.args[1])] : [];
    variables.set(dot, [lhs, '→', ...before, '•', ...over, ...after].join(' '));
    if (next !== undefined) variables.set(next, [lhs, '→', ...before, ...over, '•', ...after].join(' '));
    if (!inAntecedents.has(dot) && !(next && inAntecedents.has(next))) {
      productions.push([lhs, '→', ...before, ...over, ...after].join(' '));
    }
    for (const part of [row, start, end]) if (part) absorbed.add(part);
  }
  const isComputedWith = termsOf(rule).some(
    (term) =>
      typeof term === 'object' &&
      term.kind === 'application' &&
      term.args.some((arg) => variables.has(nameOf(arg) as string)),
  );
  return isComputedWith ? UNSPELLED : { variables, absorbed, productions };
}
