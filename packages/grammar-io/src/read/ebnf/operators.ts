import { fail, type Source } from '../../source.js';
import { CLOSERS, MAX_NESTING, TOO_DEEP } from './expressions.js';
import type { Style, WrittenRule } from './rules.js';
import { endsOperand, hasKind, isName, isSign, startsOperand, type Token, touch } from './tokenize.js';

/** Two brackets that match, with what is in and around them. */
interface Pair {
  readonly open: Token;
  readonly close: Token;
  readonly inner: readonly Token[];
  readonly before: Token | undefined;
  readonly after: Token | undefined;
  /** It has alternatives of its own, or a mark after it. Neither makes sense if the brackets are words. */
  readonly isNeeded: boolean;
  /** It holds only the name of its own rule, as `[ <s> ] <s>` and `<e> [ <e> ]` do. */
  readonly nestsRule: boolean;
}

const isMark = (token: Token | undefined): boolean => /^(?:[?*+]|count)$/.test(token?.kind ?? '');
const isOperator = ({ kind }: Token): boolean => /^[?*+()[\]{}]$/.test(kind);
const isEdge = (token: Token | undefined): boolean => token === undefined || token.kind === '|';

/**
 * Decides which unquoted brackets and marks are EBNF's and which are words, and what each kind of bracket means. Tells
 * whether some brackets are a class.
 */
export function settleOperators(source: Source, rules: readonly WrittenRule[], style: Style): boolean {
  const assumed = source.assumed('operators');
  if (assumed === 'words') {
    for (const token of rules.flatMap(({ body }) => body.filter(isOperator))) token.kind = 'word';
    return false;
  }
  const { isLoose } = style;
  const isStated = assumed === 'ebnf';
  const doubts = rules.flatMap(({ body }) => settleMarks(body, style, isStated));
  const pairs = rules.flatMap((rule) => pairsOf(rule, isLoose));
  const ofKind = (kind: string): Pair[] => pairs.filter(({ open }) => open.kind === kind);
  const [parentheses, brackets, braces] = ['(', '[', '{'].map(ofKind);

  if (isLoose) {
    const hasRecursion = rules.some(({ head, body }) => body.some((it) => isName(it) && it.text === head.text));
    const isOption = ({ open, before, inner, after }: Pair): boolean =>
      (startsOperand(after) && isEdge(before)) ||
      (inner.length > 1 && inner[0].kind !== 'angled' && !touch(before, open));
    const isEbnf = (pair: Pair): boolean =>
      pair.isNeeded || (!pair.nestsRule && (looksLikeEbnf(pair) || (pair.open.kind === '[' && isOption(pair))));
    // Plain BNF has only recursion for its lists.
    const areEbnf = isStated || braces.some(isEbnf) || brackets.some(isEbnf) || (braces.length > 0 && !hasRecursion);
    for (const pair of [...braces, ...brackets]) {
      if (pair.inner.length === 0 || !areEbnf || (pair.nestsRule && !pair.isNeeded && !isStated))
        setKinds(pair, 'word', 'word');
    }
    for (const { open, close, isNeeded } of pairs) if (isNeeded || open.text !== '(') doubts.push(open, close);
  }
  if (!style.isAngled && hasClasses(source, brackets, rules, style)) return true;
  report(source, doubts);
  const idle = parentheses.filter(({ isNeeded }) => !isNeeded);
  const ebnfBraces = braces.filter(({ open }) => open.kind === '{');
  settleBraces(source, ebnfBraces, rules, settleParentheses(source, idle, rules, style));
  return false;
}

function setKinds({ open, close }: Pair, opening: Token['kind'], closing: Token['kind']): void {
  [open.kind, close.kind] = [opening, closing];
}

/** Makes words of the marks that repeat nothing, and returns those that could be read both ways. */
function settleMarks(body: readonly Token[], { isLoose, isQuoted, quotesSigns }: Style, isStated: boolean): Token[] {
  return body.filter((token, at) => {
    const [before, after] = [body[at - 1], body[at + 1]];
    // The SQL standard's mark for one or more.
    if (isSign(token, /^(?:\.{3}|…)$/) && (isName(before) || /^[\]}]$/.test(before?.kind ?? ''))) {
      token.kind = '+';
      return true;
    }
    if (!/^[?*+]$/.test(token.kind)) return false;
    const isInfix = startsOperand(after) && touch(before, token) === touch(token, after);
    if (!isLoose) return isInfix && !quotesSigns && !touch(before, token) && isName(before) && isName(after);
    const canRepeat = endsOperand(before) && !isInfix && (touch(before, token) || !touch(token, after));
    const isDoubtful = canRepeat || (isQuoted && endsOperand(before));
    const repeats = isStated ? isDoubtful : canRepeat && (touch(before, token) || /^[)\]}]$/.test(before.kind));
    if (!repeats) token.kind = 'word';
    return isDoubtful;
  });
}

/** Where words have no quotes, a bracket that has no partner is a word, and so are both in `( | )`. */
function pairsOf({ head, body }: WrittenRule, isLoose: boolean): Pair[] {
  const pairs: Pair[] = [];
  const open: { at: number; hasBar: boolean }[] = [];
  for (const [at, token] of body.entries()) {
    const top = open.at(-1);
    if (CLOSERS.has(token.kind)) {
      if (isLoose && isEdge(body[at + 1])) token.kind = 'word';
      else if (open.push({ at, hasBar: false }) > MAX_NESTING) fail(token.offset, TOO_DEEP);
    } else if (token.kind === '|' && top) top.hasBar = true;
    else if (top && token.kind === CLOSERS.get(body[top.at].kind)) {
      open.pop();
      const [before, after] = [body[top.at - 1], body[at + 1]];
      const isNeeded = top.hasBar || isMark(after) || before?.kind === 'times';
      const inner = body.slice(top.at + 1, at);
      const nestsRule =
        inner.length === 1 &&
        isName(inner[0]) &&
        inner[0].text === head.text &&
        (isEdge(before) || before.text === head.text);
      pairs.push({ open: body[top.at], close: token, inner, before, after, isNeeded, nestsRule });
    } else if (isLoose && /^[)\]}]$/.test(token.kind)) token.kind = 'word';
  }
  if (isLoose) for (const { at } of open) body[at].kind = 'word';
  return pairs;
}

/** As in `{<digit>}` and `<id> { , <id> }`. */
function looksLikeEbnf({ open, inner, before, after }: Pair): boolean {
  const isRepeated = (token: Token | undefined): boolean =>
    isName(token) && inner.some(({ text }) => text === token?.text);
  const isTight =
    inner.length > 0 && touch(open, inner[0]) && !(open.kind === '[' && touch(before, open) && isName(before));
  return isTight || isRepeated(before) || isRepeated(after);
}

function report(source: Source, doubts: readonly Token[]): void {
  if (doubts.length === 0) return;
  const readings = ['EBNF', 'words'].flatMap((reading) => {
    const signs = new Set(
      doubts.filter(({ kind }) => (kind === 'word') === (reading === 'words')).map(({ text }) => text),
    );
    return signs.size > 0 ? `${[...signs].join(' ')} as ${reading}` : [];
  });
  const first = doubts.reduce((least, { offset }) => Math.min(least, offset), Infinity);
  source.report(
    'operators',
    source.lineAt(first),
    `signs with no quotes may be words or EBNF, and are read so: ${readings.join(', and ')}`,
  );
}

/** Parentheses that group nothing may be words, or mean what linguists mean by `NP -> (Det) N`. Tells if they do that. */
function settleParentheses(
  source: Source,
  idle: readonly Pair[],
  rules: readonly WrittenRule[],
  style: Style,
): boolean {
  if (idle.length === 0) return false;
  const isLinguists =
    /[>→⟶]$/.test(rules[0].arrow.text) &&
    !style.isAngled &&
    !hasKind(rules, '?', '[', 'sign') &&
    !idle.some(({ before, after }) => isEdge(before) && isEdge(after));
  const mayBeWords =
    style.isLoose || (!style.quotesSigns && idle.every(({ inner }) => inner.length === 1 && isName(inner[0])));
  const isOption = isLinguists && !(style.takesText && style.quotesSigns);
  const likely = isOption ? 'options' : mayBeWords ? 'words' : 'groups';
  const isCertain = (likely === 'groups' && !isLinguists) || (likely === 'words' && style.isLoose && style.isAngled);
  const what = `parentheses with no bar inside and no mark after them are read as ${likely}`;
  const meaning = isCertain
    ? (source.assumed('parentheses') ?? likely)
    : source.guess('parentheses', likely, source.lineAt(idle[0].open.offset), what);
  for (const pair of idle) {
    if (meaning === 'options') setKinds(pair, '[', ']');
    if (meaning === 'words') setKinds(pair, 'word', 'word');
  }
  return meaning === 'options';
}

/** Braces only group in the SQL standard and in linguists' rules, and may do so wherever some have a mark. */
function settleBraces(
  source: Source,
  braces: readonly Pair[],
  rules: readonly WrittenRule[],
  isLinguists: boolean,
): void {
  const unmarked = braces.filter(({ after }) => !isMark(after));
  if (unmarked.length === 0) return;
  const isSql = rules.some(({ body }) => body.some(({ kind, text }) => kind === '+' && /^[.…]/.test(text)));
  const likely = isSql || isLinguists ? 'groups' : 'repetitions';
  const isCertain = likely === 'repetitions' && !braces.some(({ after }) => after?.kind === '*' || after?.kind === '?');
  const what = `braces with no mark after them are read as ${likely}`;
  const meaning = isCertain
    ? source.assumed('braces')
    : source.guess('braces', likely, source.lineAt(unmarked[0].open.offset), what);
  if (meaning === 'groups') for (const pair of unmarked) setKinds(pair, '(', ')');
}

/** `[abc]` is a class in the W3C's notation, which writes options with `?`, and an option in others. */
function hasClasses(
  source: Source,
  brackets: readonly Pair[],
  rules: readonly WrittenRule[],
  { defined, isLoose }: Style,
): boolean {
  if (source.assumed('brackets') === 'options') return false;
  const isCharacters = ({ kind, text, offset }: Token): boolean =>
    kind === 'word' ? source.text[offset] === text : kind !== '|' && !defined.has(text);
  const doubtful = brackets.filter(
    ({ open, close, inner }) =>
      open.kind === '[' &&
      inner.length > 0 &&
      inner.every(isCharacters) &&
      [open, ...inner].every((token, at) => touch(token, inner[at] ?? close)),
  );
  const hasOptions =
    isLoose || doubtful.length < brackets.length || rules[0]?.arrow.text === '=' || hasKind(rules, '{');
  const hasQuestionMarks = hasKind(rules, '?');
  for (const { open, close, after } of doubtful) {
    const written = source.text.slice(open.offset, Math.min(close.end, open.offset + 60));
    const mayBeOption = /^\[(?:\p{L}[\p{L}\d_-]*|.)\]$/u.test(written) && !isMark(after);
    const line = source.lineAt(open.offset);
    const meaning = !mayBeOption
      ? 'classes'
      : hasOptions
        ? (source.assumed('brackets') ?? 'options')
        : hasQuestionMarks || written.length < 5
          ? 'classes'
          : source.guess('brackets', 'options', line, `${written} is read as an option, not as a character class`);
    if (meaning !== 'classes') continue;
    source.guess('brackets', 'classes', line, `${written} is read as a class, so each character is a token`);
    return true;
  }
  return false;
}
