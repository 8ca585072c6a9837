import { characterClass } from '@deduce/grammar/internal';
import { fail, Source, show } from '../../../source.js';
import { readRange } from '../../classes.js';
import { CLASS_MARK, PATTERN_START } from '../../declarations.js';
import { atLineStart, type Dialect, type Reading, wordOfCodes } from '../dialect.js';
import { splitRules, type WrittenRule } from '../rules.js';
import { isName, type Lexeme, refused, type Token, tokenize } from '../tokenize.js';
import { CORE_RULES } from './core-rules.js';

const baseOf = (code: string): number => ({ b: 2, d: 10 })[code[1].toLowerCase()] ?? 16;

/** The simplest rules of ABNF are EBNF too. They differ only as characters, and then the name or a core rule tells. */
export function mayBeAbnf({ text, file = '' }: Source): boolean {
  const isPlain = !/[:|;',{?+*]/.test(text.replace(/"[^"\n]*"/g, ''));
  const names = Array.from(CORE_RULES.matchAll(/^\w+/gm), ([name]) => name).join('|');
  return /\.abnf$/i.test(file) || (isPlain && new RegExp(`\\b(?:${names})\\b`).test(text));
}

/** RFC 5234, with the strings of RFC 7405. */
export function abnf({ source, declarations }: Reading): Dialect {
  const lexemes: Lexeme[] = [
    [/;.*/y, 'skip'],
    [atLineStart(`${PATTERN_START}.*`), (line, { offset }) => void declarations.readLine(line, offset)],
    // The foot and the head of a page of an RFC.
    [atLineStart(String.raw`[^\s;].*\s\[Page \d+\][^\S\n]*$|RFC \d+ {2}.*`), 'skip'],
    [
      /(?:%[si])?"[^"\n]*"/iy,
      (text, { add }) => {
        const word = text.slice(text.indexOf('"') + 1, -1);
        add('word', word).isCaseless = !/^%s/i.test(text) && /[a-z]/i.test(word);
      },
    ],
    [
      /%(?:b[01]+-[01]+|d\d+-\d+|x[\da-f]+-[\da-f]+)/iy,
      (text, { offset, add }) => {
        const [first, last] = text
          .slice(2)
          .split('-')
          .map((digits) => Number.parseInt(digits, baseOf(text)));
        add('word', readRange(first, last, offset));
      },
    ],
    [
      /%(?:b[01.]+|d[\d.]+|x[\da-f.]+)/iy,
      (text, { offset, add }) => add('word', wordOfCodes(text.slice(2).split('.'), baseOf(text), offset)),
    ],
    [/\d*#/y, refused('HTTP\'s lists (1#item) are not supported: write item *("," item)')],
    [/\d*\*\d*|\d+/y, (text, { add }) => add('times', text.includes('*') ? text.replace('*', ',') : `${text},${text}`)],
    [/[a-z][\w-]*/iy, 'name'],
    [/<[^>\n]{0,200}>/y, (text, { add }) => add('angled', text.slice(1, -1))],
    [/=\/?/y, 'sign'],
    [/[/|]/y, '|'],
    [/[()[\]]/y, 'operator'],
  ];
  const settle = (rules: WrittenRule[]): void => {
    if (declarations.characters) addCoreRules(rules, lexemes);
    // Names ignore case, so each takes its first spelling.
    const spellings = new Map<string, string>();
    const tokens = rules.map(({ head }) => head).concat(rules.flatMap(({ body }) => body));
    for (const token of tokens.filter(isName)) {
      const key = token.text.toLowerCase();
      if (token.kind === 'angled' && !/^[\w-]+$/.test(key)) {
        source.attempt(() =>
          fail(token.offset, 'prose in angle brackets is not supported: put a quoted word or a name here'),
        );
      }
      token.text = spellings.get(key) ?? token.text;
      spellings.set(key, token.text);
    }
    const caseless = tokens.find(({ isCaseless }) => isCaseless);
    const isUndefined = ({ text }: Token): boolean => !rules.some(({ head }) => head.text === text);
    const core = tokens.find((it) => it.kind === 'name' && CORE_RULES.includes(`\n${it.text} =`) && isUndefined(it));
    if (core && !caseless && source.assumed('names') === undefined)
      source.warn(
        source.lineAt(core.offset),
        `${core.text} is a core rule only in a grammar of characters: give --characters`,
      );
    if (declarations.characters) for (const rule of rules) rule.body = rule.body.flatMap(inEitherCase);
    else if (caseless !== undefined) {
      const word = show(caseless.text);
      source.warn(
        source.lineAt(caseless.offset),
        `in ABNF ${word} ignores case, but here each word matches only as it is written, as %s${word} does. To read the grammar as an RFC means it, give --characters`,
      );
    }
  };
  return { lexemes, settle, hasTokenNames: true };
}

/** Adds the core rules that the file uses and doesn't define, each at the place of its first use. */
function addCoreRules(rules: WrittenRule[], lexemes: readonly Lexeme[]): void {
  const source = new Source(CORE_RULES, undefined, {});
  const core = new Map(splitRules(source, tokenize(source, lexemes)).map((rule) => [rule.head.text, rule]));
  for (const { head, arrow } of rules) if (arrow.text === '=') core.delete(head.text.toUpperCase());
  for (const { head, body } of rules) {
    for (const use of [head, ...body].filter(isName)) {
      const rule = core.get(use.text.toUpperCase());
      if (rule === undefined) continue;
      core.delete(rule.head.text);
      const placed = (token: Token): Token => ({ ...token, offset: use.offset });
      rules.push({ ...rule, head: placed(rule.head), body: rule.body.map(placed) });
    }
  }
}

/** A string that ignores case is a group, with a class for each letter. */
function inEitherCase(token: Token): Token[] {
  if (!token.isCaseless) return [token];
  const letters = [...token.text].map((letter): Token => {
    const codes = /[a-z]/i.test(letter) ? [letter.toLowerCase(), letter.toUpperCase()] : [letter];
    const ranges = codes.map((it) => [it.codePointAt(0), it.codePointAt(0)] as [number, number]);
    return { ...token, text: CLASS_MARK + characterClass(ranges) };
  });
  return [{ ...token, kind: '(' }, ...letters, { ...token, kind: ')' }];
}
