import type { Join } from '@deduce/core';
import { escapeLatex, latexDefinitions } from '../escape/latex.js';
import { textToMath } from '../escape/latex-math.js';
import { escapeText } from '../escape/text.js';
import { type Grid, gridToTabulars, gridToText } from '../grid.js';
import { latexDocument } from '../latex-document.js';
import type { LatexOptions } from '../tree/latex.js';
import type { Explanation } from './explain.js';
import { ruleToLatex, ruleToText } from './inference.js';

/** Writes the rules, a table of their costs and indexes, any warnings, and the bounds. */
export function explanationToText(explanation: Explanation): string {
  const rules = explanation.rules.map(({ rule }) => ruleToText(rule));
  return [...rules, gridToText(joinGrid(explanation)), remarks(explanation).map(escapeText).join('\n')].join('\n\n');
}

/** Writes the same as LaTeX that needs no package. In a document, each rule has a page of its own. */
export function explanationToLatex(explanation: Explanation, options: LatexOptions = {}): string {
  const { time, space, unknownBecause } = explanation;
  const lines = remarks(explanation).map(escapeLatex);
  if (!unknownBecause) lines[lines.length - 1] = `Time $${textToMath(time.text)}$, space $${textToMath(space.text)}$`;
  const notes = lines.join('\n\n');
  const parts = [
    ...explanation.rules.map(({ rule }) => `$${ruleToLatex(rule)}$`),
    ...gridToTabulars(joinGrid(explanation)),
    latexDefinitions(notes) + notes,
  ];
  return options.document ? latexDocument(parts) : parts.join('\n\n\\medskip\n');
}

function remarks({ time, space, unknownBecause, warnings }: Explanation): string[] {
  const bounds = `Time ${time.text}, space ${space.text}${unknownBecause ? `: ${unknownBecause}` : ''}`;
  return [...warnings.map((warning) => `Warning: ${warning}`), bounds];
}

function joinGrid({ rules }: Explanation): Grid {
  const lookUp = ({ source, keys, index }: Join['lookups'][number]): string =>
    keys.length === 0 ? `all of ${source}` : `${source} by ${keys.join(', ')} (${index})`;
  return {
    head: ['Rule', 'Time', 'Free', 'On a new', 'Looks up'],
    rows: rules.flatMap(({ rule, time, freePositions, joins }) =>
      joins.map(({ trigger = 'input', lookups }, at) => [
        ...(at === 0 ? [rule.name, time.text, freePositions.join(', ')] : ['', '', '']),
        trigger,
        lookups.map(lookUp).join('; '),
      ]),
    ),
    align: 'lllll',
  };
}
