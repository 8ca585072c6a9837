import { readFileSync } from 'node:fs';
import { loadGrammar } from '@deduce/grammar-io/node';
import { createParser } from '@deduce/parser';
import { describe, expect, test } from 'vitest';
import { dataPath, hasData } from '../data.js';
import { allSchemas } from '../schemas.js';

const lines = (name) =>
  readFileSync(dataPath(name), 'latin1')
    .split('\n')
    .filter((line) => /^[^#\s]/.test(line));
const rows = (name, longest = Infinity) =>
  lines(name)
    .map((line) => line.split('\t'))
    .filter(([sentence]) => sentence.split(' ').length <= longest);

const grammars = new Map();
function parserFor(schema, file) {
  if (!grammars.has(file)) grammars.set(file, loadGrammar(dataPath(file), { onWarning() {} }));
  return createParser(
    allSchemas.find(({ name }) => name === schema),
    grammars.get(file),
  );
}

describe.skipIf(!hasData)('the public grammars', () => {
  describe.each(['atis', 'commandtalk'])('%s', (name) => {
    test.each(['cyk', 'earley', 'earley-folded', 'earley-folded (long)', 'lcfrs-cyk'])(
      'has its published counts under %s',
      (schema) => {
        const parser = parserFor(schema, `cfg/${name}.cfg`);
        const sentences = lines(`cfg/${name}_sentences.txt`).map((line) => line.split(' : '));
        expect(sentences).toHaveLength(name === 'atis' ? 98 : 162);
        expect(sentences.map(([, sentence]) => String(parser.parse(sentence).count()))).toEqual(
          sentences.map(([count]) => count),
        );
      },
    );
  });

  test.each([
    ['cyk', 'pcfg', 30, undefined],
    ['cyk', 'pcfg', 12, []],
    ['earley-folded', 'pcfg', 10, undefined],
    ['lcfrs-cyk', 'plcfrs', 25, undefined],
    ['lcfrs-cyk', 'plcfrs', 10, []],
    ['lcfrs-earley', 'plcfrs', 10, undefined],
  ])('%s finds the best Alpino %s parses up to %i words (filters: %j)', (schema, grammar, longest, filters) => {
    const parser = parserFor(schema, `alpino/${grammar}.rules`);
    const table = rows(`alpino/dev.${grammar}.tsv`, longest);
    expect(table.length).toBeGreaterThan(80);
    for (const [sentence, logProb] of table) {
      expect(parser.parse(sentence, { filters }).best()[0].logProb, sentence).toBeCloseTo(Number(logProb), 6);
    }
  });

  test("the k best Alpino parses have all of disco-dop's, and the four that its lists skip", () => {
    const parser = parserFor('lcfrs-cyk', 'alpino/plcfrs.rules');
    const skipped = [];
    for (const [sentence, ...listed] of rows('alpino/dev.kbest.tsv')) {
      const wanted = listed.map(Number);
      for (const parse of parser.parse(sentence).best(12)) {
        if (wanted.length === 0) break;
        if (Math.abs(parse.logProb - wanted[0]) < 1e-6) wanted.shift();
        else
          skipped.push(
            parse.fold(({ weight }, children) => children.reduce((a, b) => a + b, Math.log(weight))).toFixed(3),
          );
      }
      expect(wanted, sentence).toEqual([]);
    }
    expect(skipped).toEqual(['-17.188', '-20.577', '-16.976', '-18.355']);
  });

  test.each(['lcfrs-cyk', 'lcfrs-earley'])('%s parses a Minimalist Grammar', (schema) => {
    const [plain, weighted] = ['mcfg', 'wmcfg'].map((extension) => parserFor(schema, `mcfg/larsonian1.${extension}`));
    for (const [sentence, count, logProb] of rows('mcfg/larsonian1.tsv')) {
      expect(String(plain.parse(sentence).count()), sentence).toBe(count);
      expect(weighted.parse(sentence).best()[0].logProb, sentence).toBeCloseTo(Number(logProb), 6);
    }
  });
});
