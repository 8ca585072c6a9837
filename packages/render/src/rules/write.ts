import type { Join, Plan, Rule } from '@deduce/core';
import { escapeText } from '@deduce/grammar/internal';
import { escapeLatex, latexDefinitions } from '../escape/latex.js';
import { textToMath } from '../escape/latex-math.js';
import { type Grid, gridToTabulars, gridToText } from '../grid.js';
import { type LatexOptions, latexDocument } from '../latex.js';
import type { Explanation } from './explain.js';
import { ruleToLatex, ruleToText } from './inference.js';

/** Writes the rules, a table of their costs and indexes, the back ends with any loops, any warnings, and the bounds. */
export function explanationToText(explanation: Explanation): string {
  const rules = explanation.rules.map(({ rule }) => ruleToText(rule));
  const paragraphs = [...backEnds(explanation), remarks(explanation)].map((lines) => lines.map(escapeText).join('\n'));
  return [...rules, gridToText(costGrid(explanation)), ...paragraphs].join('\n\n');
}

/** Writes the same as LaTeX that needs no package. In a document, each rule has a page of its own. */
export function explanationToLatex(explanation: Explanation, options: LatexOptions = {}): string {
  const { time, space, unknownBecause } = explanation;
  const lines = remarks(explanation).map(escapeLatex);
  if (!unknownBecause) lines[lines.length - 1] = `Time $${textToMath(time.text)}$, space $${textToMath(space.text)}$`;
  const indented = (line: string): string =>
    `\\noindent\\hspace*{${line.search(/\S/) / 2}em}${escapeLatex(line.trim())}`;
  const notes = [...backEnds(explanation).flat().map(indented), ...lines].join('\n\n');
  const parts = [
    ...explanation.rules.map(({ rule }) => `$${ruleToLatex(rule)}$`),
    ...gridToTabulars(costGrid(explanation)),
    latexDefinitions(notes) + notes,
  ];
  return options.document ? latexDocument(parts) : parts.join('\n\n\\medskip\n');
}

/** The loops, if they answer every question, so that the agenda's indexes don't matter. */
function onlyLoops({ plans }: Explanation): Plan['loops'] {
  return plans?.best.loops && plans.sum.loops;
}

function backEnds({ plans }: Explanation): string[][] {
  if (plans === undefined) return [];
  const { best, sum } = plans;
  const describe = (subject: string, { backEnd, reason, loops }: Plan): string[] => [
    `${subject}: ${backEnd === 'sweep' ? 'a sweep' : 'the agenda'}, since ${reason}.`,
    ...(loops ? [...loops.order.map((line) => `  ${line}`), `It goes through O(${loops.time}) terms.`] : []),
  ];
  if (best.reason === sum.reason) return [describe('Best and sums', sum)];
  return [describe('Best', best), describe('Sums', sum)];
}

function remarks(explanation: Explanation): string[] {
  const { time, space, unknownBecause, warnings } = explanation;
  const bounds = `Time ${time.text}, space ${space.text}${unknownBecause ? `: ${unknownBecause}` : ''}`;
  return [...(onlyLoops(explanation) ? [] : warnings).map((warning) => `Warning: ${warning}`), bounds];
}

function costGrid(explanation: Explanation): Grid {
  const loops = onlyLoops(explanation);
  if (loops === undefined) return joinGrid(explanation);
  const termsOf = (rule: Rule): string => loops.rules.find((it) => it.rule === rule)?.time ?? 'it never fires';
  return {
    head: ['Rule', 'Time', 'Free', 'Terms in the sweep'],
    rows: explanation.rules.map(({ rule, time, freePositions }) => [
      rule.name,
      time.text,
      freePositions.join(', '),
      termsOf(rule),
    ]),
    align: 'llll',
  };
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
