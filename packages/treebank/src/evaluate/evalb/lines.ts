import type { MarkedSentence, Phrase, Token } from '../../sentence.js';
import type { Queue } from '../pairing.js';

/** EVALB's sentence is a line, with any number of trees. This puts them under one more root, which is never scored. */
export async function* asLines(trees: Queue): AsyncGenerator<MarkedSentence> {
  for (let first = await trees.peek(); first; first = await trees.peek()) {
    const tokens: Token[] = [];
    const phrases: Phrase[] = [{ label: '' }];
    do {
      const { tokens: words, phrases: nodes = [], plainRoot } = (await trees.take()) as MarkedSentence;
      const offset = phrases.length;
      if (nodes.length === 1 && words.length === 1 && !words[0].tag) {
        tokens.push({ word: words[0].word, tag: nodes[0].label, suffix: nodes[0].suffix, parent: 0 });
        continue;
      }
      for (const node of nodes) phrases.push({ ...node, parent: offset + (node.parent ?? -offset) });
      if (plainRoot === 'unlabelled') phrases[offset] = { label: '', parent: 0 };
      for (const word of words) tokens.push({ ...word, parent: offset + (word.parent ?? 0) });
    } while (first.location && !first.gap && (await trees.peek())?.location === first.location);
    yield { ...first, tokens, phrases };
  }
}
