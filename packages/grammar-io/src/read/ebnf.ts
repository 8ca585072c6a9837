import { type Draft, fail, type Source, show, showSome } from '../source.js';
import { Directives } from './directives.js';
import { type Expression, expandRules, type Rule } from './ebnf-expansion.js';
import { Cursor, isEpsilon, isQuote } from './tokens.js';

const MAX_NESTING = 200;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

interface Token {
  /** An operator is its own kind. */
  readonly kind: string;
  readonly text: string;
  readonly offset: number;
  readonly startsLine: boolean;
}

/** Reads BNF and EBNF: `::=`, alternatives, groups, `? * +`, and Wirth's `[option]` and `{repetition}`. */
export function readEbnf(source: Source): Draft {
  const directives = new Directives();
  const tokens = tokenize(source, directives);
  source.check();
  const heads = tokens.flatMap(({ kind }, i) => (kind === 'arrow' ? [i - 1] : []));
  if (tokens.length > 0 && heads[0] !== 0) source.refuse(tokens[0].offset, 'expected a rule such as name ::= …');
  const defined = new Set(heads.map((i) => tokens[i].text));
  const hasQuotes = tokens.some(({ kind }) => kind === 'word');
  const hasAngles = heads.some((i) => tokens[i].kind === 'angled');
  const words = new Set<string>();

  const symbolOf = ({ kind, text, offset }: Token): Expression => {
    if (kind === 'word')
      return text === '' ? { kind: 'sequence', parts: [] } : { kind: 'symbol', symbol: { terminal: text } };
    if (kind === 'angled' || (defined.has(text) && !hasAngles)) return { kind: 'symbol', symbol: text };
    if (isEpsilon(text)) return { kind: 'sequence', parts: [] };
    if (hasQuotes && kind !== 'name') fail(offset, `unexpected ${show(text)}: quote it if it is a word`);
    if (hasQuotes && (!hasAngles || defined.has(text))) return { kind: 'symbol', symbol: text };
    words.add(text);
    return { kind: 'symbol', symbol: { terminal: text } };
  };

  const rules: Rule[] = [];
  for (const [i, head] of heads.entries()) {
    source.attempt(() => {
      const { kind, text, offset } = tokens[head];
      if (kind !== 'name' && kind !== 'angled') fail(offset, 'expected the name of a rule before the arrow');
      const body = tokens.slice(head + 2, heads[i + 1]);
      const last = body.at(-1);
      const isTerminated = last?.kind === 'other' && /^[;.]$/.test(last.text);
      if (isTerminated && (hasQuotes || !hasAngles)) body.pop();
      const next = tokens[heads[i + 1]];
      if (next && !next.startsLine && !isTerminated) fail(next.offset, 'a rule starts on a new line, or after a ;');
      // In <e> ::= <e> + <t> the + is a word; in <e> ::= <t>+ it repeats.
      const marked = hasAngles && !hasQuotes ? body.map((token) => asClassicBnf(source.text, token)) : body;
      const expression = parseBody(
        marked.filter((token) => !(token.kind === 'other' && token.text === ',' && hasQuotes)),
        symbolOf,
      );
      rules.push({ name: text, expression, offset, line: source.lineAt(offset) });
    });
  }
  source.check();
  if (words.size > 0 && !hasAngles) {
    source.warn(undefined, `nothing is quoted, so the names with no rule are read as words: ${showSome(words)}`);
  }
  const operators = tokens.filter((token) => CLOSERS.has((hasAngles ? asClassicBnf(source.text, token) : token).kind));
  if (!hasQuotes && operators.length > 0) {
    const reading = hasAngles ? 'a bracket with spaces around it is a word, and any other' : 'a bracket';
    source.warn(
      source.lineAt(operators[0].offset),
      `nothing is quoted, so ${reading} is read as EBNF. Quote the words to be sure`,
    );
  }
  const start = directives.start?.replace(/^<(.+)>$/, '$1');
  return { ...directives.apply({ productions: expandRules(source, rules), notation: 'cfg' }), start };
}

function asClassicBnf(text: string, token: Token): Token {
  if (!/^[?*+()[\]{}]$/.test(token.kind)) return token;
  const [before, after] = [text[token.offset - 1], text[token.offset + 1] ?? ' '];
  const isSpaced = /[\s|]/.test(before) && /[\s|]/.test(after);
  const isInfix = /[?*+]/.test(token.kind) && (after === '<' || /[\s|]/.test(before));
  return isSpaced || isInfix ? { ...token, kind: 'other' } : token;
}

function tokenize(source: Source, directives: Directives): Token[] {
  const tokens: Token[] = [];
  let comment: { closer: string; offset: number } | undefined;
  source.eachLine((line, lineOffset) => {
    if (!comment && directives.readLine(line, lineOffset)) return;
    const cursor = new Cursor(line, lineOffset);
    let startsLine = true;
    for (let next = cursor.peek(); next !== ''; next = cursor.peek()) {
      const { offset } = cursor;
      const add = (kind: string, text: string): void => {
        tokens.push({ kind, text, offset, startsLine });
        startsLine = false;
      };
      if (comment) {
        const end = line.indexOf(comment.closer, cursor.at);
        if (end < 0) return;
        cursor.at = end + 2;
        comment = undefined;
      } else if (cursor.take(/[(/]\*/y)) comment = { closer: next === '(' ? '*)' : '*/', offset };
      else if (cursor.take(/#x[\da-fA-F]+\b|\[(?:\^|#x|\w-\w[\w-]{0,50}\])/y)) {
        fail(
          offset,
          'character classes and codes are not supported: terminals are whole tokens, so list them in quotes',
        );
      } else if (cursor.take(/\[\s*\d*\.\d+\s*\]/y)) fail(offset, 'EBNF has no weights');
      else if (next === '#' || cursor.take(/\/\/|\\\s*$/y)) return;
      else if (isQuote(next)) add('word', cursor.quoted());
      else if (startsLine && cursor.take(/\[\d+[a-z]?\](?=\s+\S+\s*::=)/y)) continue;
      else if (isRuleArrow(cursor, tokens)) add('arrow', '::=');
      else {
        const angled = cursor.take(/<[^\s<>=|][^<>]{0,200}>/y);
        const name =
          angled ?? cursor.take(/[\w\xc0-\u1fff\u3040-\ud7ff](?:[\w$\xc0-\u1fff\u3040-\ud7ff]|[-.](?=\w))*'*/y);
        if (angled !== undefined) add('angled', angled.slice(1, -1).trim().replace(/\s+/g, '_'));
        else if (name !== undefined) add('name', name);
        else if (cursor.take(/[|?*+()[\]{}]/y)) add(next, next);
        else add('other', cursor.take(/[:=<>!]=|./suy) as string);
      }
    }
  });
  if (comment) source.refuse(comment.offset, 'the comment is never closed');
  return tokens;
}

/** Any arrow but `::=` could be a word, so it counts only after the name that starts a rule. */
function isRuleArrow(cursor: Cursor, tokens: Token[]): boolean {
  const { at } = cursor;
  if (cursor.take(/::=/y)) return true;
  const follows = tokens.at(-1)?.startsLine || tokens.at(-2)?.text === ';';
  const isName = /^(?:name|angled)$/.test(tokens.at(-1)?.kind ?? '');
  if (follows && isName && (cursor.skipArrow() || cursor.take(/=/y))) return true;
  cursor.at = at;
  return false;
}

function parseBody(tokens: Token[], symbolOf: (token: Token) => Expression): Expression {
  let at = 0;
  const choice = (depth: number): Expression => {
    const alternatives = [sequence(depth)];
    while (tokens[at]?.kind === '|') {
      at++;
      alternatives.push(sequence(depth));
    }
    return { kind: 'choice', parts: alternatives };
  };
  const sequence = (depth: number): Expression => {
    const parts: Expression[] = [];
    while (at < tokens.length && !/^[|)\]}]$/.test(tokens[at].kind)) {
      let part = primary(tokens[at++], depth);
      for (; /^[?*+]$/.test(tokens[at]?.kind ?? ''); at++) {
        const kind = tokens[at].kind as '?' | '*' | '+';
        // Two marks in a row are one: a?? is a?, a++ is a+, and any mix is a*.
        part = 'body' in part ? { kind: part.kind === kind ? kind : '*', body: part.body } : { kind, body: part };
      }
      parts.push(part);
    }
    return { kind: 'sequence', parts };
  };
  const primary = (token: Token, depth: number): Expression => {
    if (/^[?*+]$/.test(token.kind)) fail(token.offset, `${token.kind} follows nothing: quote it if it is a word`);
    const closer = CLOSERS.get(token.kind);
    if (closer === undefined) return symbolOf(token);
    if (depth >= MAX_NESTING) fail(token.offset, `brackets are nested more than ${MAX_NESTING} deep`);
    const body = choice(depth + 1);
    if (tokens[at++]?.kind !== closer) fail(token.offset, `the bracket ${token.kind} is never closed`);
    return closer === ')' ? body : { kind: closer === ']' ? '?' : '*', body };
  };
  const expression = choice(0);
  if (at < tokens.length) fail(tokens[at].offset, `the bracket ${tokens[at].kind} closes nothing`);
  return expression;
}
