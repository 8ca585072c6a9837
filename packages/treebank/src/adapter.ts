import { fanOuts, type Grammar, type Tree, terminalsOf } from '@deduce/grammar';
import { attachLooseTokens, readDependencies, sentenceTree } from './dependencies.js';
import { unescapeWord } from './formats/bracket/spelling.js';
import { type LabelMeaning, readDiscoDopLabel, readOwnLabel, readRparseLabel } from './labels.js';
import { arrange, isWord, type Node, phraseNode, topDown, treeToNode, withPhraseTree, wordNode } from './nodes.js';
import { lowerPunctuation, raisePunctuation, wordPositions } from './punctuation.js';
import { NO_PARSE_LABEL, NO_PARSE_RELATION, ROOT, ROOT_LABELS, type Sentence, type Token } from './sentence.js';
import { signatures } from './signatures.js';
import { mergeNodes } from './split.js';

/** What a grammar's settings don't say, or what should override them. */
export interface AdapterOptions {
  /** By default as the settings say; with none, tags where the grammar knows more of a sentence's tags than words. */
  readonly terminals?: 'words' | 'tags';
  /** Leave punctuation out of the terminals, and put it back in the tree. */
  readonly removePunctuation?: boolean;
  /** Merge `VP*0` and `VP*1` into a discontinuous `VP`. By default only in grammars from `extractGrammar`. */
  readonly mergeSplit?: boolean;
  /** Hears once if tags are parsed because of a guess, or if the grammar is over words and gets tags, or the reverse. */
  readonly onWarning?: (message: string) => void;
}

/** Takes sentences to a grammar's terminals, and its parse trees back to the treebank's. */
export interface TreebankAdapter {
  /** Whether restored sentences have heads and relations, in place of phrases. */
  readonly dependencies: boolean;
  /** What to parse: words, classes of unknown words, or tags. A token with no tag is taken to be one. */
  terminals(sentence: Sentence): string[];
  /** For each terminal, the position of its token in the sentence. */
  positions(sentence: Sentence): number[];
  /** The sentence with the parse of its terminals as its tree, or with a flat tree marked `noParse` if there is none. */
  restore(sentence: Sentence, parse: Tree | undefined): Sentence;
  /** The same as a `Tree`. Where there is nothing to undo, it is `parse` itself. */
  restoreTree(sentence: Sentence, parse: Tree): Tree;
}

/** Drops the tree that the sentence came with, and its tags unless those are parsed: none may pass for the parser's work. */
function withoutTree({ id, tokens, comments, extraLines, location }: Sentence, keepsTags: boolean): Sentence {
  return {
    id,
    tokens: tokens.map(({ word, lemma, tag, fineTag, morphology, misc }) => {
      return keepsTags ? { word, lemma, tag, fineTag, morphology, misc } : { word, lemma, morphology, misc };
    }),
    comments,
    extraLines: extraLines?.filter(({ text }) => /^\d+-/.test(text)),
    location,
  };
}

function flatDependencies(sentence: Sentence): Sentence {
  const tokens = sentence.tokens.map((token, i) => ({
    ...token,
    head: i ? 1 : 0,
    edge: i ? NO_PARSE_RELATION : 'root',
  }));
  return { ...sentence, tokens, noParse: true };
}

function flatPhrases(sentence: Sentence, rootLabel: string): Sentence {
  const phrases = [{ label: rootLabel }, { label: NO_PARSE_LABEL, parent: 0 }];
  return { ...sentence, tokens: sentence.tokens.map((token) => ({ ...token, parent: 1 })), phrases, noParse: true };
}

/** Gives each node its label in the treebank, takes out the added nodes, and merges the split ones. */
function undoLabels(root: Node, meaningOf: (label: string) => LabelMeaning): Node {
  const partOf = new Map<Node, number>();
  root.label = meaningOf(root.label).label;
  const queue = [root];
  for (const node of queue) {
    const pending = node.children.reverse();
    node.children = [];
    for (let child = pending.pop(); child; child = pending.pop()) {
      const { label, edge, added, part } = meaningOf(child.label);
      if (added && !isWord(child)) {
        for (const grandchild of child.children.reverse()) {
          grandchild.edge = edge;
          pending.push(grandchild);
        }
        continue;
      }
      // A part of a split phrase over one word with no tag only looks like a tag.
      if (part !== undefined && isWord(child)) child = phraseNode(label, [wordNode('', child.position)]);
      child.label = added ? '' : label;
      if (edge !== undefined) Object.assign(child, { edge, suffix: `-${edge}` });
      if (part !== undefined) partOf.set(child, part);
      node.children.push(child);
      queue.push(child);
    }
  }
  return partOf.size > 0 ? mergeNodes(root, partOf) : root;
}

/** Prepares, once for a grammar, the steps before and after parsing that its `settings` call for. */
export function treebankAdapter(grammar: Grammar, options: AdapterOptions = {}): TreebankAdapter {
  const settings = grammar.settings ?? {};
  const dependencies = settings.trees === 'dependencies';
  const removesPunctuation = options.removePunctuation ?? settings.punctuation === 'remove';
  const mergeSplit = options.mergeSplit ?? settings.split === 'yes';
  let { onWarning } = options;
  const warnOnce = (message: string): void => {
    onWarning?.(message);
    onWarning = undefined;
  };
  const [fanOutOf, vocabulary] = [fanOuts(grammar), terminalsOf(grammar)];
  const hasMarks = mergeSplit || ['deduce', 'disco-dop', 'rparse'].includes(settings.labels);

  const meaningOf = (label: string): LabelMeaning => {
    const fanOut = fanOutOf.get(label) ?? 1;
    if (!hasMarks) return { label };
    if (settings.labels === 'rparse') return readRparseLabel(label, fanOut);
    return (settings.labels === 'deduce' ? readOwnLabel : readDiscoDopLabel)(label, fanOut, mergeSplit);
  };
  const tagOf = ({ tag, fineTag }: Token): string | undefined =>
    settings.tags === 'fine' ? (fineTag ?? tag) : (tag ?? fineTag);
  const tagField = settings.tags === 'fine' ? 'fineTag' : 'tag';
  const usesTags = ({ tokens }: Sentence): boolean => {
    const stated = options.terminals ?? settings.terminals;
    const known = (texts: (string | undefined)[]): number =>
      texts.filter((text) => text && vocabulary.has(text)).length;
    if (stated === 'tags' && settings.terminals === 'words')
      warnOnce('the grammar is over words, and takes each tag for one; to parse tags, extract with --terminals tags');
    else if (stated === 'tags' && tokens.length > 0 && !tokens.some((it) => tagOf(it) || vocabulary.has(it.word)))
      warnOnce('the grammar is over tags, and these words have none; write word/TAG');
    if (stated) return stated === 'tags';
    if (known(tokens.map(tagOf)) <= known(tokens.map((token) => token.word))) return false;
    warnOnce(
      'the tags are parsed, since the grammar knows more of them than of the words; --terminals tags or words decides',
    );
    return true;
  };
  const terminalOf = (word: string, first: boolean): string => {
    if (vocabulary.has(word)) return word;
    const plain = (hasMarks ? unescapeWord(word) : word).normalize('NFC');
    const candidates = [plain];
    for (const mark of hasMarks ? '-#' : '')
      candidates.push(plain.replace(/[()]/g, (b) => `${mark}${b === '(' ? 'L' : 'R'}RB${mark}`));
    if (settings.unknownWords === 'signatures') {
      if (first) candidates.push(plain.toLowerCase());
      candidates.push(...signatures(plain, first));
    }
    return candidates.find((candidate) => vocabulary.has(candidate)) ?? word;
  };
  const positions = ({ tokens }: Sentence): number[] =>
    removesPunctuation ? wordPositions(tokens) : [...tokens.keys()];

  const terminals = (sentence: Sentence): string[] => {
    const tags = usesTags(sentence);
    return positions(sentence).map((position, i) => {
      const token = sentence.tokens[position];
      if (!tags) return terminalOf(token.word, i === 0);
      // A grammar may have been made from tags with their functions, such as NN-HD.
      const whole = token.suffix && token.tag + token.suffix;
      return whole && vocabulary.has(whole) ? whole : terminalOf(tagOf(token) ?? token.word, false);
    });
  };

  /** The marks that were not parsed take the tag that the treebank gave them most often. */
  const withMarksTagged = (sentence: Sentence, kept: ReadonlySet<number>): Sentence => {
    const pairs = settings.punctuationTags?.split(' ') ?? [];
    const tagFor = (word: string): string =>
      pairs.find((_, at) => at % 2 === 1 && pairs[at - 1] === word) ?? pairs[1] ?? 'PUNCT';
    const tokens = sentence.tokens.map((token, at) =>
      kept.has(at) || tagOf(token) ? token : { ...token, [tagField]: tagFor(token.word) },
    );
    return { ...sentence, tokens };
  };

  const restoreDependencies = (sentence: Sentence, root: Node): Sentence => {
    const tokens = readDependencies(root, sentence.tokens);
    for (const { position, label } of topDown(root).filter(isWord)) {
      if (tagOf(tokens[position]) !== undefined) continue;
      tokens[position] = { ...tokens[position], [tagField]: label || undefined };
    }
    return { ...sentence, tokens: attachLooseTokens(tokens, settings.punctuationRelation ?? 'punct') };
  };

  const restorePhrases = (sentence: Sentence, parsed: Node, kept: ReadonlySet<number>): Sentence => {
    const { tokens } = sentence;
    const [top] = parsed.children;
    const root = settings.root === 'added' && parsed.children.length === 1 && !isWord(top) ? top : parsed;
    for (const node of topDown(root)) if (isWord(node)) node.label ||= tagOf(tokens[node.position]) ?? '';
    tokens.forEach((token, position) => {
      if (!kept.has(position)) root.children.push(wordNode(tagOf(token) ?? '', position));
    });
    if (settings.punctuationPlace === 'root') raisePunctuation(root, tokens);
    else if (kept.size < tokens.length) lowerPunctuation(root, tokens);
    return withPhraseTree(sentence, arrange(root));
  };

  const restore = (original: Sentence, parse: Tree | undefined): Sentence => {
    const sentence = withoutTree(original, usesTags(original));
    if (!parse) {
      const { label } = meaningOf(grammar.start);
      return dependencies ? flatDependencies(sentence) : flatPhrases(sentence, ROOT_LABELS.has(label) ? label : ROOT);
    }
    const kept = positions(original);
    const root = undoLabels(treeToNode(parse), meaningOf);
    for (const node of topDown(root)) if (isWord(node)) node.position = kept[node.position];
    const tagged = withMarksTagged(sentence, new Set(kept));
    return dependencies ? restoreDependencies(tagged, root) : restorePhrases(tagged, root, new Set(kept));
  };

  const restoreTree = (sentence: Sentence, parse: Tree): Tree =>
    hasMarks || removesPunctuation || usesTags(sentence) ? sentenceTree(restore(sentence, parse)) : parse;

  return { dependencies, terminals, positions, restore, restoreTree };
}
