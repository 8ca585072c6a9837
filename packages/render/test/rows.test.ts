import { anyPosition, item, plus, position, relation, rule, table } from '@deduce/core';
import { inputsOf } from '@deduce/core/internal';
import { eisner, eisnerLabelled } from '@deduce/eisner';
import { spans } from '@deduce/spans';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import chain from '../../../examples/chain.js';
import nussinov from '../../../examples/nussinov.js';
import { marginalsToSvg, rowsToLatex, rowsToSvg, rowsToText } from '../src/index.js';
import { marginalsToText, svgDocument } from '../src/internal.js';

function over(ruleSet, sentence, labels) {
  const [relation] = inputsOf(ruleSet).relations;
  const domains = labels && [Object.values(relation.fields).at(-1).of(labels)];
  return { ruleSet: { ...ruleSet, domains }, relation, tokens: sentence.split(' ') };
}
/** Rows from text such as `0 1, 1 2`. */
const rows = (text) => text.split(',').map((row) => row.trim().split(' ').map(Number));
const lines = (text, options) => rowsToText(rows(text), options).split('\n');

test('a head and a dependent make an arc, with the root at 0', () => {
  expect(lines('2 1, 0 2', over(eisner, 'dogs bark'))).toEqual([
    ' ┌────────────┐',
    ' │     ┌─────┐│',
    ' │     ▼     │▼',
    'ROOT  dogs  bark',
  ]);
});

test('labels get the room that they need, and wide characters line up', () => {
  expect(lines('2 1 0, 0 2 1', over(eisnerLabelled, '犬 吠', ['subject', 'root']))).toEqual([
    ' ┌─────root──────┐',
    ' │    ┌─subject─┐│',
    ' │    ▼         │▼',
    'ROOT  犬        吠',
  ]);
});

test('spans make brackets', () => {
  expect(lines('0 1 0, 1 3 1, 0 3 2', over(spans, 'we saw it', ['Noun', 'VP', 'S']))).toEqual([
    '┌──────S──────┐',
    '┌Noun┐  ┌─VP──┐',
    '  we    saw  it',
  ]);
});

test('where the rules read a token at each position, tokens count from 0', () => {
  expect(lines('1 2, 0 3', over(nussinov, 'G A U C'))).toEqual([
    '┌────────┐',
    '│  ┌──┐  │',
    '│  │  │  │',
    'G  A  U  C',
  ]);
  expect(lines('0 0, 1 1', over(chain, 'dogs bark', ['N', 'V']))).toEqual(['┌N─┐  ┌V─┐', 'dogs  bark']);
});

test('segments make brackets, and a head among three positions has the root at 0', () => {
  const [segment, At] = [relation('segment', { i: position, j: position }), item('At', { at: position })];
  const rules = [rule('Next', ({ i, j }) => ({ from: [At(i)], where: [segment(i, j)], derive: At(j) }))];
  const options = { ruleSet: { rules }, relation: segment, tokens: ['a', 'b'] };
  expect(lines('0 2', options)).toEqual(['┌──┐', 'a  b']);
  const sibling = relation('sibling', { head: position, dependent: position, previous: position });
  expect(marginalsToText(table(sibling, [[0, 2, 1]]), [1], options)).toMatch(/^0 ROOT +· +· +1\.00$/m);
  expect(marginalsToSvg(table(sibling, []), [], { ...options, caption: 'second' })).toContain('>second</text>');
});

test('where a word heads the span from it, arcs have no root', () => {
  const Headed = item('Headed', { from: position, head: position, to: position });
  const rules = [rule('Word', ({ i }) => ({ where: [anyPosition(i)], derive: Headed(i, i, plus(i, 1)) }))];
  expect(lines('1 0', { ...over(eisner, 'a b'), ruleSet: { rules } })).toEqual(['┌──┐', '▼  │', 'a  b']);
});

test('two inputs stand side by side', () => {
  const target = { name: 'target', kind: 'position' };
  const options = {
    ruleSet: { rules: [] },
    relation: relation('link', { i: position, j: target }),
    tokens: ['a', 'b'],
  };
  expect(lines('1 0', { ...options, otherTokens: { target: ['x'] } })).toEqual([
    '   ┌─────┐',
    '   │     │',
    'a  b  ‖  x',
  ]);
});

test('what has no drawing is listed', () => {
  const options = over(spans, 'a b');
  expect(lines('1 1 0, 0 2 1', options)).toEqual(['score(1, 1, 0)  score(0, 2, 1)']);
  expect(lines('0 2 1', { ...options, style: 'list' })).toEqual(['score(0, 2, 1)']);
  expect(rowsToSvg(rows('1 1 0'), options)).toContain('>score(1, 1, 0)<');
});

test('any arcs, crossing or not, each keep their arrow and their corners', () => {
  const heads = fc.array(fc.nat(8), { minLength: 8, maxLength: 8 });
  const property = fc.property(heads, (heads) => {
    const text = rowsToText(
      heads.map((head, at) => [head, at + 1]),
      over(eisner, 'a b c d e f g h'),
    );
    for (const sign of '▼┌┐') expect(text.split(sign)).toHaveLength(9);
  });
  fc.assert(property, { seed: 1 });
});

test('tokens and labels stay text', () => {
  const options = over(eisnerLabelled, '<b>& \\x%\x1b', ['</svg>$']);
  const arcs = rows('0 1 0, 1 2 0');
  expect(rowsToSvg(arcs, options).match(/<b>|<\/svg>/g)).toEqual(['</svg>']);
  expect(rowsToLatex(arcs, options)).toContain('\\%');
  expect(rowsToText(arcs, options)).toContain('␛');
  expect(marginalsToSvg(table(options.relation, arcs), [1, 1], options)).not.toContain('<b>');
});

test('a heat map sums over labels, and frames the marked rows', () => {
  const options = over(eisnerLabelled, 'a b');
  const arcs = table(options.relation, rows('0 1 0, 0 1 1, 2 1 0, 1 2 0'));
  const svg = marginalsToSvg(arcs, [0.25, 0.5, 0.25, 0], { ...options, marked: rows('0 1 1') });
  expect(svg.match(/(?<=<title>)\d.*(?=<\/title>)/g)).toEqual(['0 ROOT, 1 a: 0.7500', '2 b, 1 a: 0.2500']);
  expect(svg.match(/class="marked" x="\d+" y="\d+"/g)).toEqual(['class="marked" x="34" y="0"']);
});

test('pictures stack into one', () => {
  const picture = rowsToSvg(rows('0 1'), { ...over(eisner, 'a'), caption: 'first' });
  expect(picture).toContain('>first</text>');
  const sizeOf = (svg) => /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number);
  const [width, height] = sizeOf(picture);
  expect(sizeOf(svgDocument([picture, picture]))).toEqual([width, 2 * height]);
});

test('marginals in text are a matrix, or a list where that would be too wide', () => {
  const text = (sentence) => {
    const options = { ...over(eisner, sentence), marked: rows('0 1') };
    return marginalsToText(table(options.relation, rows('0 1, 1 0')), [0.75, 0.001], options).split('\n');
  };
  expect(text('a').slice(3)).toEqual(['0 ROOT                 ·  *0.75', '1 a                    ·      ·']);
  expect(text('a '.repeat(20)).slice(3)).toEqual(['0 ROOT  1 a           *0.75']);
});
