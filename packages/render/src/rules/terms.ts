import type { Application, ItemPattern, RowPattern, Rule, Term } from '@deduce/core';
import { printValue } from '@deduce/core/internal';

/** The items and rows of a rule, its consequent last. */
export function patternsOf({ from, given, where, derive }: Rule): (ItemPattern | RowPattern)[] {
  return [...from, ...given, ...where.filter((condition) => condition.kind === 'row'), derive];
}

export function sourceOf(pattern: ItemPattern | RowPattern): ItemPattern['type'] | RowPattern['relation'] {
  return pattern.kind === 'item' ? pattern.type : pattern.relation;
}

/** Every term of a rule, the tests and the nested terms included. */
export function termsOf(rule: Rule): Term[] {
  const tests = rule.where.filter((condition) => condition.kind === 'application');
  const terms: Term[] = [...patternsOf(rule).flatMap(({ args }) => args), ...tests];
  for (const term of terms) if (isApplication(term)) terms.push(...term.args);
  return terms;
}

export function isApplication(term: Term): term is Application {
  return typeof term !== 'number' && term.kind === 'application';
}

/** The name of a variable; `undefined` for `_` and for other terms. */
export function nameOf(term: Term): string | undefined {
  return typeof term !== 'number' && term.kind === 'variable' && term.name !== '_' ? term.name : undefined;
}

/** The underscore of `_i` only says that it is meant to occur once. The prime of `posʹ` is a letter, as a name needs. */
export const printedName = (name: string): string => name.replace(/^_(?=\p{L})/u, '').replaceAll('ʹ', '′');

/** The names of a rule's variables, as they are printed. */
export function variablesOf(rule: Rule): Set<string> {
  return new Set(
    termsOf(rule)
      .flatMap((term) => nameOf(term) ?? [])
      .map(printedName),
  );
}

/** The text of each field of an item or a row, with the variables in `spelled` replaced. */
export function fieldsToText(
  pattern: ItemPattern | RowPattern,
  spelled?: ReadonlyMap<string, string>,
): Record<string, string> {
  const names = Object.keys(sourceOf(pattern).fields);
  return Object.fromEntries(names.map((name, at) => [name, termToText(pattern.args[at], spelled)]));
}

/** Writes a term, with the variables in `spelled` replaced. */
export function termToText(term: Term, spelled?: ReadonlyMap<string, string>): string {
  if (typeof term === 'number') return String(term);
  if (term.kind === 'variable') return spelled?.get(term.name) ?? printedName(term.name);
  if (term.kind === 'constant') return printValue({}, term.domain, term.value);
  const { name, operator } = term.operation;
  const args = term.args.map((arg) => termToText(arg, spelled));
  if (operator === undefined) return term.operation.notation?.(...args) ?? `${name}(${args.join(', ')})`;
  const [, right] = term.args;
  return operator === '+' && typeof right === 'number' && right < 0 ? `${args[0]} − ${-right}` : args.join(` ${name} `);
}
