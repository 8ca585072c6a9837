import type { Source } from '../../source.js';
import type { Declarations } from '../declarations.js';
import { isEmptySign, mayBeEmpty } from '../names.js';
import { joinRanges } from './characters.js';
import { refuseOtherNotations, refuseUnsupported, settleLookalikes } from './lookalikes.js';
import { settleOperators } from './operators.js';
import { joinSpacedNames, type Style, type WrittenRule } from './rules.js';
import { endsOperand, hasKind, isName, isSign, startsOperand, type Token, touch } from './tokenize.js';

/** Makes each token of BNF or EBNF a name, a word or an operator, by the habits of the whole file. */
export function settleTokens(source: Source, rules: readonly WrittenRule[], declarations: Declarations): void {
  const isTerminated = dropEndings(source, rules);
  for (const rule of rules) source.attempt(() => joinRanges(rule, declarations));
  const style = styleOf(source, rules, declarations);
  for (const rule of rules) source.attempt(() => refuseUnsupported(source, rule, style));
  refuseOtherNotations(source, rules, isTerminated);
  source.check();
  for (const rule of rules) rule.body = withCounts(source, rule.body, style);
  const commas = meaningOfCommas(source, rules, style, isTerminated);
  if (!style.isAngled) joinSpacedNames(rules, commas === 'separators' && isTerminated);
  if (style.isLoose) for (const rule of rules) rule.body = withGluedWords(rule.body, style);
  for (const rule of rules) settleLookalikes(source, rule, style);
  if (settleOperators(source, rules, style)) declarations.characters = true;

  const bare = new Set([
    ...rules.flatMap(({ head }) => (head.kind === 'name' ? head.text : [])),
    ...declarations.tokens,
  ]);
  for (const rule of rules) {
    if (commas === 'separators') rule.body = rule.body.filter((token) => !isSign(token, /^,$/));
    for (const token of rule.body) {
      const { kind, text } = token;
      const isRuleName = bare.has(text) || (!style.isLoose && style.defined.has(text));
      // With no angle brackets to mark the names, a sign is reported among those that have no rule.
      if (kind === 'sign' && (isEmptySign(text) || (style.isLoose && !style.isAngled))) token.kind = 'name';
      else if (kind === 'sign' && (style.isLoose || text === ',')) token.kind = 'word';
      else if (kind === 'name' && style.isAngled && !isRuleName && (style.defined.has(text) || !mayBeEmpty(text))) {
        token.kind = 'word';
      }
    }
  }
}

const hasAngles = (rules: readonly WrittenRule[]): boolean => rules.some(({ head }) => head.kind === 'angled');

/** Removes the `;` or `.` that ends a rule, and tells whether every rule had one. */
function dropEndings(source: Source, rules: readonly WrittenRule[]): boolean {
  const ended = rules.filter(({ body }) => isSign(body.at(-1), /^[;.]$/));
  if (ended.length === 0) return false;
  const [{ text, offset }] = ended[0].body.slice(-1);
  const areAll = ended.length === rules.length;
  const isQuoted = hasKind(rules, 'word');
  let endings = source.assumed('endings') ?? (hasAngles(rules) && !areAll ? 'words' : 'marks');
  if (endings === 'marks' && !isQuoted && (hasAngles(rules) || !areAll)) {
    const likely = hasAngles(rules) && rules.length === 1 ? 'words' : 'marks';
    const what = `the ${text} after a rule is read as ${likely === 'words' ? 'a word' : 'its end'}`;
    endings = source.guess('endings', likely, source.lineAt(offset), what);
  }
  if (endings === 'marks') for (const { body } of ended) body.pop();
  else if (areAll) for (const { body } of ended) body[body.length - 1].kind = 'word';
  return areAll && endings === 'marks';
}

function styleOf(source: Source, rules: readonly WrittenRule[], declarations: Declarations): Style {
  const tokens = rules.flatMap(({ body }) => body);
  const defined = new Set([...rules.map(({ head }) => head.text), ...declarations.tokens]);
  const isAngled = hasAngles(rules);
  // A bar and angle brackets have to be quoted in any file.
  const quotesSigns = tokens.some(({ kind, text }) => kind === 'word' && /^[^\p{L}\p{N}\s|<>'"]+$/u.test(text));
  const isBare = ({ kind, text }: Token): boolean =>
    (kind === 'sign' || kind === 'name') && !defined.has(text) && !mayBeEmpty(text) && !/^[\d,]+$/.test(text);
  // In e ::= e + t, the + would make no sense as EBNF.
  const hasInfix = ({ head, body }: WrittenRule): boolean =>
    body.some((token, at) => {
      const [before, after] = [body[at - 1], body[at + 1]];
      if (token.kind === 'word' || !/^[-+*]$/.test(token.text) || !isName(before) || !isName(after)) return false;
      return touch(before, token) === touch(token, after) && (before.text === head.text || after.text === head.text);
    });
  const isLoose =
    (!hasKind(rules, 'word') && (declarations.tokens.size === 0 || tokens.some(isBare))) ||
    source.assumed('operators') === 'words' ||
    (isAngled && !quotesSigns && tokens.some(isBare)) ||
    rules.some(hasInfix);
  return {
    defined,
    isAngled,
    isQuoted: hasKind(rules, 'word'),
    isLoose,
    quotesSigns,
    takesText: declarations.takesText,
  };
}

/** Finds the repetitions `a{2,3}`, and ISO 14977's `3 * a` and `{a}-`. */
function withCounts(source: Source, body: readonly Token[], { isLoose }: Style): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < body.length; at++) {
    const [before, token] = [result.at(-1), body[at]];
    const written = token.kind === '{' ? source.text.slice(token.offset, token.offset + 40) : '';
    const [count, least, comma, most] = /^\{(?=[\s,]*\d) *(\d*) *(,?) *(\d*) *\}/.exec(written) ?? [];
    // With no quotes, 1{0} is a 1 and any number of 0s.
    const canCount =
      !isLoose || (touch(before, token) && !/^\d/.test(before?.text ?? '') && source.assumed('operators') !== 'words');
    if (count && (comma || !most) && endsOperand(before) && canCount) {
      while (body[at].kind !== '}') at++;
      result.push({ ...token, kind: 'count', text: `${least},${comma ? most : least}`, end: body[at].end });
    } else if (isLoose) result.push(token);
    else if (
      token.kind === 'name' &&
      /^\d+$/.test(token.text) &&
      body[at + 1]?.kind === '*' &&
      startsOperand(body[at + 2])
    ) {
      result.push({ ...token, kind: 'times', text: `${token.text},${token.text}`, end: body[++at].end });
    } else result.push(isSign(token, /^-$/) && before?.kind === '}' ? { ...token, kind: '+' } : token);
  }
  return result;
}

function meaningOfCommas(source: Source, rules: readonly WrittenRule[], style: Style, isTerminated: boolean): string {
  const commas = rules.flatMap(({ body }) =>
    body.flatMap((token, at) => (isSign(token, /^,$/) ? { token, before: body[at - 1], after: body[at + 1] } : [])),
  );
  if (commas.length === 0) return 'words';
  const stray = commas.find(({ before, after }) => !endsOperand(before) || !startsOperand(after));
  const isQuoted = rules.some(({ body }) => body.some(({ kind, text }) => kind === 'word' && text === ','));
  const isIso = isTerminated && !stray && (!style.isLoose || rules[0].arrow.text === '=');
  // Who parts symbols by commas does so everywhere, though a name may have spaces.
  const hasNeighbours = rules.some(({ body }) =>
    body.some(
      (token, at) =>
        at > 0 &&
        endsOperand(body[at - 1]) &&
        startsOperand(token) &&
        !(token.kind === 'name' && body[at - 1].kind === 'name'),
    ),
  );
  const isCertain = isQuoted || (isIso ? !hasNeighbours : style.isLoose && style.isAngled);
  const separates = isQuoted || isIso || !(stray || hasNeighbours || style.isLoose || style.isAngled);
  const likely = separates ? 'separators' : 'words';
  if (isCertain) return source.assumed('commas') ?? likely;
  const what = `a comma with no quotes ${separates ? 'only parts two symbols' : 'is read as a word'}`;
  return source.guess('commas', likely, source.lineAt((stray ?? commas[0]).token.offset), what);
}

/** Where words have no quotes, `++`, `||` and `#include` are one word each. */
function withGluedWords(body: readonly Token[], { defined, isAngled }: Style): Token[] {
  const isSpacedBar = (at: number): boolean => {
    const pair = touch(body[at - 1], body[at]) ? at - 1 : at;
    const isPair = body[pair].kind === '|' && touch(body[pair], body[pair + 1]) && /^[|=>]$/.test(body[pair + 1].text);
    return isPair && !touch(body[pair - 1], body[pair]) && !touch(body[pair + 1], body[pair + 2]);
  };
  const isPiece = (at: number): boolean => {
    const { kind, text } = body[at];
    if (kind === 'name') return isAngled || !defined.has(text);
    return kind === '|' ? isSpacedBar(at) : /^(?:sign|[?*+])$/.test(kind) && !/^[,;]$/.test(text);
  };
  const result: Token[] = [];
  for (let at = 0, to = 1; at < body.length; at = to++) {
    while (isPiece(to - 1) && touch(body[to - 1], body[to]) && isPiece(to)) to++;
    // One mark after a name may repeat it.
    if (to - at > 1 && body[to - 2].kind === 'name' && /^[?*+]$/.test(body[to - 1].kind)) to--;
    const text = body
      .slice(at, to)
      .map((token) => token.text)
      .join('');
    result.push(to - at > 1 ? { ...body[at], kind: 'sign', text, end: body[to - 1].end } : body[at]);
  }
  return result;
}
