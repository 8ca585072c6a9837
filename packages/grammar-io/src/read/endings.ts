import type { Source } from '../source.js';
import { ARROW } from './tokens.js';

const PRINTED_LIST = new RegExp(`^((?:\\s*#.*\\n){0,100}\\s*)\\[(?![\\d.])(?=\\S+\\s${ARROW})`);
const HAS_ARROW = new RegExp(ARROW);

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
  const isMark = /^[;.]$/.test(last);
  if (text.includes('%exact-names') || !(isMark || /,[^\S\n]*\n/.test(text))) return text;
  const lines = text.split('\n');
  const trimmed = lines.map((line) => line.trim());
  const rules = [...lines.keys()].filter((at) => !/^(?:$|[#%]|\/\/)/.test(trimmed[at]));
  // A set of three rules or more, as in P = {…}: each line but the last has a comma, close to its last symbol.
  const isSet =
    rules.length > 2 &&
    rules.every((at, i) => HAS_ARROW.test(lines[at]) && /[^\s,],$/.test(trimmed[at]) === i < rules.length - 1);
  const startsRule = (line: string | undefined): boolean =>
    line === undefined || (HAS_ARROW.test(line) && line[0] !== '|');
  const sign = isSet ? ',' : last;
  const ends = isSet ? rules.slice(0, -1) : rules.filter((_, i) => startsRule(trimmed[rules[i + 1]]));
  // The sign may be part of a name that has a rule, as in Negra's tags `$,` and `$.`.
  const defined = new Set(
    rules.flatMap((at) =>
      trimmed[at]
        .split(HAS_ARROW, 2)
        .slice(0, -1)
        .map((lhs) => lhs.trim()),
    ),
  );
  const isEnded = (line: string): boolean =>
    line.endsWith(sign) && (line === sign || line[0] !== sign) && !defined.has(line.split(/\s/).at(-1) as string);
  if (!(isSet || isMark) || !ends.every((at) => isEnded(trimmed[at]))) return text;
  const likely = ends.length > 1 || /['"]/.test(text) ? 'marks' : 'words';
  const what = `the ${sign} after each rule is read as ${likely === 'marks' ? 'its end' : 'a word'}`;
  if (source.guess('endings', likely, ends[0] + 1, what) === 'words') return text;
  for (const at of ends) lines[at] = lines[at].trimEnd().slice(0, -1).padEnd(lines[at].length);
  return lines.join('\n');
}
