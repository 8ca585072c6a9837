import { readFileSync } from 'node:fs';
import {
  clean,
  isContextFree,
  leaves,
  leftRecursiveProductions,
  nullableSymbols,
  removeLeftRecursion,
} from '@deduce/grammar';
import { loadGrammar } from '@deduce/grammar-io/node';
import { createParser } from '@deduce/parser';
import { describe, expect, test } from 'vitest';
import { casePath } from '../data.js';
import { allSchemas } from '../schemas.js';

const cases = readFileSync(casePath('cases.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const files = [...new Set(cases.map(({ grammar }) => grammar))];

const refusals = {
  'top-down': {
    applies: (grammar) => leftRecursiveProductions(grammar).length > 0,
    remedy: 'remove-left-recursion',
    mend: removeLeftRecursion,
  },
  'shift-reduce': { applies: (grammar) => nullableSymbols(grammar).size > 0, remedy: 'remove-empty', mend: clean },
};

describe.each(allSchemas)('$name', (schema) => {
  test.each(files)('%s', (file) => {
    const grammar = loadGrammar(casePath(file));
    const lines = cases.filter((line) => line.grammar === file);
    if (schema.grammars !== 'lcfrs' && !isContextFree(grammar)) {
      expect(() => createParser(schema, grammar)).toThrow(/takes only context-free grammars.*\n {2}line 1: /);
      return;
    }
    const refusal = refusals[schema.name];
    if (refusal?.applies(grammar)) {
      expect(() => createParser(schema, grammar)).toThrow(
        new RegExp(`line \\d+: .* -> [^]*--transform ${refusal.remedy}`),
      );
      const mended = createParser(schema, refusal.mend(grammar, { onWarning() {} }));
      for (const { sentence, count } of lines) expect(mended.parse(sentence).accepted, sentence).toBe(count !== '0');
      return;
    }
    const parser = createParser(schema, grammar);
    for (const { sentence, count, logProb } of lines) {
      for (const filters of [undefined, []]) {
        expect(String(parser.parse(sentence, { filters }).count()), sentence).toBe(count);
        const [best] = parser.parse(sentence, { filters }).best();
        expect(best === undefined, sentence).toBe(count === '0');
        if (best === undefined) continue;
        expect(best.logProb, sentence).toBeCloseTo(logProb ?? 0, 8);
        expect(
          leaves(best.tree)
            .map(({ token }) => token)
            .join(' '),
        ).toBe(sentence);
      }
    }
  });
});
