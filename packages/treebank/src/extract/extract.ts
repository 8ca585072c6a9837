import { type Grammar, makeGrammar } from '@deduce/grammar';
import { isWord, type Node, topDown } from '../nodes.js';
import { isPunctuation } from '../punctuation.js';
import {
  attempt,
  checked,
  hasDependencies,
  type MarkedSentence,
  ROOT,
  ROOT_LABELS,
  type Sentence,
  sentenceError,
  TreebankError,
} from '../sentence.js';
import { isMarkedHead } from './factor.js';
import { Lexicon } from './lexicon.js';
import { type ExtractOptions, type Plan, planFor, settingsOf } from './options.js';
import {
  addCount,
  ClauseCounts,
  isBareWord,
  nonterminalOf,
  normalize,
  phraseClause,
  unaryClause,
} from './productions.js';
import { grammarTree } from './transform.js';

/** How many pairs of a mark and its tag a grammar keeps, so that parses can tag the marks that it lacks. */
const MAX_PUNCTUATION_TAGS = 40;
const NOTHING_LEFT = 'no sentence is left to extract a grammar from';

/** The counts of one extraction. Their size depends on the grammar, not on the number of trees. */
class Extraction {
  private readonly plan: Plan;
  private readonly start: string;
  private readonly clauses = new ClauseCounts();
  private readonly lexicon = new Lexicon();
  private readonly coarseOf = new Map<string, string>();
  private readonly punctuationRelations = new Map<string, number>();
  private readonly punctuationTags = new Map<string, number>();
  private readonly seen = { trees: 0, roots: false, heads: false, highMarks: false, lowMarks: false };

  constructor(first: Sentence, options: ExtractOptions) {
    this.plan = planFor(options, !first.phrases);
    const label = first.phrases?.[0].label ?? ROOT;
    this.start = ROOT_LABELS.has(label) ? label : ROOT;
  }

  add(sentence: Sentence): void {
    if (this.plan.dependencies !== !sentence.phrases) {
      throw sentenceError(sentence, 'is not of the kind before it: phrases and dependencies cannot make one grammar');
    }
    if (sentence.tokens.length > this.plan.maxLength) return;
    const tree = grammarTree(sentence, this.plan, this.start);
    if (!tree) return;
    this.noteConventions(sentence);
    for (const node of topDown(tree.root)) {
      if (isBareWord(node)) continue;
      this.seen.heads ||= isMarkedHead(node);
      if (isWord(node)) this.lexicon.add(node.label, tree.terminals[node.position], node.position === 0);
      else this.clauses.add(phraseClause(node, tree.terminals));
      if (this.plan.backOff) this.addCoarse(node, tree.terminals);
    }
  }

  private addCoarse(node: Node, terminals: readonly string[]): void {
    if (!node.coarseLabel || node.coarseLabel === node.label) return;
    this.clauses.add(phraseClause(node, terminals, true));
    this.coarseOf.set(nonterminalOf(node), nonterminalOf(node, true));
  }

  /** Notes where this treebank puts its roots and punctuation, so that parses can follow it. */
  private noteConventions({ tokens, phrases }: Sentence): void {
    const rooted = !phrases || ROOT_LABELS.has(phrases[0].label);
    this.seen.trees++;
    this.seen.roots ||= rooted;
    const tagsMarks = this.plan.punctuation === 'remove' && this.plan.terminals === 'words';
    for (const { word, tag, fineTag, parent, edge } of tokens.filter(isPunctuation)) {
      const pair = [word, this.plan.tags === 'fine' ? fineTag : (tag ?? fineTag)];
      if (tagsMarks && pair.every((text) => text && !text.includes(' ')))
        addCount(this.punctuationTags, pair.join(' '));
      if (!phrases) addCount(this.punctuationRelations, edge ?? '_');
      else this.seen[rooted && parent === 0 ? 'highMarks' : 'lowMarks'] = true;
    }
  }

  /** Witten-Bell: a node backs off as often as it was seen with a new production. */
  private addBackOff(): void {
    for (const { lhs, args } of this.clauses.entries()) {
      const coarse = this.coarseOf.get(lhs);
      if (coarse) this.clauses.add(unaryClause(lhs, coarse, args.length));
    }
  }

  finish(onWarning?: (message: string) => void): Grammar {
    const { plan, start, seen } = this;
    if (seen.trees === 0) throw new TreebankError(NOTHING_LEFT);
    if (!plan.dependencies && !seen.heads && (plan.binarize === 'head' || plan.markHeads)) {
      onWarning?.('no node is marked as a head (HD), so the first child of each phrase is taken as its head');
    }
    const settings = settingsOf(plan);
    if (!seen.roots) settings.root = 'added';
    if (plan.punctuation !== 'keep' && seen.highMarks && !seen.lowMarks) settings.punctuationPlace = 'root';
    const [commonest] = [...this.punctuationRelations].sort((a, b) => b[1] - a[1]);
    if (commonest && plan.punctuation === 'remove') settings.punctuationRelation = commonest[0];
    const tagged = [...this.punctuationTags].sort((a, b) => b[1] - a[1]).map(([pair]) => pair);
    if (tagged.length > 0) settings.punctuationTags = tagged.slice(0, MAX_PUNCTUATION_TAGS).join(' ');
    if (plan.backOff) this.addBackOff();
    this.lexicon.addTo(this.clauses, settings.unknownWords ? plan.rare : 0);
    const productions = normalize(this.clauses.entries(), start);
    const notation = productions.every(({ args }) => args.length === 1) ? 'cfg' : 'lcfrs';
    return makeGrammar({ productions, start, notation, settings });
  }
}

/**
 * Reads a weighted grammar off phrase-structure trees (Maier and Søgaard 2008) or dependencies (Kuhlmann and Satta
 * 2009), in one pass. It is context-free if no branches cross. Its `settings` let `treebankAdapter` undo each step.
 */
export async function extractGrammar(
  sentences: Iterable<Sentence> | AsyncIterable<Sentence>,
  options: ExtractOptions = {},
): Promise<Grammar> {
  const { onBadTree, onWarning } = options;
  let extraction: Extraction | undefined;
  let [count, failed] = [0, 0];
  const checkTree = (sentence: Sentence): void => {
    if (sentence.phrases || hasDependencies(sentence)) return;
    const hasHeads = sentence.tokens.some(({ head }) => head !== undefined);
    throw sentenceError(sentence, hasHeads ? 'has a word with no head' : 'has no tree');
  };
  for await (const sentence of sentences) {
    count++;
    if (checked(sentence).noParse) failed++;
    if (sentence.noParse || (sentence as MarkedSentence).gap || !attempt(() => checkTree(sentence), onBadTree))
      continue;
    extraction ??= new Extraction(sentence, options);
    attempt(() => extraction?.add(sentence), onBadTree);
  }
  if (failed > 0) onWarning?.(`left out as failed parses: ${failed} of ${count} sentences`);
  if (!extraction) throw new TreebankError(count > 0 ? NOTHING_LEFT : 'the treebank has no sentences');
  return extraction.finish(onWarning);
}
