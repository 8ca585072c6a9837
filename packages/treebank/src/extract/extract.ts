import { type Grammar, makeGrammar } from '@deduce/grammar';
import { isWord, type Node, topDown } from '../nodes.js';
import { isPunctuation } from '../punctuation.js';
import { hasDependencies, ROOT, ROOT_LABELS, type Sentence, sentenceError, TreebankError } from '../sentence.js';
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

/** The counts of one extraction. Their size depends on the grammar, not on the number of trees. */
class Extraction {
  private readonly plan: Plan;
  private readonly start: string;
  private readonly clauses = new ClauseCounts();
  private readonly lexicon = new Lexicon();
  private readonly coarseOf = new Map<string, string>();
  private readonly punctuationRelations = new Map<string, number>();
  private readonly seen = { trees: 0, roots: false, heads: false, highMarks: false, lowMarks: false };

  constructor(first: Sentence, options: ExtractOptions) {
    if (!first.phrases && !hasDependencies(first)) throw sentenceError(first, 'has no tree');
    this.plan = planFor(options, !first.phrases);
    const label = first.phrases?.[0].label ?? ROOT;
    this.start = ROOT_LABELS.has(label) ? label : ROOT;
  }

  add(sentence: Sentence): void {
    if (this.plan.dependencies !== !sentence.phrases) {
      throw sentenceError(sentence, 'is not of the kind before it: phrases and dependencies cannot make one grammar');
    }
    if (sentence.noParse || sentence.tokens.length > this.plan.maxLength) return;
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
    for (const { parent, edge } of tokens.filter(isPunctuation)) {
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
    if (seen.trees === 0) throw new TreebankError('no sentence is left to extract a grammar from');
    if (!plan.dependencies && !seen.heads && (plan.binarize === 'head' || plan.markHeads)) {
      onWarning?.('no node is marked as a head (HD), so the first child of each phrase is taken as its head');
    }
    const settings = settingsOf(plan);
    if (!seen.roots) settings.root = 'added';
    if (plan.punctuation !== 'keep' && seen.highMarks && !seen.lowMarks) settings.punctuationPlace = 'root';
    const [commonest] = [...this.punctuationRelations].sort((a, b) => b[1] - a[1]);
    if (commonest && plan.punctuation === 'remove') settings.punctuationRelation = commonest[0];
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
  let extraction: Extraction | undefined;
  for await (const sentence of sentences) {
    extraction ??= new Extraction(sentence, options);
    extraction.add(sentence);
  }
  if (!extraction) throw new TreebankError('the treebank has no sentences');
  return extraction.finish(options.onWarning);
}
