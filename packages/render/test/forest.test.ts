import { forestToDot } from '@deduce/render';
import { expect, test } from 'vitest';
import { forestOf, range } from '../../forest/test/forests.js';
import { forestToSvg } from '../src/forest-svg.js';

const forest = forestOf([
  [
    [0.25, 1, 1],
    [1, 0],
  ],
  [[1]],
]);
const texts = (svg) => [...svg.matchAll(/>([^<]*)<\/text>/g)].map((match) => match[1]);

test('DOT links items to steps, and steps to antecedents', () => {
  const dot = forestToDot(forest);
  expect(dot.match(/\w+ -> \w+/g)).toEqual(['n0 -> s0', 's0 -> n1', 's0 -> n1', 'n0 -> s1', 's1 -> n0']);
  expect(dot).toContain('s0 [label="0.25"');
  expect(dot).toContain('n1 [label="[1]"');
});

test('SVG draws a cycle and a repeated antecedent', () => {
  const svg = forestToSvg(forest);
  expect(texts(svg).sort()).toEqual(['0.25', '1', '2', '[0]', '[1]']);
  expect(svg.match(/<path/g)).toHaveLength(5);
  expect(svg).not.toMatch(/NaN|undefined/);
});

test('steps take the labels that they are given, as text', () => {
  const options = { stepLabel: (step) => `<"${step}` };
  expect(forestToDot(forest, options)).toContain('s2 [label="<\\"2"');
  expect(texts(forestToSvg(forest, options))).toContain('&#60;&#34;2');
});

test('the empty forest is an empty picture', () => {
  expect(forestToDot(forestOf([]))).not.toContain('label');
  expect(texts(forestToSvg(forestOf([])))).toEqual([]);
});

test('a forest too large for SVG is refused', () => {
  const chain = forestOf(range(200).map((node) => [node < 199 ? [1, node + 1] : [1]]));
  expect(() => forestToSvg(chain)).toThrow(/200 items and 200 steps/);
});
