import { formatProduction, type Grammar, terminalsOf } from '@deduce/grammar';
import { Arbitrary, type Random, type Stream, stream, toStringMethod, Value } from 'fast-check';
import { chance, drawGrammar, pick, type RandomOptions, TERMINALS } from './random-grammar.js';
import { smallerGrammars } from './random-shrink.js';
import { generateSentences, sentencesUpTo } from './reference-language.js';
import { type Fact, factsUnder } from './reference-tuples.js';

/** A grammar and a sentence to try on it. */
export interface RandomCase {
  readonly grammar: Grammar;
  readonly tokens: string[];
}

/** How many grammars to draw in search of one with a sentence of the kind wanted. Some classes have none. */
const ATTEMPTS = 12;
const EXTREME_ATTEMPTS = 60;
/** How many of a shrunk grammar's own sentences to try, since the edit may have lost the sentence that failed. */
const SENTENCES_PER_SHRINK = 12;

/** Shrinks the value itself, not the random choices behind it, and prints it readably in fast-check's reports. */
class Structural<T extends object> extends Arbitrary<T> {
  constructor(
    private readonly draw: (random: Random) => T,
    private readonly smaller: (value: T) => IterableIterator<T>,
    private readonly print: (value: T) => string,
  ) {
    super();
  }

  generate(random: Random): Value<T> {
    return this.wrap(this.draw(random));
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(value: T): Stream<Value<T>> {
    return stream(this.smaller(value)).map((it) => this.wrap(it));
  }

  private wrap(value: T): Value<T> {
    return new Value(Object.defineProperty(value, toStringMethod, { value: () => this.print(value) }), undefined);
  }
}

function printGrammar({ start, productions, notation }: Grammar): string {
  const lines = productions.map((it) => formatProduction(it, notation) + (it.weight === 1 ? '' : ` [${it.weight}]`));
  return `\n%start ${start}\n${lines.join('\n')}\n`;
}

/** A sentence with one edit: mostly rejected, but only just. */
function nearMiss(random: Random, grammar: Grammar, sentence: string[], maxLength: number): string[] {
  const terminals = [...terminalsOf(grammar)];
  const token = pick(random, terminals.length === 0 || chance(random, 5) ? TERMINALS : terminals);
  const place = random.nextInt(0, sentence.length);
  const edits = [
    sentence.toSpliced(place, 1),
    sentence.toSpliced(place, 0, token),
    sentence.toSpliced(place, 1, token),
    [...sentence.slice(place), ...sentence.slice(0, place)],
  ];
  return pick(random, edits).slice(0, maxLength);
}

function isExtreme({ tuple, steps }: Fact, { maxFanOut = 3, maxRank = 3 }: RandomOptions): boolean {
  return steps.some(
    ({ children }) =>
      children.length === maxRank &&
      [tuple, ...children.map((it) => it.tuple)].some(({ length }) => length === maxFanOut),
  );
}

function drawCase(random: Random, options: RandomOptions, extreme: boolean): RandomCase {
  const { maxLength = 6 } = options;
  const kind = pick(random, ['ambiguous', 'ambiguous', 'accepted', 'near miss', 'near miss']);
  const wantsGap = options.class === 'lcfrs' && options.maxFanOut !== 1 && chance(random, 70);
  const attempts = extreme ? EXTREME_ATTEMPTS : ATTEMPTS;
  for (let attempt = 1; ; attempt++) {
    const grammar = drawGrammar(random, options);
    const sentences = generateSentences(grammar, Math.min(maxLength, pick(random, [3, 4, 5, maxLength, maxLength])));
    while (sentences.length > 0) {
      const [{ tokens, fact }] = sentences.splice(random.nextInt(0, sentences.length - 1), 1);
      const { facts } = factsUnder(fact);
      const lacksGap = wantsGap && !facts.some(({ tuple }) => tuple.filter((it) => it !== '').length > 1);
      const lacksChoice = kind === 'ambiguous' && !facts.some(({ steps }) => steps.length > 1);
      const lacksExtreme = extreme && !facts.some((it) => isExtreme(it, options));
      if (attempt < attempts && (lacksGap || lacksChoice || lacksExtreme)) continue;
      return { grammar, tokens: kind === 'near miss' ? nearMiss(random, grammar, tokens, maxLength) : tokens };
    }
    if (attempt === attempts || (kind === 'near miss' && !extreme && chance(random, 10))) {
      return { grammar, tokens: nearMiss(random, grammar, [], maxLength) };
    }
  }
}

function* smallerCases({ grammar, tokens }: RandomCase, options: RandomOptions): Generator<RandomCase> {
  const grammars = [...smallerGrammars(grammar, options)];
  for (const smaller of grammars) yield { grammar: smaller, tokens };
  // A production may be there only to make a token a word of the grammar.
  for (const smaller of grammars) {
    const known = [...terminalsOf(smaller)];
    if (known.length === 0 || tokens.every((token) => known.includes(token))) continue;
    yield { grammar: smaller, tokens: tokens.map((token) => (known.includes(token) ? token : known[0])) };
  }
  for (const place of tokens.keys()) yield { grammar, tokens: tokens.toSpliced(place, 1) };
  for (const sentence of sentencesUpTo(grammar, tokens.length - 1)) yield { grammar, tokens: sentence };
  for (const smaller of grammars) {
    const sentences = sentencesUpTo(smaller, tokens.length).slice(0, SENTENCES_PER_SHRINK);
    for (const sentence of sentences) yield { grammar: smaller, tokens: sentence };
  }
}

function checked(options: RandomOptions): RandomOptions {
  if (!['cnf', 'cfg', 'lcfrs'].includes(options.class)) {
    throw new RangeError(`class must be cnf, cfg or lcfrs, not ${options.class}`);
  }
  for (const [name, least] of [
    ['maxFanOut', 1],
    ['maxRank', 0],
    ['maxLength', 0],
  ] as const) {
    const value = options[name] ?? least;
    if (!Number.isInteger(value) || value < least) {
      throw new RangeError(`${name} must be a whole number of ${least} or more, not ${value}`);
    }
  }
  return options;
}

/** A fast-check arbitrary of small grammars, with the start symbol S and the terminals a, b and c. */
export function randomGrammar(options: RandomOptions): Arbitrary<Grammar> {
  const valid = checked(options);
  return new Structural(
    (random) => drawGrammar(random, valid),
    (grammar) => smallerGrammars(grammar, valid),
    printGrammar,
  );
}

/**
 * A fast-check arbitrary of small grammars, each with a sentence. Most sentences are accepted, many are ambiguous, and
 * the rest are near misses. Grammar and sentence shrink together.
 */
export function randomCase(options: RandomOptions): Arbitrary<RandomCase> {
  return drawnCases(options, false);
}

/** Most `extreme` cases need a clause that has both the greatest rank and a symbol of the greatest fan-out. */
export function drawnCases(options: RandomOptions, extreme: boolean): Arbitrary<RandomCase> {
  const valid = checked(options);
  return new Structural(
    (random) => drawCase(random, valid, extreme),
    (value) => smallerCases(value, valid),
    ({ grammar, tokens }) => `${printGrammar(grammar)}sentence: ${JSON.stringify(tokens.join(' '))}\n`,
  );
}
