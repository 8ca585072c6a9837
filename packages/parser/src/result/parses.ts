import { type Forest, RuleError } from '@deduce/core';
import { finish } from '@deduce/core/internal';
import { allProofs, type Proof } from '@deduce/forest';
import type { Passes } from '../search/passes.js';
import type { Pass } from '../search/search.js';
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

/** A sentence's only parse; or two of several, which differ over as few tokens as can be; or none. */
export function fewParses(passes: Passes): Parse[] {
  const { prepared, sentence, clock, options } = passes;
  const pass = passes.holding(Infinity, () => passes.stream(false));
  const subject = subjectOf(passes);
  const parses = pass.few?.map((steps) => readParse(subject, steps)) ?? [
    ...listParses(passes, pass, (forest) => twoProofs(forest) ?? allProofs(forest)),
  ];
  if (parses.length <= 1) return parses;
  if (sentence.intersection || !subject.system.isLiteral) {
    throw new RuleError('There are several parses, of different words: choose one, as in best()[0].value(actions)');
  }
  // The rules for long inputs have no item for some constituents, and the smallest ambiguous one may be among those.
  const system = prepared.system('short');
  if (system === subject.system || options.interpret || passes.mayDrop(system)) return parses;
  const again = clock.run(() => system.streamer?.run(sentence.terminals, clock.limits));
  return again?.derivations.map((steps) => readParse({ ...subject, system }, steps)) ?? parses;
}
