import { formatTree, type Grammar, isLeaf, type Leaf, type Tree } from '@deduce/grammar';
import { visibleToken, withVisibleTokens } from '@deduce/grammar/internal';
import type { Job } from '../batch/task.js';
import { UsageError } from '../errors.js';
import { jsonLogWeight } from '../output.js';
import type { ParseFlags } from './job.js';
import type { Formatter, Outcome, TreeStyle } from './outcome.js';

function jsonLine({ tokens, text, reading, analysis }: Outcome, style: TreeStyle): string {
  const { count, inside, parses, error, exact, stats } = analysis;
  const line = {
    file: text?.file,
    sentence: text?.content ?? tokens.join(' '),
    accepted: error === undefined,
    exact: exact ? undefined : false,
    count: count?.toString(),
    inside: jsonLogWeight(inside),
    parses: parses.map(({ tree, tokens: chosen, logProb, edits }) => ({
      sentence: chosen?.join(' '),
      tree: formatTree(reading.tree(tree), style),
      logProb: jsonLogWeight(logProb),
      edits: edits().length === 0 ? undefined : edits(),
    })),
    error,
    stats: { schema: stats.schema, items: stats.items, steps: stats.steps, ms: Number(stats.ms.toFixed(3)) },
  };
  return `${JSON.stringify(line)}\n`;
}

function hasCrossingBranches(tree: Tree): boolean {
  const pending: (Tree | Leaf)[] = [tree];
  for (let node = pending.pop(), next = 0; node !== undefined; node = pending.pop()) {
    if (!isLeaf(node)) for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children[at]);
    else if (node.index < next) return true;
    else next = node.index + 1;
  }
  return false;
}

/** A tree on each line. Where a sentence may have several, a blank line ends them. */
function treeLines(style: TreeStyle, hasSeveral: boolean): Formatter {
  return async ({ reading, text, analysis, warn }) => {
    const trees = analysis.parses.map(({ tree }) => reading.tree(tree));
    if (trees.length === 0) {
      const flat = (await import('@deduce/treebank')).sentenceTree(await reading.annotate(undefined));
      trees.push(text ? withVisibleTokens(flat) : flat);
    } else if (style === 'bracket' && trees.some(hasCrossingBranches)) {
      warn('its branches cross, so brackets change the order of its words; --format discbracket keeps it');
    }
    return [trees.map((tree) => `${formatTree(tree, style)}\n`).join('') + (hasSeveral ? '\n' : '')];
  };
}

/** The same for derivations. A sentence with none has just the blank line. */
async function derivationLines({ notation }: Grammar, { best = 1, rightmost }: ParseFlags): Promise<Formatter> {
  const { derivationToText } = await import('@deduce/render');
  return ({ reading, analysis: { parses } }) => {
    // Only the parse knows a clause's arguments, but a treebank's labels and words are in the tree.
    const showsClauses = notation === 'lcfrs' && !reading.isAdapted;
    const lines = parses.map((parse) =>
      derivationToText(showsClauses ? parse : reading.tree(parse.tree), { rightmost }),
    );
    return [lines.map((line) => `${line}\n`).join('') + (best > 1 || lines.length === 0 ? '\n' : '')];
  };
}

export async function createFormatter(
  { flags, columns }: Job<ParseFlags>,
  grammar: Grammar,
  style: TreeStyle,
): Promise<Formatter> {
  const { format } = flags;
  switch (format) {
    case 'jsonl':
      return (outcome) => [jsonLine(outcome, style)];
    case 'text':
      return (await import('./text.js')).textFormatter(grammar, style, columns);
    case 'bracket':
    case 'discbracket':
      return treeLines(format, (flags.best ?? 1) > 1);
    case 'derivation':
      return derivationLines(grammar, flags);
    case 'export':
    case 'conllu': {
      if (format === 'conllu' && grammar.settings?.trees !== 'dependencies') {
        throw new UsageError(
          '--format conllu needs a grammar that was extracted from dependencies; try --format export',
        );
      }
      const { writeSentence } = await import('@deduce/treebank');
      return async ({ tokens, reading, analysis, warn }) => {
        if (format === 'export' || tokens.length > 0) {
          return [writeSentence(await reading.annotate(analysis.parses[0]?.tree), format)];
        }
        warn('it is left out, since CoNLL-U has no empty sentence');
        return [];
      };
    }
    default: {
      const { forestToDot, treeToDot, treeToLatex, treeToSvg } = await import('@deduce/render');
      const draw = { svg: treeToSvg, latex: treeToLatex, dot: treeToDot }[format];
      return ({ reading, analysis: { forest, rangesOf, parses } }) => {
        if (!forest?.size) return parses.map(({ tree }) => draw(reading.tree(tree)));
        const sentence = rangesOf && { tokens: reading.terminals.map(visibleToken), rangesOf };
        // A lattice has no one row of words.
        return [forestToDot(forest, flags.inputFormat === 'fsa' ? {} : { sentence })];
      };
    }
  }
}
