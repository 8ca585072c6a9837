import { fail, type Source, show } from '../../source.js';
import { RANGE_REFUSAL } from '../unquoted.js';
import type { Style, WrittenRule } from './rules.js';
import { endsOperand, isSign, startsOperand, type Token, touch } from './tokenize.js';

const ELLIPSIS = /^(?:\.{2,3}|…)$/;

export function refuseUnsupported(source: Source, { body }: WrittenRule, { defined, isAngled, isLoose }: Style): void {
  const isCharacter = (token: Token | undefined): boolean =>
    /^(?:word|name)$/.test(token?.kind ?? '') && [...(token as Token).text].length === 1;
  for (const [at, token] of body.entries()) {
    const { kind, text, offset } = token;
    const step = body[at - 1]?.kind === '|' && body[at + 1]?.kind === '|' ? 2 : 1;
    const isRange = isSign(token, ELLIPSIS) && isCharacter(body[at - step]) && isCharacter(body[at + step]);
    const isDashed =
      isSign(token, /^[-–—−]$/) && [body[at - 1], body[at + 1]].every((it) => it?.kind === 'word' && isCharacter(it));
    if (isRange || (isDashed && body[at - 2]?.kind !== 'except' && source.assumed('operators') !== 'words'))
      fail(offset, RANGE_REFUSAL);
    if (!isLoose && isSign(token, /^-$/) && endsOperand(body[at - 1]) && startsOperand(body[at + 1]))
      token.kind = 'except';
    const isDoubled = /^[*+]$/.test(kind) && body[at + 1]?.kind === kind && touch(token, body[at + 1]);
    if (!isLoose && isDoubled && body[at + 2]?.kind === 'word') {
      fail(offset, `lists with separators (a ${kind}${kind} ',') are not supported: write a (',' a)*`);
    }
    const inner = kind === 'word' && isAngled ? /<([^<>]+)>/.exec(text)?.[1].trim().replace(/\s+/g, '_') : undefined;
    if (isLoose && inner !== undefined && defined.has(inner) && text[0] !== '<') {
      const quote = source.text[offset];
      fail(
        offset,
        `${show(text)} is in quotes, so it is one word. To make a word of ${quote}, put it in quotes of the other kind`,
      );
    }
  }
}

/** Notations that would pass for EBNF with another meaning. */
export function refuseOtherNotations(source: Source, rules: readonly WrittenRule[], isTerminated: boolean): void {
  const weighted = rules.filter(({ body }) =>
    body.some(({ kind, text }, at) => {
      const after = body[at + (body[at + 1]?.kind === ')' ? 2 : 1)];
      const isAlone = at === 0 || body[at - 1].kind === '|';
      return kind === 'name' && /^[01]\.\d+$/.test(text) && !isAlone && (after === undefined || after.kind === '|');
    }),
  );
  if (weighted.length > 0) {
    const { offset } = weighted[0].head;
    const what = 'a decimal that ends an alternative is read as a word, since EBNF has no weights';
    const meaning =
      weighted.length === rules.length
        ? source.assumed('numbers')
        : source.guess('numbers', 'words', source.lineAt(offset), what, ['labels']);
    if (meaning !== 'words')
      source.refuse(offset, 'EBNF has no weights. If the numbers are words, give --assume numbers=words');
  }
  const listed = rules.find(
    ({ arrow, body }) =>
      /^::?$/.test(arrow.text) && body[0]?.startsLine && body.findLastIndex((it) => it.startsLine) > 0,
  );
  if (
    listed &&
    !isTerminated &&
    !rules.some(({ body }) => body.some((it) => it.kind === '|' && (it.startsLine || it === body.at(-1))))
  ) {
    source.refuse(
      listed.head.offset,
      'each line may be an alternative here: put | between alternatives, or ; after each rule',
    );
  }
}

/** Reports the words that other notations mean as a comment, an operator or an escaped quote. */
export function settleLookalikes(source: Source, rule: WrittenRule, { isAngled, isLoose }: Style): void {
  const { body } = rule;
  const dropped = new Set<Token>();
  for (const [at, token] of body.entries()) {
    const { kind, text, offset } = token;
    const before = touch(body[at - 1], token) ? body[at - 1] : undefined;
    if (before?.kind === 'word' && kind === 'word' && /^(?:''|"")$/.test(source.text.slice(offset - 1, offset + 1))) {
      source.warnOnce(offset, 'a doubled quote ends one word and starts another. Inside a word, put \\ before a quote');
    }
    if (before?.kind === 'angled' && kind !== 'word' && /^(?:\^[*+?]|[⁺∗]|_?opt)$/.test(text)) {
      source.warnOnce(offset, `${show(text)} after a name is read as a word. If it is an operator, write ?, * or +`);
    }
    if (isAngled && kind === 'name' && /^(?:\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])$/.test(text))
      source.warnOnce(offset, `${text} is read as one word. If it is a range, write [${text}]; else quote it`);
    if (!isAngled || !isLoose || before || !isSign(token, /^(?:;+|--|%)$/)) continue;
    let end = at + 1;
    while (body[end]?.kind === 'name' && !body[end].startsLine) end++;
    if (end < at + 3 || body[end]?.startsLine === false) continue;
    const what = `${show(source.text.slice(offset, body[end - 1].end))} is read as words`;
    if (source.guess('comment-signs', 'symbols', source.lineAt(offset), what) === 'comments')
      for (const it of body.slice(at, end)) dropped.add(it);
  }
  if (dropped.size > 0) rule.body = body.filter((token) => !dropped.has(token));
}
