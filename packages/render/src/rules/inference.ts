import type { ItemPattern, RowPattern, Rule } from '@deduce/core';
import { escapeText } from '@deduce/grammar/internal';
import { textToMath } from '../escape/latex-math.js';
import { textWidth } from '../escape/text.js';
import { spellDots } from './dots.js';
import { spellRows } from './spelling.js';
import { fieldsToText, sourceOf, termToText, variablesOf } from './terms.js';

/** Side conditions that would take a line past this are listed under the rule. */
const MAX_WIDTH = 120;

/** The parts of an inference rule, each as a formula in plain text. */
interface Inference {
  readonly antecedents: readonly string[];
  readonly conditions: readonly string[];
  readonly consequent: string;
}

function inferenceOf(rule: Rule): Inference {
  const { variables: dots, absorbed, productions } = spellDots(rule);
  const spelled = spellRows(rule);
  const variables = new Map([...dots, ...spelled.variables]);
  const show = (pattern: ItemPattern | RowPattern): string =>
    sourceOf(pattern).notation(fieldsToText(pattern, variables));
  // `goal` adds end(|w|) for its own use where the user wrote no `end`.
  const written = rule.where.filter((it) => !absorbed.has(it) && termToText(it.args[0] ?? 0) !== '|w|');
  return {
    antecedents: [...rule.from.map(show), ...rule.given.map((pattern) => `given ${show(pattern)}`)],
    conditions: [
      ...productions,
      ...written.map((it) =>
        it.kind === 'row' ? (spelled.conditions.get(it) ?? show(it)) : termToText(it, variables),
      ),
      ...weightOf(rule, variables),
    ],
    consequent: show(rule.derive),
  };
}

function weightOf({ logWeight }: Rule, spelled: ReadonlyMap<string, string>): string[] {
  if (logWeight === undefined) return [];
  const text =
    typeof logWeight === 'number'
      ? String(logWeight).replace(/^-/, '−')
      : termToText({ ...logWeight, kind: 'application' }, spelled);
  return [`log weight ${text}`];
}

function barWidth({ antecedents, consequent }: Inference): number {
  return Math.max(textWidth(antecedents.join('   ')), textWidth(consequent));
}

function fitsBeside({ name }: Rule, inference: Inference): boolean {
  const { conditions } = inference;
  return conditions.length < 2 || barWidth(inference) + textWidth(`${name}    ${conditions.join(',  ')}`) <= MAX_WIDTH;
}

/** Writes a rule with its antecedents over a line, its consequent under it, and its side conditions and weight on the right. */
export function ruleToText(rule: Rule): string {
  const inference = inferenceOf(rule);
  const { antecedents, conditions, consequent } = inference;
  const above = antecedents.join('   ');
  const width = barWidth(inference);
  const centred = (text: string): string =>
    ' '.repeat(textWidth(rule.name) + 2 + ((width - textWidth(text)) >> 1)) + text;
  const bar = `${rule.name}  ${'─'.repeat(width)}`;
  const line = `${bar}  ${conditions.join(',  ')}`.trimEnd();
  const fits = fitsBeside(rule, inference);
  const below = fits ? [] : conditions.map((it, at) => `${at === 0 ? '  where' : '       '} ${it}`);
  return [...(above ? [centred(above)] : []), fits ? line : bar, centred(consequent), ...below]
    .map(escapeText)
    .join('\n');
}

/** Writes a rule as math with no delimiters, for KaTeX, or for LaTeX with no package. */
export function ruleToLatex(rule: Rule): string {
  const inference = inferenceOf(rule);
  const { antecedents, conditions, consequent } = inference;
  const variables = variablesOf(rule);
  const math = (text: string): string => textToMath(text, variables);
  const fraction = `{\\displaystyle\\frac{${antecedents.map(math).join(' \\quad ')}}{${math(consequent)}}}`;
  const named = `${textToMath(rule.name)}\\colon\\ ${fraction}`;
  const parts = conditions.map((condition) => `{${math(condition)}}`);
  if (parts.length === 0) return named;
  if (fitsBeside(rule, inference)) return `${named}\\ \\begin{array}{l} ${parts.join(' \\\\ ')} \\end{array}`;
  // Under the rule, they fill lines as wide as it is.
  const room = textWidth(rule.name) + barWidth(inference);
  let [below, used] = ['', 0];
  conditions.forEach((condition, at) => {
    const isNewLine = at === 0 || used + textWidth(condition) > room;
    used = (isNewLine ? 0 : used) + textWidth(condition) + 3;
    const gap = at === 0 ? ' \\\\[2ex] ' : isNewLine ? ' \\\\ ' : '\\quad ';
    below += `${gap}${parts[at]}${at + 1 < parts.length ? ',' : ''}`;
  });
  return `\\begin{array}{c} ${named}${below} \\end{array}`;
}
