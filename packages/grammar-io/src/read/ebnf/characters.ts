import { fail, type Source } from '../../source.js';
import { BRACKETS, CHARACTER_CLASS, QUOTED_CLASS, readClass, readRange } from '../classes.js';
import { type Declarations, withoutPatterns } from '../declarations.js';
import { ARROW } from '../tokens.js';
import { LETTER } from './dialect.js';
import type { WrittenRule } from './rules.js';
import { isSign, type Lexeme, type Token } from './tokenize.js';

const QUOTED = `'[^'\\n]*'|"[^"\\n]*"`;
/** Brackets that may be an option: they start with a symbol, and have only symbols and operators up to the next bracket. */
const OPTION = `\\[[\\s({[]{0,200}(?:${QUOTED}|[<${LETTER}])(?:${QUOTED}|\\.\\.\\.?(?!\\.)|[-\\s…<>,|?*+(){}${LETTER}])*[[\\]\\n]`;
const NAME = new RegExp(`[${LETTER}](?:[-.]?[${LETTER}]){0,200}`, 'gu');
const HEAD = new RegExp(`(?<![${LETTER}])(${NAME.source})>?\\s{0,200}(?:${ARROW}|[:=])`, 'gu');
const PASSED_OVER = new RegExp(
  `${QUOTED}|/\\*[^]*?(?:\\*/|$)|\\(\\*[^]{0,5000}?\\*\\)|(?<!\\S)(?:#(?!x)|//).*|\\[`,
  'g',
);

/** Whether some brackets outside quotes and comments can only be a class. */
function hasClass(text: string): boolean {
  for (const { 0: part, index } of text.includes('[') ? text.matchAll(PASSED_OVER) : []) {
    CHARACTER_CLASS.lastIndex = index;
    if (part === '[' && CHARACTER_CLASS.test(text)) return true;
  }
  return false;
}

/** The lexemes of classes. In a file that has one, so are all brackets that can't be an option, or name no rule. */
export function classLexemes(source: Source, declarations: Declarations): Lexeme[] {
  const take: Lexeme[1] = (_, { cursor, offset, add }) => {
    cursor.at = offset;
    add('word', readClass(source, cursor.take(BRACKETS) ?? fail(offset, 'the class is never closed'), offset));
  };
  if (!declarations.characters && !hasClass(withoutPatterns(source.text))) return [[CHARACTER_CLASS, take]];
  const defined = new Set(Array.from(source.text.matchAll(HEAD), ([, name]) => name));
  const option: Lexeme[1] = (_, { cursor, offset, add }) => {
    cursor.at = offset + 1;
    add('[', '[');
  };
  const classOrOption: Lexeme[1] = (text, scanner) =>
    (text.match(NAME)?.some((name) => defined.has(name)) ? option : take)(text, scanner);
  const likely = source.text.includes('::=') ? 'classes' : 'options';
  const dotted: Lexeme[1] = (text, scanner) => {
    const what = `${text} is read as ${likely === 'classes' ? 'a class' : 'an option'}`;
    (source.guess('brackets', likely, source.lineAt(scanner.offset), what) === 'classes' ? take : option)(
      text,
      scanner,
    );
  };
  return [
    [CHARACTER_CLASS, take],
    [QUOTED_CLASS, dotted],
    [new RegExp(`(?!${OPTION})\\[(?=.{1,2000}\\])`, 'uy'), take],
    ...(source.assumed('brackets') === 'options' ? [] : [[/\[[^\s'"<[\]]{1,2000}\]/y, classOrOption] as const]),
  ];
}

/** Makes a class of `'a'..'z'`. `'a' | … | 'z'` may list words, so it is one only in a grammar of characters. */
export function joinRanges(rule: WrittenRule, declarations: Declarations): void {
  const codeOf = (token: Token | undefined): number | undefined =>
    token?.kind === 'word' && /^.$/su.test(token.text) ? token.text.codePointAt(0) : undefined;
  const { body } = rule;
  rule.body = [];
  for (let at = 0; at < body.length; at++) {
    const step = declarations.characters && body[at + 1]?.kind === '|' && body[at + 3]?.kind === '|' ? 2 : 1;
    const [first, last] = [codeOf(body[at]), codeOf(body[at + 2 * step])];
    if (first === undefined || last === undefined || !isSign(body[at + step], /^(?:\.{2,3}|…)$/)) {
      rule.body.push(body[at]);
      continue;
    }
    rule.body.push({ ...body[at], text: readRange(first, last, body[at].offset), end: body[at + 2 * step].end });
    declarations.characters = true;
    at += 2 * step;
  }
}
