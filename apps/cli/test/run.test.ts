import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readNpz } from '../src/numpy/npz.js';
import { deduce, file, folder, jsonl } from './deduce.js';
import { npy } from './npy.js';

const SCORES = [null, 0.1, 2, null, null, -1, null, 1.5, null];
const DOGS = JSON.stringify({
  tokens: ['dogs', 'bark'],
  tables: { arc: { logWeights: [0, 3, 6].map((at) => SCORES.slice(at, at + 3)) } },
});
// The three trees: both words under the root, dogs → bark, and bark → dogs.
const [flat, right, left] = [2.1, -0.9, 3.5].map(Math.exp);
const total = flat + right + left;
const MARGINALS = [0, flat + right, flat + left, 0, 0, right, 0, left, 0].map((weight) =>
  expect.closeTo(weight / total, 12),
);
const cells = SCORES.map((score) => score ?? -Infinity);

const paths = file(
  'paths.ts',
  `import { domain, item, relation, rule } from '@deduce/core';
const ends = { from: domain('node'), to: domain('node') };
const [edge, Path] = [relation('edge', ends), item('Path', ends)];
export default { rules: [
  rule('Edge', ({ a, b }) => ({ where: [edge(a, b)], derive: Path(a, b) })),
  rule('Step', ({ a, b, c }) => ({ from: [Path(a, b)], where: [edge(b, c)], derive: Path(a, c) })),
] };`,
);
const align = file(
  'align.mjs',
  `import { end, goal, item, plus, position, positions, relation, rule } from '@deduce/core';
const target = positions('target');
const [link, At] = [relation('link', { i: position, j: target }), item('At', { i: position, j: target })];
export default { rules: [
  rule('Start', () => ({ derive: At(0, 0) })),
  rule('Skip', ({ i, j }) => ({ from: [At(i, j)], derive: At(i, plus(j, 1)), logWeight: -1 })),
  rule('Link', ({ i, j }) => ({ from: [At(i, j)], where: [link(i, j)], derive: At(plus(i, 1), plus(j, 1)) })),
], goal: goal(({ n, m }) => ({ from: [At(n, m)], where: [end(n), target.end(m)] })) };`,
);

describe.concurrent('deduce run', () => {
  test('answers each line, in any thread, and no bad one stops the rest', async () => {
    const sparse = '{"length":1,"tables":{"arc":{"rows":[[1,0],[0,1],[0,1]]}}}';
    const input = file(
      'in.jsonl',
      [DOGS, 'no\0pe', '', '{"length":1,"tables":{"arc":{"rows":[]}}}', sparse].join('\n'),
    );
    const { lines, err, status } = await jsonl(`run eisner ${input} -c --inside -k 2 -m arc -j 2`.split(' '));
    expect(lines).toMatchObject([
      {
        accepted: true,
        count: '3',
        inside: expect.closeTo(Math.log(total), 12),
        best: [{ logWeight: 3.5 }, { logWeight: 2.1 }],
      },
      { accepted: false, error: { kind: 'bad-input' } },
      { accepted: false, count: '0', inside: null, best: [], error: { kind: 'no-parse' } },
      { count: '1', marginals: { arc: [0, 1, 0] } },
    ]);
    expect([lines[0].best[0].rows.arc.join(' '), lines[0].marginals.arc.flat()]).toEqual(['2,1 0,2', MARGINALS]);
    expect([err, status]).toEqual([expect.stringMatching(/^error: in\.jsonl: line 2: it is not JSON.*\n$/), 2]);
  });

  test('a padded batch gives marginals in its own shape, with NaN for a bad input', async () => {
    const padded = [0, 0, Number.NaN, 0, 0, Number.NaN, Number.NaN, Number.NaN, Number.NaN];
    const batch = zipSync({
      'arc.npy': npy([3, 3, 3], [...padded, ...padded, ...cells]),
      'lengths.npy': npy([3], [1, 2, 2], { type: '<i8' }),
    });
    const { err, status } = await deduce(['run', 'eisner', file('batch.npz', batch), '-m', 'arc', '-o', 'out.npz']);
    expect([err, status]).toEqual([expect.stringMatching(/^error: batch\.npz: input 2 .*arc\(0, 2\).*NaN/), 2]);
    const arc = readNpz(readFileSync(join(folder, 'out.npz')), '').get('arc');
    expect(arc.shape).toEqual([3, 3, 3]);
    expect([...new Float64Array(arc.cells(arc.shape))]).toEqual([
      0,
      1,
      ...Array(7).fill(0),
      ...Array(9).fill(Number.NaN),
      ...MARGINALS,
    ]);
  });

  test('a flag that the format has no place for is refused', async () => {
    const { err, status } = await deduce('run eisner --random --inside -k 1 -o best.npz'.split(' '));
    expect([err, status]).toEqual([expect.stringContaining('npz has no place for --best'), 2]);
  });

  test("--scores also takes a batch's lengths", async () => {
    const arc = `arc=${file('arcs.npy', npy([2, 3, 3], [...cells, ...cells]))}`;
    const lengths = `lengths=${file('lengths.npy', npy([2], [1, 2], { type: '<i8' }))}`;
    const { err } = await deduce(['run', 'eisner', '--scores', arc, '--scores', lengths, '--count', '-o', 'c.png']);
    expect(err).toContain('c.png gets plain text');
    const out = readFileSync(join(folder, 'c.png'), 'utf8');
    expect(out.match(/\d derivations?/g)).toEqual(['1 derivation', '3 derivations']);
  });

  test('--scores gives the length, and SVG has the arcs over the heat map', async () => {
    const arc = file('arc.npy', npy([3, 3], cells));
    const { out } = await deduce(`run eisner --scores arc=${arc} -k 1 -m arc -f svg`.split(' '));
    expect([out.match(/class="link"/g).length, out.match(/class="marked"/g).length]).toEqual([2, 2]);
    expect(out).toContain('<title>2 w2, 1 w1: 0.7944</title>');
  });

  test('shards and limits are as in parse', async () => {
    const input = `${DOGS}\n`.repeat(5);
    const { lines, status } = await jsonl(['run', 'eisner', '--shard', '2/2', '--max-items', '3'], input);
    expect([lines.map(({ error }) => error.kind), status]).toEqual([['limit', 'limit'], 3]);
  });

  test('with no goal, the items are the answer', async () => {
    const { lines, status } = await jsonl(
      ['run', paths],
      '{"tables":{"edge":{"rows":[[0,1],[1,2],[0,2]],"logWeights":[-1,-2,-9]}}}',
    );
    const { rows, logWeights } = lines[0].items.Path;
    expect([rows.map((row, at) => `${row} ${logWeights[at]}`).sort(), status]).toEqual([
      ['0,1 -1', '0,2 -3', '1,2 -2'],
      0,
    ]);
  });

  test('a second input has its own length and tokens', async () => {
    const input = '{"tokens":{"position":["a"],"target":["x","y"]},"tables":{"link":{"logWeights":[[0,3]]}}}';
    const { out } = await deduce(['run', align, '-c', '-k', '1'], input);
    expect(out).toBe('a\n2 derivations\n\n┌────────┐\n│        │\na  ‖  x  y\n\nlink(0, 1)\nlog weight 2\n');
  });
});

describe.concurrent('the workbench takes a rule set', () => {
  test('trace shows the rows of each step', async () => {
    const { lines } = await jsonl(['trace', 'eisner', '-', '--successful'], DOGS);
    expect(lines.flatMap(({ rows }) => rows ?? []).sort()).toEqual(['0 → 1', '0 → 2', '0 → 2', '1 → 2', '2 → 1']);
  });

  test('explain prints weights, and the back end', async () => {
    const { lines } = await jsonl(['explain', align]);
    expect(lines[0].plans.sum).toMatchObject({ backEnd: 'sweep', loops: { time: 'n·|target|' } });
    expect([lines[0].time.text, lines[0].rules[1].text]).toEqual(['O(n²)', expect.stringContaining('log weight −1')]);
  });

  test('compare holds the two back ends to each other, and run can force one', async () => {
    const { lines, status } = await jsonl(['compare', 'eisner-labelled', '--length', '3']);
    const results = lines[0].results.map(({ backEnd, count }) => `${backEnd} ${count}`);
    expect([results, status]).toEqual([['sweep 96', 'agenda 96'], 0]);
    const runs = await Promise.all(
      [[], ['--back-end', 'agenda']].map((flags) => jsonl(['run', 'eisner', ...flags], DOGS)),
    );
    expect(runs.map((run) => run.lines[0].stats.backEnd)).toEqual(['sweep', 'agenda']);
  });

  test('compare makes up the same scores for each', async () => {
    const { lines, status } = await jsonl(['compare', 'eisner', 'eisner-single-root', '--length', '4']);
    expect([lines[0].agree, lines[0].results.map(({ count }) => count), status]).toEqual([false, ['55', '30'], 1]);
  });
});
