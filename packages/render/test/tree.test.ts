import { latexDocument, treeToDot, treeToLatex, treeToSvg, treeToText } from '@deduce/render';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';

const tree = (label, ...children) => ({ label, children });
const leaf = (token, index) => ({ token, index });
const crossing = tree('S', tree('VP', leaf('what', 0), leaf('see', 2)), tree('NP', leaf('you', 1)));
const lines = (...rows) => rows.join('\n');

/** Trees made by grouping words at random, with empty constituents. No two labels are the same. */
const trees = fc
  .tuple(
    fc.array(fc.constantFrom('', 'word', '中文', 'e\u0301', '😀'), { maxLength: 9 }),
    fc.array(fc.tuple(fc.constantFrom('', 'P', 'AVeryLongLabel', '名詞'), fc.array(fc.nat(9), { maxLength: 3 }))),
  )
  .map(([words, groups]) => {
    const first = (node) => node.index ?? Math.min(99, ...node.children.map(first));
    const group = (label, children) => {
      const full = children.filter((child) => first(child) < 99).sort((a, b) => first(a) - first(b));
      return tree(label, ...children.map((child) => (first(child) < 99 ? full.shift() : child)));
    };
    const open = words.map((word, i) => leaf(`${word}${i}`, i));
    groups.forEach(([label, picks], i) => {
      open.push(
        group(
          `${label}_${i}`,
          picks.flatMap((pick) => open.splice(pick % (open.length || 1), 1)),
        ),
      );
    });
    return { root: group('Root', open), words: words.map((word, i) => `${word}${i}`) };
  });

const outline = (label, children) => `(${label} ${children.sort().join(' ')})`;
const outlineOf = (node) =>
  node.token ?? outline(node.label, node.children.length > 0 ? node.children.map(outlineOf) : ['ε']);

/** Reads a drawing as a person would, by following its lines from cell to cell of a terminal. */
function readDrawing(text) {
  const grid = text
    .split('\n')
    .map((line) => (line.match(/[ ─-╿]|[^ ─-╿]+/g) ?? []).flatMap((part) => new Array(stringWidth(part)).fill(part)));
  const follow = (row, x) => {
    while (grid[row][x] === '│') row++;
    const label = grid[row][x];
    expect(label).toMatch(/^[^ ─-╿]+$/);
    if (row === grid.length - 1) return label;
    const bar = grid[row + 1];
    const stem = bar.findIndex((cell, i) => grid[row][i] === label && '│┴┼├┤└┘'.includes(cell));
    let [left, right] = [stem, stem];
    if (bar[stem] === '│') return outline(label, [follow(row + 2, stem)]);
    while (!'┌├└'.includes(bar[left]) && left > 0) left--;
    while (!'┐┤┘'.includes(bar[right]) && right < bar.length) right++;
    const drops = bar.flatMap((cell, i) => (i >= left && i <= right && '┌┬┐├┼┤'.includes(cell) ? i : []));
    return outline(
      label,
      drops.map((i) => follow(row + 2, i)),
    );
  };
  return follow(0, grid[0].indexOf('Root'));
}

describe('treeToText', () => {
  test('draws crossing branches', () => {
    expect(treeToText(crossing)).toBe(
      lines('    S', '  ┌─┴──┐', ' VP    │', '  ├────│────┐', '  │   NP    │', '  │    │    │', 'what  you  see'),
    );
  });

  test('puts an ε under an empty constituent, in its place', () => {
    expect(treeToText(tree('S'))).toBe(lines('S', '│', 'ε'));
    const nested = tree('S', tree('A'), tree('B', leaf('a', 0), tree('C')), tree('D'), leaf('b', 1), tree('E'));
    const rows = treeToText(nested).split('\n');
    expect(rows.at(-1)).toBe('ε  a  ε  ε  b  ε');
    expect(rows.at(-3).match(/[A-E]/g).join('')).toBe('ACDE');
  });

  test('draws what can be read back as the same tree, with its words in order', () => {
    const property = fc.property(trees, ({ root, words }) => {
      const text = treeToText(root);
      expect(readDrawing(text)).toBe(outlineOf(root));
      expect(
        text
          .split('\n')
          .at(-1)
          .match(/[^ ε]+/g) ?? [],
      ).toEqual(words);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test('shows control characters and does not emit them', () => {
    expect(
      treeToText(tree('S', leaf('a\n\u001b', 0)))
        .split('\n')
        .at(-1),
    ).toBe('a␊␛');
  });
});

describe('treeToSvg', () => {
  test('hops once at each crossing', () => {
    const curves = (svg) => svg.match(/discontinuous.*/)[0].split('C').length;
    const twice = tree('S', tree('VP', leaf('what', 0), leaf('see', 3)), leaf('do', 1), leaf('you', 2));
    expect(curves(treeToSvg(twice))).toBe(curves(treeToSvg(crossing)) + 1);
  });

  test('keeps labels as text', () => {
    const svg = treeToSvg(tree('<b>', leaf('&"\0\ud800', 0)));
    expect(svg).toContain('>&#60;b&#62;</text>');
    expect(svg).toContain('>&#38;&#34;␀\ufffd</text>');
    expect(svg).not.toContain('<b>');
  });
});

describe('treeToLatex', () => {
  test.each([
    ['_$&%#{}', String.raw`{\_}{\$}{\&}{\%}{\#}{\{}{\}}`],
    ['\\~^<', String.raw`{\textbackslash}{\textasciitilde}{\textasciicircum}{\textless}`],
    ['ε×', String.raw`\ensuremath{\varepsilon}\ensuremath{\times}`],
    ['ée\u0301ïệ', String.raw`\'{e}\'{e}\"{\i}\d{\^{e}}`],
    ['\ufffd', String.raw`{\fboxsep=.1em\fbox{?}}`],
    ['---', '-{}-{}-'],
    ['中', String.raw`\DeduceChar{4E2D}{中}`],
    ['"\u0301', '{\\ttfamily\\char34}\\DeduceChar{0301}{\u0301}'],
  ])('escapes %s', (label, expected) => {
    const latex = treeToLatex(tree(label, leaf('a', 0)));
    expect(latex).toContain(` {${expected}};`);
    expect(latex.startsWith('\\providecommand{\\DeduceChar}')).toBe(expected.includes('DeduceChar'));
  });

  test('writes a fragment, or a document with a page for each', () => {
    const fragment = treeToLatex(crossing);
    expect(fragment).toMatch(/^\\begin\{tikzpicture\}.*\\end\{tikzpicture\}$/s);
    expect(treeToLatex(crossing, { document: true })).toBe(latexDocument([fragment]));
    expect(latexDocument([fragment, fragment]).split(`\\begin{figurepage}\n${fragment}`)).toHaveLength(3);
  });

  test('shrinks a tree to the lengths that TeX has', () => {
    const wide = treeToLatex(tree('S', ...Array.from({ length: 2000 }, (_, i) => leaf('word', i))));
    expect(Math.max(...wide.match(/(?<=\()[\d.]+/g).map(Number))).toBeLessThanOrEqual(1200);
  });
});

describe('treeToDot', () => {
  test('has the edges of the tree, and the words in order', () => {
    const dot = treeToDot(crossing);
    expect(dot.match(/n\d -> n\d/g)).toEqual(['n0 -> n1', 'n0 -> n4', 'n1 -> n2', 'n1 -> n3', 'n4 -> n5']);
    const words = [...dot.matchAll(/label="(\w+)", pos="(\d+),0"/g)].sort((a, b) => a[2] - b[2]);
    expect(words.map((match) => match[1])).toEqual(['what', 'you', 'see']);
  });

  test('keeps labels as text', () => {
    expect(treeToDot(tree('"\\N&lt;'))).toContain(String.raw`label="\"\\N&amp;lt;"`);
  });
});

describe('deep trees', () => {
  const depth = 15_000;
  const nest = (wrap) => Array.from({ length: depth }).reduce((inner, _, i) => wrap(inner, depth - 1 - i), tree('X'));

  test('are drawn as text', () => {
    expect(treeToText(nest((inner) => tree('A', inner))).split('\n')).toHaveLength(2 * depth + 3);
  });

  test.each([treeToSvg, treeToLatex, treeToDot])('take linear space in %o, however many branches cross', (draw) => {
    const copy = nest((inner, i) => tree('A', leaf('a', i), inner, leaf('a', depth + i)));
    expect(draw(copy).length).toBeLessThan(1000 * depth);
  });
});
