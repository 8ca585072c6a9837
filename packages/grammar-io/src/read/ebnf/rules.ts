import type { Source } from '../../source.js';
import { ARROW } from '../tokens.js';
import { isName, isSign, type Token } from './tokenize.js';

/** A rule as a row of tokens. */
export interface WrittenRule {
  readonly head: Token;
  readonly arrow: Token;
  body: Token[];
}

/** How a file of BNF or EBNF writes its rules. */
export interface Style {
  readonly defined: ReadonlySet<string>;
  /** Its names are in angle brackets. */
  readonly isAngled: boolean;
  readonly isQuoted: boolean;
  /** It has words with no quotes, so that a sign may be one too. */
  readonly isLoose: boolean;
  /** It has a sign in quotes, and so can be trusted to quote the others. */
  readonly quotesSigns: boolean;
  readonly takesText: boolean;
}

const ANY_ARROW = new RegExp(`^(?:${ARROW}|-+>|:{0,2}=|=[/>]|::?|⇒)$`);
const USUAL_ARROW = new RegExp(`^(?:${ARROW}|-+>|=/?)$`);
const MAX_WORDS_IN_NAME = 20;

/** Finds where each rule starts. Any arrow but `::=` could be a word, so it counts only after a name that can start one. */
export function splitRules(source: Source, tokens: readonly Token[]): WrittenRule[] {
  const rules: WrittenRule[] = [];
  const isFirst = (at: number): boolean => at === 0 || isSign(tokens[at - 1], /^[;.]$/);
  const columnOf = ({ offset }: Token): number => offset - source.text.lastIndexOf('\n', offset);

  /** The place of the first token of the name before an arrow. */
  const headBefore = (at: number): number | undefined => {
    if (!isSign(tokens[at], ANY_ARROW) || !isName(tokens[at - 1])) return undefined;
    const isSameArrow = rules.length === 0 || tokens[at].text === rules[0].arrow.text;
    // ISO 14977's names may have spaces.
    let first = at - 1;
    const canGrow = (): boolean => !tokens[first].startsLine && at - first < MAX_WORDS_IN_NAME;
    while (canGrow() && tokens[first].kind === 'name' && tokens[first - 1].kind === 'name') first--;
    if (isSameArrow && isFirst(first)) return first;
    const name = tokens[at - 1];
    if (tokens[at].text === '::=' && isFirst(at - 1)) return at - 1;
    if (!name.startsLine) return undefined;
    if (isSameArrow || tokens[at].text === '::=') return at - 1;
    const goesOn = /^\|$/.test(tokens[at - 2].kind) || tokens[at - 2] === rules.at(-1)?.arrow;
    return USUAL_ARROW.test(tokens[at].text) && !goesOn && columnOf(name) <= columnOf(rules[0].head)
      ? at - 1
      : undefined;
  };

  let from = 0;
  const endRule = (to: number): void => {
    if (rules.length > 0) rules[rules.length - 1].body = tokens.slice(from, to);
    else if (to > 0) source.refuse(tokens[0].offset, 'expected a rule such as name ::= …');
  };
  for (const [at, arrow] of tokens.entries()) {
    const first = headBefore(at);
    if (first !== undefined) {
      if (/^[=:]$/.test(rules[0]?.arrow.text ?? '') && !/^[=:]\/?$/.test(arrow.text)) {
        source.refuse(
          rules[0].head.offset,
          `this reads as a rule, but later ones have the arrow ${arrow.text}. If it is none, put # before it`,
        );
      }
      endRule(first);
      rules.push({ head: joinNames(tokens.slice(first, at)), arrow, body: [] });
      from = at + 1;
    } else if (isSign(arrow, /^::=$/) && rules.length > 0) {
      if (isName(tokens[at - 1])) source.refuse(tokens[at - 1].offset, 'a rule starts on a new line, or after a ;');
      source.refuse(tokens[at - 1].offset, 'expected the name of a rule before the arrow');
    }
  }
  endRule(tokens.length);
  return rules;
}

const joinNames = (names: readonly Token[]): Token => ({
  ...names[0],
  text: names.map(({ text }) => text).join('_'),
  end: names[names.length - 1].end,
});

/** Makes one name of several that spell a rule's name. With `isIso`, so are any others that are not all rules' names. */
export function joinSpacedNames(rules: readonly WrittenRule[], isIso: boolean): void {
  const defined = new Set(rules.map(({ head }) => head.text));
  for (const rule of rules) {
    const { body } = rule;
    rule.body = [];
    for (let at = 0, length = 1; at < body.length; at += length) {
      const run: Token[] = [];
      while (body[at + run.length]?.kind === 'name' && run.length < MAX_WORDS_IN_NAME) run.push(body[at + run.length]);
      length = Math.max(1, run.length);
      if (!isIso || run.some(({ text }) => defined.has(text))) {
        while (length > 1 && !defined.has(joinNames(run.slice(0, length)).text)) length--;
      }
      rule.body.push(joinNames(body.slice(at, at + length)));
    }
  }
}
