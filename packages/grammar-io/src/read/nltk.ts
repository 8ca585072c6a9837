import type { Production } from '@deduce/grammar';
import type { Draft, Source } from '../source.js';
import { isContinued, warnOfMissingWeights } from './directives.js';
import { withoutEndings } from './endings.js';
import { type Alternative, areWords, mayBeEmpty, productionOf } from './names.js';
import { LineReader } from './nltk-lines.js';
import { takeLeadingNumbers } from './numbers.js';
import { hasClasses, isPlainName, settleNames, type Unsettled } from './unquoted.js';

/**
 * Reads NLTK's notation for CFGs and PCFGs, and the looser one of lecture notes. Before any names are guessed at,
 * `readOtherwise` may find the rules to be of another notation.
 */
export function readNltk(source: Source, readOtherwise?: (rules: Unsettled) => Draft | undefined): Draft {
  const reader = new LineReader(source);
  source.eachLine((text, offset, line) => reader.read(text, offset, line), isContinued, withoutEndings(source));
  source.check();
  const { directives, defined } = reader;
  for (const name of reader.declarations.tokens) defined.add(name);
  let { rules, places } = reader;
  takeLeadingNumbers(source, reader.leadingNumbers);
  const unknown = directives.exactNames ? [] : reader.unknownNames();
  if (unknown.length > 0) {
    const { isQuoted, declarations } = reader;
    // Who writes ::= has a language's manual in mind, where a name with no rule is a token's.
    const hasTokenNames = reader.hasBnfArrows && !declarations.takesText && unknown.every(isPlainName);
    const isSlip = (name: string): boolean => isPlainName(name) && !mayBeEmpty(name);
    const marksWords = isQuoted || declarations.tokens.size > 0;
    if (marksWords && !hasTokenNames && unknown.every(isSlip) && source.assumed('names') !== 'words') {
      // A large grammar with a few names left undefined needs no second look at its rules.
      areWords(source, unknown, false, reader.firstLines.get(unknown[0]));
    } else {
      const unsettled = { source, alternatives: rules.map(alternativeOf), defined, isQuoted };
      const other = readOtherwise?.(unsettled);
      if (other) return other;
      if (!source.isOfCharacters && hasClasses(unsettled)) {
        source.isOfCharacters = true;
        return readNltk(source, readOtherwise);
      }
      settleNames(unsettled, hasTokenNames);
      [rules, places] = [unsettled.alternatives, [...rules.keys()]];
    }
  }
  reader.comments.warnOfSwallowed(defined);
  if (places.some((at) => rules[at].weight !== undefined)) warnOfMissingWeights(source, rules.map(alternativeOf));
  for (const at of places) rules[at] = productionOf(rules[at] as Alternative);
  return directives.apply({
    productions: rules as Production[],
    notation: 'cfg',
    hasSettledNames: !directives.exactNames,
  });
}

function alternativeOf(rule: Production | Alternative): Alternative {
  if ('symbols' in rule) return rule;
  const { lhs, rhs, args, line } = rule;
  return { lhs, symbols: args[0].map((it) => (typeof it === 'string' ? { terminal: it } : rhs[it.child])), line };
}
