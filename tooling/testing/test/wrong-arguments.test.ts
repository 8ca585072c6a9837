import { makeAutomaton, readAutomata } from '@deduce/automaton';
import { earley } from '@deduce/earley';
import { bestHeads } from '@deduce/eisner';
import { featureParser, readFeatureGrammar } from '@deduce/features';
import { listSentences, sampleSentences } from '@deduce/generate';
import { readGrammar } from '@deduce/grammar-io';
import { bestTree, spanTree } from '@deduce/spans';
import { surprisalModel, withSurprisal } from '@deduce/surprisal';
import { firstAndFollow, parseTable, tableToDot, tableToText } from '@deduce/tables';
import { train } from '@deduce/train';
import { expect, test } from 'vitest';

const text = "S -> 'a'";
const [grammar, features] = [readGrammar(text), readFeatureGrammar(text)];
const parser = earley(grammar);

test.each([
  [/Expected a (grammar|CFG)/, grammar, [earley, surprisalModel, firstAndFollow, (it) => parseTable(it, 'lr0')]],
  [/Expected a (grammar|CFG)/, grammar, [(it) => [...listSentences(it)], (it) => sampleSentences(it, 1).next()]],
  [/Expected a (grammar|CFG|list)/, grammar, [(it) => [...train(it, ['a'])], (it) => [...train(grammar, it)]]],
  [/pseudocount must be a number from 0/, undefined, [(it) => [...train(grammar, ['a'], { pseudocount: it && '1' })]]],
  [/Expected arrays/, 0, [(tokens) => [...train(grammar, [{ tokens, brackets: [] }])]]],
  [/Expected a parser/, parser, [withSurprisal]],
  [/Expected a feature grammar/, features, [featureParser]],
  [/a string/, text, [readAutomata, readFeatureGrammar, featureParser(features).parse]],
  [/Expected|must be|needs/, 0, [tableToDot, tableToText, makeAutomaton, bestHeads, bestTree, spanTree]],
])('an argument of the wrong kind gets %s', (message, right, entries) => {
  for (const wrong of [undefined, null, text, grammar, features, parser].filter((it) => it !== right))
    for (const entry of entries) expect(() => entry(wrong)).toThrow(message);
});
