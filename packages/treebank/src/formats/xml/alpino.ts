import { linkNodes, type NamedNode, unlessBlank } from '../link.js';
import { type ReaderContext, type ReadSentence, SPACES } from '../reader.js';
import { optional, required, type XmlElement } from './element.js';

// Alpino nests <node> elements: a phrase has `cat`, a word has `word` and its position in `begin`, and a node with only
// an `index` stands for the other node of that index, as its secondary edge.

const ROOT_NAME = 'top';

/** The words by position, with those of the sentence's text that the tree leaves out. */
function inOrder(words: Map<number, NamedNode>, text: XmlElement | undefined): NamedNode[] {
  const texts =
    text?.text
      .normalize('NFC')
      .trim()
      .split(/[ \t\r\n]+/) ?? [];
  // Where the text has instructions for the parser, such as [ @skip … ], positions don't count its tokens.
  if (text && [...words].every(([at, { word }]) => texts[at] === word)) {
    return texts.filter(Boolean).map((word, at) => words.get(at) ?? { line: text.line, word, secondary: [] });
  }
  return [...words].sort(([a], [b]) => a - b).map(([, node]) => node);
}

/** A sentence of Alpino or Lassy, from an `<alpino_ds>` and the elements in it. */
export function alpinoSentence(elements: readonly XmlElement[], context: ReaderContext): ReadSentence {
  const names = new Map<XmlElement | undefined, string>([[elements[0], ROOT_NAME]]);
  const phrases: NamedNode[] = [];
  const words = new Map<number, NamedNode>();
  const indexed = new Map<string | undefined, NamedNode>();
  const copies: [XmlElement, string][] = [];
  for (const element of elements.filter(({ name }) => name === 'node')) {
    const get = (...keys: string[]): string | undefined => optional(element, ...keys);
    const parent =
      names.get(element.parent) ?? context.fail(element, 'this <node> is in one that has no cat attribute');
    const [word, category, index] = [get('word'), get('cat'), get('index')];
    const shared = { line: element.line, column: element.column, parent, edge: unlessBlank(get('rel')) };
    let node: NamedNode | undefined;
    if (word !== undefined) {
      const begin = required(element, context, 'begin');
      if (!/^\d+$/.test(begin)) context.fail(element, 'the begin attribute must be a number');
      const tags = { label: get('pos', 'pt'), fineTag: get('pt'), morphology: get('postag') };
      // Early versions have one node for an expression of several words.
      const parts = Number(get('end')) - Number(begin) > 1 ? word.split(SPACES) : [word];
      parts.forEach((part, i) => {
        if (words.has(Number(begin) + i)) context.fail(element, `two words begin at ${Number(begin) + i}`);
        node = { ...shared, ...tags, word: part, lemma: get('lemma', 'root'), secondary: [] };
        words.set(Number(begin) + i, node);
      });
    } else if (category === ROOT_NAME && element.parent === elements[0]) names.set(element, ROOT_NAME);
    else if (category !== undefined) {
      // In capitals, as in the treebank's export files: `pp` is both a category and a tag.
      node = { ...shared, name: String(phrases.length), label: category.toUpperCase(), secondary: [] };
      names.set(element, String(phrases.push(node) - 1));
    } else if (index !== undefined) copies.push([element, parent]);
    else context.fail(element, '<node> has no cat, word or index attribute');
    if (node && index !== undefined) indexed.set(index, node);
  }
  for (const [element, parent] of copies) {
    const index = optional(element, 'index');
    const node = indexed.get(index) ?? context.fail(element, `no word or phrase has the index ${index}`);
    node.secondary.push({ edge: optional(element, 'rel') ?? '--', parent });
  }
  const text = elements.find(({ name }) => name === 'sentence');
  const comments = elements
    .filter(({ name }) => name === 'comment')
    .map((comment) => comment.text.normalize('NFC').trim());
  return {
    id: (text && optional(text, 'sentid')) ?? optional(elements[0], 'id'),
    comments: comments.length > 0 ? comments : undefined,
    noParse: words.size === 0,
    ...linkNodes([...inOrder(words, text), ...phrases], ROOT_NAME, context),
  };
}
