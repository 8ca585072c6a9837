import { type Forest, RuleError } from '@deduce/core';
import { finish } from '@deduce/core/internal';
import { allProofs, type Proof } from '@deduce/forest';
import type { Rejection } from '../input/fault.js';
import type { Passes } from '../search/passes.js';
import type { Pass } from '../search/search.js';
import { ambiguityOf } from '../values/ambiguity.js';
import { ParseError } from '../values/errors.js';
import { shapesOf } from '../values/shapes.js';
import { twoProofs } from '../values/two-proofs.js';
import { type Parse, readParse, readProof } from './reading.js';
import type { Subject } from './subject.js';

/** A parse holds on to this, and so not to the sentence's forest. */
const subjectOf = ({ prepared, system, sentence, clock }: Passes): Subject => ({ prepared, system, sentence, clock });

/** The parses of the proofs that are picked from a pass's forest, lazily. */
export function* listParses(
  passes: Passes,
  pass: Pass,
  proofsOf: (forest: Forest) => Iterable<Proof>,
): Generator<Parse> {
  if (!pass.accepted) return;
  const subject = subjectOf(passes);
  const forest = passes.clock.watched(pass.forest as Forest);
  function* read(): Generator<Parse> {
    for (const proof of proofsOf(forest)) yield readProof(subject, forest, proof);
  }
  yield* passes.clock.timed(read());
}

export function bestParses(passes: Passes, k: number): Parse[] {
  const pass = passes.holding(k);
  if (pass.best !== undefined) return [readParse(subjectOf(passes), pass.best)];
  return [...listParses(passes, pass, (forest) => finish(passes.clock.timed(passes.ranked(forest, k))))];
}

/** Throws a `ParseError` if there is none, and an `AmbiguityError` if there are several. */
export function onlyParse(passes: Passes, explain: () => Rejection): Parse {
  const { prepared, sentence, clock, options } = passes;
  const shapes = shapesOf(prepared.grammar);
  const pass = passes.holding(Infinity, () => passes.stream(false));
  const subject = subjectOf(passes);
  const parses = pass.few?.map((steps) => readParse(subject, steps)) ?? [
    ...listParses(passes, pass, (forest) => twoProofs(forest) ?? allProofs(forest)),
  ];
  if (parses.length === 1) return parses[0];
  if (parses.length === 0) throw new ParseError(explain());
  if (sentence.intersection || !subject.system.isLiteral) {
    throw new RuleError('There are several parses, of different words: choose one, as in best()[0].value(actions)');
  }
  // The rules for long inputs have no item for some constituents, and the smallest ambiguous one may be among those.
  const system = prepared.system('short');
  const isFinal = system === subject.system || options.interpret || passes.mayDrop(system);
  const again = isFinal ? undefined : system.stream?.(sentence.terminals, clock);
  const [first, second] = again?.derivations.map((steps) => readParse({ ...subject, system }, steps)) ?? parses;
  throw ambiguityOf([first.tree, second.tree], sentence, shapes);
}
