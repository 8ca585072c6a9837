import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import {
  anyPosition,
  atMost,
  compile,
  computed,
  DivergenceError,
  domain,
  end,
  equal,
  filter,
  goal,
  item,
  LimitError,
  less,
  plus,
  position,
  relation,
  rule,
  table,
  weight,
} from '../src/index.js';
import { At, arc, arcs, chain, eisner, emit, move, Right, Span, score, scores, spans, tag, whole } from './scored.js';

const engine = compile(eisner);
const logSum = (terms) => {
  const top = Math.max(...terms);
  return top + Math.log(terms.reduce((sum, term) => sum + Math.exp(term - top), 0));
};
const expectRelative = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * Math.abs(expected) + 1e-200);

/** Every projective tree with its score, best first. A tree is the head of each word. */
function treesOf({ length, tables: [{ dense }] }) {
  let all = [[0]];
  for (let word = 1; word <= length; word++)
    all = all.flatMap((heads) => [...Array(length + 1).keys()].map((head) => [...heads, head]));
  const isBelow = (heads, word, top) => heads.reduce((at) => (at === top ? at : heads[at]), word) === top;
  const isTree = (heads) =>
    heads.every(
      (head, word) =>
        isBelow(heads, word, 0) &&
        heads.every((_, other) => (other - head) * (other - word) >= 0 || isBelow(heads, other, head)),
    );
  const cellsOf = (heads) => heads.map((head, word) => head * (length + 1) + word).slice(1);
  return all
    .filter(isTree)
    .map((heads) => ({
      cells: cellsOf(heads),
      logWeight: cellsOf(heads).reduce((sum, cell) => sum + dense.logWeights[cell], 0),
    }))
    .sort((a, b) => b.logWeight - a.logWeight);
}

describe.each(['sweep', 'agenda'])('by the %s', (backEnd) => {
  const sum = { keep: 'sum', backEnd };
  const best = { keep: 'best', backEnd };

  test.each([[[0]], [[3]], [[120]], [[9000]], [[0, 3, 120, 9000]], [[3, 1e30]]])(
    'every answer is that of enumeration, for scores within ±%j',
    (sizes) => {
      const input = arcs(4, sizes);
      const trees = treesOf(input);
      const total = logSum(trees.map(({ logWeight }) => logWeight));
      const chart = engine.run(input, sum);
      expect(chart.count()).toBe(55n);
      expectRelative(chart.inside(), total);
      const ranked = chart.best(100);
      expect(ranked).toHaveLength(55);
      for (const [at, { logWeight }] of ranked.slice(0, 3).entries()) expectRelative(logWeight, trees[at].logWeight);
      expect(new Set(ranked.map((it) => `${it.rows(arc).sort()}`)).size).toBe(55);
      if (sizes.includes(1e30)) return;
      const [marginals, maxMarginals] = [chart.marginals(arc), chart.maxMarginals(arc)];
      for (const cell of marginals.keys()) {
        const having = trees.filter(({ cells }) => cells.includes(cell));
        expectRelative(
          marginals[cell],
          having.reduce((share, { logWeight }) => share + Math.exp(logWeight - total), 0),
        );
        expect(maxMarginals[cell]).toBeCloseTo(having[0]?.logWeight ?? -Infinity, 8);
      }
      const bits = trees.reduce(
        (h, { logWeight }) => h + (Math.exp(logWeight - total) * (total - logWeight)) / Math.LN2,
        0,
      );
      chart.marginals(arc).fill(0);
      expect(chart.entropy()).toBeCloseTo(bits, 9);
    },
  );

  test('the best derivation lists its rows, and stays valid with its marginals after release', () => {
    const input = arcs(4);
    const [winner] = treesOf(input);
    const [chart, sums] = [engine.run(input, best), engine.run(input, sum)];
    const [derivation, marginals] = [chart.best(), sums.marginals(arc)];
    const copy = marginals.slice();
    for (const each of [chart, sums]) each.release();
    for (const options of [best, sum]) engine.run(arcs(4, [3], 2), options).best();
    expect(chart.accepted).toBe(true);
    expect(derivation.logWeight).toBeCloseTo(winner.logWeight, 12);
    expect(
      derivation
        .rows(arc)
        .map(([head, word]) => 5 * head + word)
        .sort(),
    ).toEqual(winner.cells.toSorted());
    expect(marginals).toEqual(copy);
    expect(() => sums.inside()).toThrow(/released/);
  });

  test("the caller's array is never written to, and can be filled anew once the run returns", () => {
    const input = arcs(4);
    const { logWeights } = input.tables[0].dense;
    const copy = logWeights.slice();
    const [winner] = treesOf(input);
    const [chart, sums] = [engine.run(input, best), engine.run(input, sum)];
    const wanted = engine.run(input, sum).marginals(arc);
    expect(logWeights).toEqual(copy);
    logWeights.fill(0);
    engine.run(input, best);
    expect(chart.best().logWeight).toBeCloseTo(winner.logWeight, 12);
    expect(sums.best().logWeight).toBeCloseTo(winner.logWeight, 12);
    sums.marginals(arc).fill(7);
    expect(sums.marginals(arc)).toEqual(wanted);
  });

  test('samples come by weight, and one seed gives one sequence', () => {
    const chart = engine.run(arcs(3, [1]), sum);
    const draw = (count) => {
      const samples = chart.samples(7);
      return Array.from({ length: count }, () => samples.next().value);
    };
    const shares = new Float64Array(16);
    for (const sample of draw(3000)) for (const [head, word] of sample.rows(arc)) shares[4 * head + word] += 1 / 3000;
    for (const [cell, share] of chart.marginals(arc).entries())
      expect(Math.abs(shares[cell] - share)).toBeLessThan(0.04);
    expect(draw(20)).toEqual(draw(20));
    const known = chart.best(12).map(({ logWeight }) => logWeight.toFixed(9));
    for (const { logWeight } of draw(20)) expect(known).toContain(logWeight.toFixed(9));
  });

  test('an input with no derivation has weight 0, and no NaN', () => {
    const chart = engine.run({ length: 3, tables: [scores(arc, [3, 3])] }, sum);
    expect([chart.accepted, chart.inside(), chart.entropy(), chart.count(), chart.best(), chart.best(2)]).toEqual([
      false,
      -Infinity,
      0,
      0n,
      undefined,
      [],
    ]);
    expect(chart.marginals(arc)).toEqual(new Float64Array(9));
    expect(chart.maxMarginals(arc)).toEqual(new Float64Array(9).fill(-Infinity));
    expect([...chart.samples(1)]).toEqual([]);
  });

  test.each([[3], [9000]])('a long chain neither overflows nor recurses, for scores within ±%d', (size) => {
    const length = 3000;
    const tables = [scores(emit, [length, 3], [size]), scores(move, [3, 3], [size], 2)];
    const [emits, moves] = tables.map(({ dense }) => dense.logWeights);
    let totals = [...emits.subarray(0, 3)];
    for (let at = 1; at < length; at++)
      totals = totals.map(
        (_, t, before) => emits[3 * at + t] + logSum(before.map((total, s) => total + moves[3 * s + t])),
      );
    const chart = compile(chain).run({ length, tables }, sum);
    expectRelative(chart.inside(), logSum(totals));
    expect(chart.marginals(emit).reduce((a, b) => a + b)).toBeCloseTo(length, 2);
    expect(
      chart
        .best()
        .rows(emit)
        .map(([at]) => at),
    ).toEqual([...Array(length).keys()]);
    expect(chart.count()).toBe(3n ** 3000n);
  });

  test('a rule has a weight of its own, constant or computed', () => {
    const Reached = item('Reached', { at: position });
    const jump = weight('jump', [position, position], (i, j) => (j - i > 2 ? -Infinity : j - i));
    const rules = [
      rule('Start', () => ({ derive: Reached(0), logWeight: 0.5 })),
      rule('Jump', ({ i, j }) => ({
        from: [Reached(i)],
        where: [less(i, j), anyPosition(j)],
        derive: Reached(j),
        logWeight: jump(i, j),
      })),
    ];
    const jumps = compile({ rules, goal: goal(({ n }) => ({ from: [Reached(n)], where: [end(n)] })) });
    const chart = jumps.run({ length: 10 }, sum);
    expect(chart.count()).toBe(89n);
    expect(chart.inside()).toBeCloseTo(10.5 + Math.log(89), 12);
    expect(jumps.run({ length: 10 }, best).best().logWeight).toBe(10.5);
  });

  test('a weight function must give a log weight', () => {
    const bad = weight('bad', [position], (i) => (i === 2 ? Number.NaN : 0));
    const rules = [rule('Word', ({ i }) => ({ where: [anyPosition(i)], derive: Span(0, i), logWeight: bad(i) }))];
    expect(() => compile({ rules, goal: whole(Span) }).run({ length: 3 }, sum)).toThrow(
      /Rule Word: bad\(2\) has the log weight NaN/,
    );
  });

  test('filters and limits hold', () => {
    const narrow = filter(Right, ['from', 'to'], (i, j) => i === 0 || i === j);
    expect(engine.run(arcs(4), { ...sum, filters: [narrow] }).count()).toBe(14n);
    const failing = (limits) => () => engine.run(arcs(30), { ...sum, ...limits });
    expect(failing({ maxItems: 100 })).toThrow(new LimitError('the chart outgrew the limit of 100 items'));
    expect(failing({ maxMemory: 20_000 })).toThrow(/memory limit/);
    expect(failing({ timeout: 0 })).toThrow(/time limit/);
    expect(failing({ signal: AbortSignal.abort() })).toThrow(/aborted/);
    const signal = { aborted: false };
    const chart = engine.run(arcs(30), { ...sum, signal });
    signal.aborted = true;
    for (const ask of [() => chart.marginals(arc), () => chart.count(), () => chart.best(2)])
      expect(ask).toThrow(/aborted/);
    signal.aborted = false;
    expect(chart.marginals(arc)).toEqual(engine.run(arcs(30), sum).marginals(arc));
  });

  test('a run goes step by step, also beside others', () => {
    const charts = [1, 2].map((seed) => engine.start(arcs(25, [3], seed), best));
    let steps = 0;
    while (charts.filter((chart) => chart.step()).length > 0) steps++;
    expect(steps).toBeGreaterThan(1);
    expect(charts.map((chart) => chart.best())).toEqual(
      [1, 2].map((seed) => engine.run(arcs(25, [3], seed), best).best()),
    );
    expect(charts[0].forest().logWeight.reduce((a, b) => a + b)).toBeCloseTo(charts[0].best().logWeight, 9);
  });

  test.each([
    [{ shape: [2, 2], logWeights: Float64Array.of(0, 0, Number.NaN, 0) }, /arc\(1, 0\) has the log weight NaN/],
    [
      { shape: [3, 3], logWeights: new Float32Array(9).fill(-Infinity).with(5, Infinity) },
      /arc\(1, 2\) has the log weight Infinity/,
    ],
    [
      { shape: [4], logWeights: new Float64Array(4) },
      /arc has the shape \[4\], but needs an axis for each .* \(head, dependent\)/,
    ],
    [
      { shape: [2, 4], logWeights: new Float64Array(8) },
      /arc has the shape \[2, 4\], but its field dependent is a position from 0 to 2/,
    ],
    [
      { shape: [2, 2], logWeights: new Float64Array(5) },
      /arc has the shape \[2, 2\], which takes 4 log weights, but there are 5/,
    ],
    [{ shape: [2, 2], logWeights: new Int32Array(4) }, /arc needs a Float64Array or Float32Array/],
    [[{ values: [0, 1], weight: 0.5 }], /arc\(0, 1\) has "weight"/],
    [[{ values: [0, 1], logWeight: undefined }], /arc\(0, 1\) has the log weight undefined/],
    [[{ values: [0, 1], logWeight: Number.NaN }], /arc\(0, 1\) has the log weight NaN/],
  ])('a bad table is named with its cell: %#', (rows, message) => {
    for (const options of [best, sum])
      expect(() => engine.run({ length: 2, tables: [table(arc, rows)] }, options)).toThrow(message);
  });

  test('questions that a run cannot answer say why', () => {
    expect(() => engine.run(arcs(2), best).inside()).toThrow("inside() needs a run with keep: 'sum'");
    for (const question of ['inside', 'marginal', 'logWeight'])
      expect(() => engine.run(arcs(2), sum)[question](Right(0, 2))).toThrow("one of the chart's items()");
    expect(() => engine.run({ tables: { arc: [] } })).toThrow('tables must be an array');
    expect(() => engine.run(arcs(2), sum).marginals(emit)).toThrow('No rule uses a relation emit');
    expect(() => engine.run({ length: 1, tables: [table(arc, [[0, 1]])] }, sum).marginals(arc)).toThrow(
      /give them logWeight: 0/,
    );
  });
});

describe('the compiler', () => {
  const loopsOf = (ruleSet, input) => compile(ruleSet).plan(input).loops;

  test('finds an order, and sums each variable out early', () => {
    expect(loopsOf(spans).time).toBe('n³ + n²·|tag|');
    expect(loopsOf(spans).order).toContain('for each to − from, rising:');
    expect(loopsOf(chain).order).toEqual(['for each at, rising:', '  At (tag, at)', 'the goal']);
    expect(loopsOf(eisner).order.filter((line) => line.includes('sum over'))).toHaveLength(1);
    const steps = (labels) =>
      compile(spans).run({ length: 30, tables: [scores(score, [31, 31, labels])] }, { keep: 'sum' }).stats.steps;
    expect(steps(21) - steps(1)).toBe((20 * 30 * 31) / 2);
  });

  test('counts the loop over a computed position, in which the function is tried on all its arguments', () => {
    const after = computed('after', [position, tag], position, (i, width) => i + width + 1);
    const next = rule('Next', ({ i, j, t }) => ({
      from: [At(0, i)],
      where: [emit(i, t), equal(j, after(i, t)), less(i, j)],
      derive: At(0, j),
    }));
    expect(loopsOf({ ...chain, rules: [chain.rules[0], next] }).time).toBe('n²·|tag|');
  });

  test('knows a type by its name, as that of a goal made by another copy of the package', () => {
    const copy = item('(goal)', { length: position })(eisner.goal.derive.args[0]);
    const other = compile({ ...eisner, goal: { ...eisner.goal, derive: copy } });
    expect(other.run(arcs(4), { keep: 'sum' }).count()).toBe(55n);
  });

  test("finds Eisner and Satta's hook in bilexical rules", () => {
    const Headed = item('Headed', { from: position, head: position, to: position });
    const join = (name, pick) =>
      rule(name, ({ i, a, k, b, j }) => ({
        from: [Headed(i, a, k), Headed(k, b, j)],
        where: [arc(...pick(a, b))],
        derive: Headed(i, pick(a, b)[0], j),
      }));
    const word = rule('Word', ({ i }) => ({ where: [anyPosition(i)], derive: Headed(i, i, plus(i, 1)) }));
    const ruleSet = {
      rules: [word, join('Left', (a, b) => [a, b]), join('Right', (a, b) => [b, a])],
      goal: goal(({ _, n }) => ({ from: [Headed(0, _, n)], where: [end(n)] })),
    };
    expect(loopsOf(ruleSet).time).toBe('n⁴');
    const [swept, queued] = ['sweep', 'agenda'].map((backEnd) =>
      compile(ruleSet).run(arcs(6), { keep: 'sum', backEnd }),
    );
    expect(swept.inside()).toBeCloseTo(queued.inside(), 10);
    expect(swept.best().rows(arc)).toEqual(queued.best().rows(arc));
  });

  test('splits a type by which way its items point, where the head comes first', () => {
    const [C, I] = ['C', 'I'].map((name) => item(name, { head: position, end: position }));
    const headFirst = compile({
      rules: [
        rule('Word', ({ h }) => ({ where: [anyPosition(h)], derive: C(h, h) })),
        rule('LinkR', ({ h, r, m }) => ({
          from: [C(h, r), C(m, plus(r, 1))],
          where: [atMost(h, r), less(r, m), arc(h, m)],
          derive: I(h, m),
        })),
        rule('LinkL', ({ h, r, m }) => ({
          from: [C(m, r), C(h, plus(r, 1))],
          where: [atMost(m, r), less(r, h), arc(h, m)],
          derive: I(h, m),
        })),
        rule('CloseR', ({ h, m, e }) => ({
          from: [I(h, m), C(m, e)],
          where: [less(h, m), atMost(m, e)],
          derive: C(h, e),
        })),
        rule('CloseL', ({ h, m, e }) => ({
          from: [I(h, m), C(m, e)],
          where: [less(m, h), atMost(e, m)],
          derive: C(h, e),
        })),
      ],
      goal: whole(C),
    });
    const [swept, queued] = ['sweep', 'agenda'].map((backEnd) => headFirst.run(arcs(5), { keep: 'sum', backEnd }));
    expect(swept.count()).toBe(273n);
    expect(swept.inside()).toBeCloseTo(engine.run(arcs(5), { keep: 'sum' }).inside(), 10);
    expect([...swept.items()].map(String).sort()).toEqual([...queued.items()].map(String).sort());
    for (const each of queued.items()) expect(swept.marginal(each)).toBeCloseTo(queued.marginal(each), 10);
  });

  test('takes the sums of a low-rank grammar in the cheapest order', () => {
    const rank = domain('rank');
    const Phrase = item('Phrase', { tag, from: position, to: position });
    const [u, v, w] = ['u', 'v', 'w'].map((name) => relation(name, { tag, rank }));
    const rules = [
      rule('Word', ({ A, i }) => ({ where: [emit(i, A)], derive: Phrase(A, i, plus(i, 1)) })),
      rule('Join', ({ A, B, C, r, i, k, j }) => ({
        from: [Phrase(B, i, k), Phrase(C, k, j)],
        where: [u(A, r), v(B, r), w(C, r)],
        derive: Phrase(A, i, j),
      })),
    ];
    const ruleSet = { rules, goal: goal(({ n }) => ({ from: [Phrase(0, 0, n)], where: [end(n)] })) };
    expect(loopsOf(ruleSet).time).toBe('n³·|rank| + n²·|rank|·|tag|');
    const input = {
      length: 4,
      tables: [scores(emit, [4, 3]), ...[u, v, w].map((it, at) => scores(it, [3, 2], [3], at + 2))],
    };
    const [swept, queued] = ['sweep', 'agenda'].map((backEnd) => compile(ruleSet).run(input, { keep: 'sum', backEnd }));
    expect(swept.inside()).toBeCloseTo(queued.inside(), 10);
    for (const each of [u, v, w]) expect(swept.best().rows(each)).toEqual(queued.best().rows(each));
  });

  test('reads from a table which way its spans go, where the rules leave that open', () => {
    const rules = [
      rule('First', ({ t, j }) => ({ where: [score(0, j, t)], derive: At(t, j) })),
      rule('Next', ({ _, t, i, j }) => ({ from: [At(_, i)], where: [score(i, j, t)], derive: At(t, j) })),
    ];
    const segments = compile({ rules, goal: chain.goal });
    const all = scores(score, [4, 4, 1], [0]);
    const forwards = table(score, {
      shape: [4, 4, 1],
      logWeights: all.dense.logWeights.map((_, cell) => (cell >> 2 < cell % 4 ? 0 : -Infinity)),
    });
    expect(segments.plan({ length: 3, tables: [forwards] }).backEnd).toBe('sweep');
    expect(segments.run({ length: 3, tables: [forwards] }, { keep: 'sum' }).count()).toBe(4n);
    const input = { length: 3, tables: [all] };
    expect(segments.plan(input)).toEqual({ backEnd: 'agenda', reason: expect.stringContaining('no order') });
    expect(segments.run(input, { keep: 'sum' }).count()).toBe('infinite');
    expect(() => segments.run(input, { keep: 'sum', backEnd: 'sweep' })).toThrow(/There is no sweep, since no order/);
  });

  test('solves cycles within a cell, and leaves those with no limit to the agenda', () => {
    const unary = rule('Unary', ({ s, t, i }) => ({ from: [At(s, i)], where: [move(s, t)], derive: At(t, i) }));
    const looping = compile({
      rules: [chain.rules[0], unary],
      goal: [0, 1].map((last) => goal(({ n }) => ({ from: [At(last, n)], where: [end(n)] }))),
      domains: [tag.of(2)],
    });
    const input = (logWeight) => ({
      length: 1,
      tables: [
        table(emit, { shape: [1, 1], logWeights: Float64Array.of(0) }),
        table(
          move,
          [
            [0, 1],
            [1, 0],
          ].map((values) => ({ values, logWeight })),
        ),
      ],
    });
    expect(looping.plan(input(Math.log(0.5))).backEnd).toBe('sweep');
    expect(looping.run(input(Math.log(0.5)), { keep: 'sum' }).inside()).toBeCloseTo(Math.log(2), 12);
    expect(
      looping
        .run(input(0), { keep: 'best', backEnd: 'sweep' })
        .best(3)
        .map(({ logWeight }) => logWeight),
    ).toEqual([0, 0, 0]);
    expect(() => looping.run(input(0), { keep: 'sum' }).inside()).toThrow(DivergenceError);
    expect(() => looping.run(input(1), { keep: 'best' }).best()).toThrow(DivergenceError);
  });

  test('leaves to the agenda firings that are one step', () => {
    const allowed = relation('allowed', { from: position, tag });
    const rules = [
      spans.rules[0],
      rule('Grow', ({ i, j, t }) => ({ from: [Span(i, j)], where: [allowed(i, t)], derive: Span(i, plus(j, 1)) })),
    ];
    const input = (rows) => ({ length: 2, tables: [scores(score, [3, 3, 1]), table(allowed, rows)] });
    const growing = compile({ rules, goal: whole(Span) });
    const twice = input([
      [0, 0],
      [0, 1],
    ]);
    expect(growing.plan(twice).reason).toMatch(/rule Grow makes one step of all values of t/);
    expect(growing.plan(input([[0, 1]])).backEnd).toBe('sweep');
    expect(growing.run(twice, { keep: 'sum' }).count()).toBe(1n);
  });
});

test('a chart that has lost the shared memory does its work again, and notices a table that has changed', () => {
  const input = arcs(5);
  const wanted = engine.run(input, { keep: 'sum' }).best(3);
  const [kept, spoilt] = [1, 2, 3].map(() => engine.run(input, { keep: 'best' }));
  expect(kept.best(3)).toEqual(wanted);
  input.tables[0].dense.logWeights.fill(1);
  expect(() => spoilt.best(3)).toThrow(/A dense table has changed/);
});

test("a run within a user's function leaves the outer run alone", () => {
  const nested = filter(Right, ['to'], () => engine.run(arcs(6, [3], 9), { keep: 'best' }).accepted);
  expect(engine.run(arcs(6), { keep: 'best', filters: [nested] }).best()).toEqual(
    engine.run(arcs(6), { keep: 'best' }).best(),
  );
});

test.each([
  ['--disallow-code-generation-from-strings', 'agenda'],
  ['--no-expose-wasm', 'sweep'],
])('the answers are the same under %s', (flag, backEnd) => {
  const script = `
    import { compile, end, goal, item, plus, position, relation, rule, table } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    const [At, hop] = [item('At', { at: position }), relation('hop', { from: position, by: position })];
    const rules = [rule('Start', () => ({ derive: At(0) })), rule('Hop', ({ i, d }) => ({ from: [At(i)], where: [hop(i, d)], derive: At(plus(i, d)) }))];
    const engine = compile({ rules, goal: goal(({ n }) => ({ from: [At(n)], where: [end(n)] })) });
    const input = { length: 10, tables: [table(hop, { shape: [10, 3], logWeights: new Float64Array(30).map((_, at) => [-Infinity, 1, 3][at % 3]) })] };
    const run = (keep) => engine.run(input, { keep, backEnd: 'sweep' });
    console.log(engine.plan(input).backEnd, run('best').best().logWeight, run('sum').count());`;
  expect(
    execFileSync(process.execPath, [flag, '--input-type=module', '-e', script], {
      encoding: 'utf8',
      env: { NO_COLOR: '1' },
    }),
  ).toBe(`${backEnd} 15 89n\n`);
});
