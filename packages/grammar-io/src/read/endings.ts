import type { Source } from '../source.js';
import { ARROW } from './tokens.js';

const PRINTED_LIST = new RegExp(`^((?:\\s*#.*\\n){0,100}\\s*)\\[(?![\\d.])(?=\\S+\\s${ARROW})`);
const HAS_ARROW = new RegExp(ARROW);
const LISTED_RULES = /,[^\S\n]*\n/;
const ARROW_OR_BAR = new RegExp(`${ARROW}|^\\s*\\|`);

/**
 * The text of rules with spaces in place of what only ends them: a `;` or `.` after each, the commas of a set of
 * rules, and the brackets of the list that NLTK prints of its productions.
 */
export function withoutEndings(source: Source): string {
  const { text } = source;
  const last = text.trimEnd().at(-1) ?? '';
  if (last === ']' && PRINTED_LIST.test(text)) {
    return text
      .trimEnd()
      .slice(0, -1)
      .replace(PRINTED_LIST, '$1 ')
      .replace(/,(?=[^\S\n]*\n)/g, ' ');
  }
  if (text.includes('%exact-names')) return text;
  if (LISTED_RULES.test(text)) return withoutCommas(source) ?? withoutMarks(source, last);
  return withoutMarks(source, last);
}

const isRuleLine = (line: string): boolean => !/^\s*(?:$|[#%]|\/\/)/.test(line);

/** A set of three rules or more, as in P = {…}: each line but the last has a comma, close to its last symbol. */
function withoutCommas(source: Source): string | undefined {
  const lines = source.text.split('\n');
  const rules = [...lines.keys()].filter((at) => isRuleLine(lines[at]));
  const ends = rules.filter((at) => /[^\s,],$/.test(lines[at].trimEnd().slice(-2)));
  if (ends.length < 2 || ends.length !== rules.length - 1 || ends.at(-1) === rules.at(-1)) return undefined;
  if (!rules.every((at) => HAS_ARROW.test(lines[at])) || endInName(lines, ends)) return undefined;
  if (source.guess('endings', 'marks', ends[0] + 1, 'the , after each rule is read as its end') === 'words')
    return undefined;
  return withoutLastSigns(lines, ends);
}

/** Whether the sign at the end of some line is part of a name that has a rule, as in Negra's tags `$,` and `$.`. */
function endInName(lines: readonly string[], ends: readonly number[]): boolean {
  const defined = new Set(
    lines.map((line) => line.split(HAS_ARROW, 2)).map(([lhs, rest]) => (rest === undefined ? undefined : lhs.trim())),
  );
  return ends.some((at) => defined.has(lines[at].trim().split(/\s/).at(-1) ?? ''));
}

function withoutLastSigns(lines: string[], ends: readonly number[]): string {
  for (const at of ends) lines[at] = lines[at].trimEnd().slice(0, -1).padEnd(lines[at].length);
  return lines.join('\n');
}

function withoutMarks(source: Source, last: string): string {
  const { text } = source;
  if (!/^[;.]$/.test(last)) return text;
  const lines = text.split('\n');
  const ruleLines = [...lines.keys()].filter((at) => isRuleLine(lines[at]));
  const startsRule = (at: number | undefined): boolean =>
    at === undefined || (ARROW_OR_BAR.test(lines[at]) && lines[at].trimStart()[0] !== '|');
  const ends = ruleLines.filter((_, i) => startsRule(ruleLines[i + 1]));
  if (
    !ends.every(
      (at) => (lines[at].trimEnd().endsWith(last) && lines[at].trimStart()[0] !== last) || lines[at].trim() === last,
    )
  )
    return text;
  if (endInName(lines, ends)) return text;
  const likely = ends.length > 1 || /['"]/.test(text) ? 'marks' : 'words';
  const what = `the ${last} after each rule is read as ${likely === 'marks' ? 'its end' : 'a word'}`;
  if (source.guess('endings', likely, ends[0] + 1, what) === 'words') return text;
  return withoutLastSigns(lines, ends);
}
