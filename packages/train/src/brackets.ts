import { type Filter, filter, type ItemType, RuleError } from '@deduce/core';
import { chain, type Grammar, isContextFree, type RangeVector, type Transformed } from '@deduce/grammar';
import { createParser, filterNames, type ParseResult, type ParserOptions, type ParsingSchema } from '@deduce/parser';

/** A sentence whose parses may have no constituent that crosses a bracket: overlaps it, with neither inside the other. */
export interface Bracketed {
  readonly tokens: readonly string[];
  /** Each has one `[from, to]`, or several if it is discontinuous. Under a context-free grammar, each range is a bracket. */
  readonly brackets: readonly RangeVector[];
}

/** How many of a bracket's tokens lie before each position. */
function tokensBefore(bracket: RangeVector, length: number): Int32Array {
  const before = new Int32Array(length + 1);
  for (const range of Array.isArray(bracket) ? bracket : [bracket]) {
    const [from, to] = Array.isArray(range) ? range : [-1, -1];
    if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= length)) {
      throw new RangeError(
        `${JSON.stringify(bracket)} is no bracket of ${length} tokens: write [[from, to], …], from 0`,
      );
    }
    before.fill(1, from + 1, to + 1);
  }
  for (let at = 1; at <= length; at++) before[at] += before[at - 1];
  return before;
}

/** `bounds` has the start and end of each range of a constituent. */
function crosses(bracket: Int32Array, bounds: readonly number[]): boolean {
  let [size, shared] = [0, 0];
  for (let at = 0; at < bounds.length; at += 2) {
    size += bounds[at + 1] - bounds[at];
    shared += bracket[bounds[at + 1]] - bracket[bounds[at]];
  }
  return shared > 0 && shared < size && shared < bracket[bracket.length - 1];
}

/** Pereira and Schabes's constraint, as a filter on the schema's constituents. */
export function bracketedParser(
  schema: ParsingSchema,
  grammar: Grammar,
  options: ParserOptions,
): (example: Bracketed) => ParseResult {
  let transformed = chain(grammar);
  const prepare = (given: Grammar): Transformed => {
    transformed = chain(given, ...(schema.prepare ?? []));
    return transformed;
  };
  const helpers = new Set(grammar.helpers);
  let types: readonly ItemType[] = [];
  /** By nonterminal: whether it is in no tree, as one added by binarization, and so may cross. */
  let isHidden: readonly boolean[] = [];
  let looksAtLabels = false;
  const build: ParsingSchema['build'] = (numbered) => {
    const rules = schema.build(numbered, 'short');
    types = rules.constituents ?? [];
    isHidden = numbered.nonterminals.map((name) => {
      const source = transformed.sourceSymbol(name);
      return source === undefined || helpers.has(source);
    });
    // A filter on labels may cost the sweep, so it is used only if a hidden symbol has ranges of its own.
    looksAtLabels = numbered.productions.some(({ lhs, args }) => isHidden[lhs] && args.flat().length > 1);
    return rules;
  };
  const parser = createParser({ ...schema, prepare: [prepare], usesPurpose: false, build }, grammar, options);
  const named = [...filterNames, ...Object.keys(parser.rules().filters ?? {})];
  if (types.length === 0)
    throw new RuleError(`${schema.name} lists no constituents, which brackets need; cyk and lcfrs-cyk do`);
  const isContinuous = isContextFree(grammar);

  return ({ tokens, brackets }) => {
    if (![tokens, brackets].every(Array.isArray)) throw new TypeError('Expected arrays in { tokens, brackets }');
    const given = brackets.map((bracket) => tokensBefore(bracket, tokens.length));
    const all = isContinuous ? brackets.flat().map((range) => tokensBefore([range], tokens.length)) : given;
    const binding = all.filter((bracket) => bracket[tokens.length] > 1 && bracket[tokens.length] < tokens.length);
    const fits = (...bounds: number[]): boolean => !binding.some((bracket) => crosses(bracket, bounds));
    const labelFits = (label: number, ...bounds: number[]): boolean => isHidden[label] || fits(...bounds);
    const filters = types.map((type): Filter => {
      const fields = Object.keys(type.fields).slice(looksAtLabels ? 0 : 1);
      return filter(type, fields, (looksAtLabels ? labelFits : fits) as (...values: unknown[]) => boolean);
    });
    return parser.parse(tokens, binding.length === 0 ? undefined : { filters: [...named, ...filters] });
  };
}
