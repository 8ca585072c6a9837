import { readGrammar } from '@deduce/grammar-io';
import { createParser } from '@deduce/parser';
import { explain, successfulSteps } from '@deduce/render';
import { expect, test } from 'vitest';
import { inferences, parserFor } from '../../../tooling/testing/steps.js';
import { lcfrsCykGeneralSchema, lcfrsCykSchema } from '../src/index.js';

test('the general rules on aabb', () => {
  expect(inferences(parserFor(lcfrsCykGeneralSchema, 'anbn.lcfrs').trace('a a b b')).sort()).toEqual([
    'Complete: [A, ⟨0, 2⟩, ⟨2, 4⟩] ⊢ [S, ⟨0, 4⟩]',
    'Complete: [A, ⟨1, 2⟩, ⟨2, 3⟩] ⊢ [S, ⟨1, 3⟩]',
    'Complete: [A, ⟨1, 2⟩, ⟨3, 4⟩] ⊢ [A, ⟨0, 2⟩, ⟨2, 4⟩]',
    'Scan: ⊢ [A, ⟨0, 1⟩, ⟨2, 3⟩]',
    'Scan: ⊢ [A, ⟨0, 1⟩, ⟨3, 4⟩]',
    'Scan: ⊢ [A, ⟨1, 2⟩, ⟨2, 3⟩]',
    'Scan: ⊢ [A, ⟨1, 2⟩, ⟨3, 4⟩]',
  ]);
});

test("Kallmeyer and Bladier's aabbacbbac, whose Bs are nested the other way round in their second arguments", () => {
  const grammar = readGrammar(`
    S(V Y W Z X) -> A(V, W, X) B(Y, Z)
    A(a, a, a) -> ε
    A(X U, Y V, Z W) -> A(X, Y, Z) C(U, V, W)
    B(b, b) -> ε
    B(X V, W Y) -> B(X, Y) B(V, W)
    C(a, c, c) -> ε`);
  const events = createParser(lcfrsCykGeneralSchema, grammar).trace([...'aabbacbbac']);
  expect(
    inferences(successfulSteps(events))
      .filter((step) => step.startsWith('Complete'))
      .sort(),
  ).toEqual([
    'Complete: [A, ⟨0, 1⟩, ⟨4, 5⟩, ⟨8, 9⟩] [C, ⟨1, 2⟩, ⟨5, 6⟩, ⟨9, 10⟩] ⊢ [A, ⟨0, 2⟩, ⟨4, 6⟩, ⟨8, 10⟩]',
    'Complete: [B, ⟨2, 4⟩, ⟨6, 8⟩] [A, ⟨0, 2⟩, ⟨4, 6⟩, ⟨8, 10⟩] ⊢ [S, ⟨0, 10⟩]',
    'Complete: [B, ⟨3, 4⟩, ⟨6, 7⟩] [B, ⟨2, 3⟩, ⟨7, 8⟩] ⊢ [B, ⟨2, 4⟩, ⟨6, 8⟩]',
  ]);
  expect(explain(createParser(lcfrsCykSchema, grammar).rules()).time.text).toBe('O(n⁹)');
});
