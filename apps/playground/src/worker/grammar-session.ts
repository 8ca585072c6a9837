import { formatTree, type Grammar, type Tree } from '@deduce/grammar';
import { visibleToken, withVisibleTokens } from '@deduce/grammar/internal';
import { createParser, filterNames, type ParseResult, type ParserOptions } from '@deduce/parser';
import { treeToLatex, treeToSvg } from '@deduce/render';
import type { Tracer } from '../replay.js';
import { ruleSetNamed } from '../rule-sets.js';
import type { Job } from '../state/settings.js';
import { type GrammarInput, grammarInput } from './grammar-input.js';
import { loadSchema } from './load-schema.js';
import { grammarWarning, ruleWarnings } from './problems.js';
import type { TreePicture, Verdict } from './protocol.js';
import { limitsOf, type Session } from './session.js';
import { drawable } from './views/maker.js';

export const MAX_WARNINGS = 20;

export const EDITED_OUT: Verdict['error'] = {
  kind: 'no-parse',
  message:
    'The shipped rules parse this sentence, so your edit rules out a step that each of its parses needs. ' +
    'Steps shows how far the deduction gets.',
};

/** Opens the job of a schema, which parses the sentence with the grammar. */
export function openGrammar(job: Job): Session {
  const { grammar, warnings, input, fitsOtherwise } = grammarInput(job);
  const parser = createParser(loadSchema(ruleSetNamed(job.schema), job.edits), grammar);
  const ruleSet = parser.rules();
  const offered = [...filterNames, ...Object.keys(ruleSet.filters ?? {})];
  const options: ParserOptions = {
    ...limitsOf(job),
    agenda: job.agenda || undefined,
    filters: offered.filter((name) => job.filters.includes(name)),
  };
  const result = parser.parse(input, { ...options, keep: 'forest' });
  const tokens = result.tokens.map(visibleToken);
  const areKnown = tokens.every((_, index) => result.token(index).type !== undefined);

  const tracer: Tracer = { trace: (_, traceOptions) => parser.trace(input, traceOptions) };

  function verdict(): Verdict {
    const { error } = result;
    if (error === undefined) return { tokens, count: String(result.count()) };
    if (!areKnown && fitsOtherwise) {
      const label = job.characters ? 'Read it by words' : 'Read it by characters';
      return { tokens, error, remedy: { label, change: { characters: !job.characters } } };
    }
    if (error.kind === 'limit' || !shippedRulesAccept(job, grammar, input)) return { tokens, error };
    return { tokens, error: EDITED_OUT };
  }

  return {
    grammar,
    tokens,
    ruleSet,
    warnings: [...warnings.slice(0, MAX_WARNINGS).map(grammarWarning), ...ruleWarnings(parser.warnings(), job.edits)],
    filterNames: offered,
    traced: areKnown ? { tracer, tokens, options } : undefined,
    verdict,
    tree: (rank) => treeOf(grammar, result, rank),
    forest: () => ({
      forest: result.forest(),
      options: { sentence: { tokens, rangesOf: (item) => result.rangesOf(item) } },
      trees: result.trees(),
    }),
  };
}

/** Whether a rejection is the work of an edit. */
function shippedRulesAccept(job: Job, grammar: Grammar, input: GrammarInput['input']): boolean {
  if (Object.keys(job.edits).length === 0) return false;
  try {
    return createParser(loadSchema(ruleSetNamed(job.schema), {}), grammar).parse(input, limitsOf(job)).accepted;
  } catch (error) {
    // An edit may have let in a grammar that the shipped schema refuses.
    if ((error as Error)?.name === 'GrammarError') return false;
    throw error;
  }
}

/** The parse of a rank, or the last if there are fewer. */
function treeOf(grammar: Grammar, result: ParseResult, rank: number): TreePicture {
  const parses = result.best(rank);
  const { tree, logProb } = parses[parses.length - 1];
  const picture = treePicture(
    parses.length,
    withVisibleTokens(tree),
    grammar.notation === 'cfg' ? 'bracket' : 'discbracket',
  );
  return grammar.productions.some(({ weight }) => weight !== 1) ? { ...picture, logProb } : picture;
}

export function treePicture(rank: number, tree: Tree, style: 'bracket' | 'discbracket'): TreePicture {
  const latex = treeToLatex(tree, { document: true });
  return { rank, svg: drawable(treeToSvg(tree)), latex, brackets: formatTree(tree, style) };
}
