import { RuleError } from '@deduce/core';
import { fanOuts, type Grammar, rank } from '@deduce/grammar';
import { createParser, filterNames, type ParserOptions, type ParsingSchema, type Purpose } from '@deduce/parser';
import { type Arbitrary, check, oneof, property, sample } from 'fast-check';
import { blameRules } from './blame/blame.js';
import { checkAnswers, checkPrefixes, type FaultKind, type Finding, guarded } from './faults.js';
import { drawnCases, type RandomCase, randomCase } from './random.js';
import type { RandomOptions } from './random-grammar.js';
import { bruteForce } from './reference.js';

/** How hard to try. The schema's `grammars` and `excludes` choose the kind of grammar. */
export interface VerifyOptions {
  /** The greatest fan-out of an LCFRS. Default: 3. */
  readonly maxFanOut?: number;
  /** The most nonterminals on a right-hand side. Default: 4 for a CFG, and 3 for an LCFRS. */
  readonly maxRank?: number;
  /** The longest sentence. Default: 5. */
  readonly maxLength?: number;
  /** How many grammars to try, each with a sentence. Default: 200. */
  readonly runs?: number;
  /** One seed gives one sequence of cases. Default: 1. */
  readonly seed?: number;
  /** A parse with more items than this has failed to end. Default: 200,000. */
  readonly maxItems?: number;
  /** And so has one that takes more seconds than this. Default: 10. */
  readonly timeout?: number;
  /** Runs the rule interpreter, which leaves the generated code untested. It is quicker on the smallest cases only. */
  readonly interpret?: boolean;
  /** Whether to look for the rules at fault, which can take some seconds. Default: true. */
  readonly blame?: boolean;
}

/** A smallest grammar and sentence on which a schema is wrong. */
export interface Fault extends RandomCase {
  readonly kind: FaultKind;
  readonly message: string;
  /** The filters that it takes to show the fault; none if it is in the rules. */
  readonly filters: readonly string[];
  /** Whose rules are wrong, where the schema's `build` takes a purpose. */
  readonly purpose?: Purpose;
  /** The names of the rules at fault; none where a filter is, or where nothing points to a rule. */
  readonly rules?: readonly string[];
  /** A small change to those rules that cures the fault, or else what they do wrong. */
  readonly advice?: string;
}

/** What `verifySchema` found. */
export interface Verdict {
  /** How many cases were tried, up to the first that failed. */
  readonly runs: number;
  readonly seed: number;
  /** How many of them passed a limit on a grammar of fan-out 3 and rank 3 or more, as a sound parser can. */
  readonly skipped?: number;
  /** Absent if every answer was right. */
  readonly fault?: Fault;
}

/** A faulty schema can be slow on every case, and a fairly small case now is worth more than the smallest later. */
const MAX_SHRINKING_MS = 60_000;
const CASES_FOR_A_CURE = 40;

const isWide = (grammar: Grammar): boolean => rank(grammar) >= 3 && Math.max(...fanOuts(grammar).values()) >= 3;

/**
 * Tests a schema against `bruteForce` on random grammars, with its filters off and on. What the schema's code throws is
 * a fault in the verdict. Shrinking stops after a minute, and the search for a cure after 20 seconds. A
 * loop inside one of its functions cannot be stopped.
 */
export function verifySchema(schema: ParsingSchema, options: VerifyOptions = {}): Verdict {
  const { runs = 200, seed = 1, maxItems = 200_000, timeout = 10, maxFanOut, maxRank, maxLength = 5 } = options;
  if (!['cnf', 'cfg', 'lcfrs'].includes(schema?.grammars) || typeof schema.build !== 'function') {
    throw new RuleError("A schema needs a build function, and grammars: 'cnf', 'cfg' or 'lcfrs'");
  }
  if (!Number.isInteger(runs) || runs < 1)
    throw new RangeError(`runs must be a whole number of 1 or more, not ${runs}`);
  const { excludes = [] } = schema;
  const kind: RandomOptions = {
    class: schema.grammars,
    empty: !excludes.includes('empty'),
    cycles: !excludes.includes('cycles'),
    leftRecursion: !excludes.includes('left-recursion'),
    ordered: excludes.includes('unordered'),
    maxLength,
  };
  const isLcfrs = schema.grammars === 'lcfrs';
  const usual = oneof(
    randomCase({ ...kind, maxFanOut: maxFanOut ?? 2, maxRank: maxRank ?? 3 }),
    randomCase({ ...kind, maxFanOut: maxFanOut ?? 3, maxRank: maxRank ?? (isLcfrs ? 2 : 4) }),
  );
  // Cases with the greatest fan-out and rank at once are by far the slowest, so they are few and come last.
  const extreme = drawnCases({ ...kind, maxFanOut, maxRank }, true);
  const extremeRuns = isLcfrs ? Math.floor(runs / 10) : 0;
  // Shrinking moves only to cases that fail, so the last fault is the smallest.
  let fault: Fault | undefined;
  let shrinkUntil = Infinity;
  let skipped = 0;
  const isRight = (drawn: RandomCase): boolean => {
    if (Date.now() > shrinkUntil) return true;
    // On a wide grammar a limit only skips the case, so it may as well come early.
    const wide = isWide(drawn.grammar);
    const limits = { maxItems: wide ? Math.ceil(maxItems / 20) : maxItems, timeout };
    const found = findFault(schema, drawn, { ...limits, interpret: options.interpret });
    if (found?.kind === 'no-end' && wide) {
      if (fault === undefined) skipped++;
      return true;
    }
    if (found !== undefined && fault === undefined) shrinkUntil = Date.now() + MAX_SHRINKING_MS;
    fault = found ?? fault;
    return found === undefined;
  };
  const tryCases = (cases: Arbitrary<RandomCase>, count: number): number => {
    if (count === 0 || fault !== undefined) return 0;
    const { numRuns, failed, errorInstance } = check(property(cases, isRight), { numRuns: count, seed });
    if (failed && fault === undefined) throw errorInstance;
    return numRuns;
  };
  const numRuns = tryCases(usual, runs - extremeRuns) + tryCases(extreme, extremeRuns);
  const tried = { runs: numRuns, seed, ...(skipped > 0 && { skipped }) };
  if (fault === undefined) return tried;
  if (options.blame === false) return { ...tried, fault };
  const others = sample(randomCase({ ...kind, maxFanOut: 2, maxRank: 2, maxLength: 4 }), {
    numRuns: CASES_FOR_A_CURE,
    seed,
  });
  const blame = fault.filters.length > 0 ? undefined : blameRules(schema, fault, others);
  return { ...tried, fault: { ...fault, rules: [], ...blame } };
}

function findFault(schema: ParsingSchema, { grammar, tokens }: RandomCase, options: ParserOptions): Fault | undefined {
  const reference = bruteForce(grammar, tokens);
  const purposes =
    (schema.usesPurpose ?? schema.build.length >= 2) ? (['short', 'long', 'textbook'] as const) : [undefined];
  for (const purpose of purposes) {
    const found = guarded(() => {
      const fixed: ParsingSchema = { ...schema, build: (numbered) => schema.build(numbered, purpose) };
      const parser = createParser(fixed, grammar, options);
      const withFilters = (filters: string[]): (Finding & { filters: string[] }) | undefined => {
        const finding = guarded(() => checkAnswers(parser, tokens, reference, { filters }));
        return finding && { ...finding, filters };
      };
      const inRules = withFilters([]);
      if (inRules !== undefined) return inRules;
      const names = [...filterNames, ...Object.keys(parser.rules().filters ?? {})];
      const filtered = withFilters(names);
      if (filtered !== undefined) return names.map((name) => withFilters([name])).find(Boolean) ?? filtered;
      const isFed = schema.incremental && (purpose ?? 'long') === 'long';
      return isFed ? checkPrefixes(parser, tokens) : undefined;
    });
    if (found !== undefined) return { filters: [], ...found, ...(purpose && { purpose }), grammar, tokens };
  }
  return undefined;
}
