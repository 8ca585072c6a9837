import { expect, test, vi } from 'vitest';
import { compile, domain, end, goal, item, position, relation, rule, table } from '../src/index.js';
import { compileStream, Stopwatch } from '../src/internal.js';

const [state, letter] = [domain('state'), domain('letter')];
const word = relation('word', { from: position, letter, to: position }, { unique: 'from' });
const arc = relation('arc', { state, letter, next: state });
const At = item('At', { state, at: position });
const step = rule('Step', ({ p, q, a, i, j }) => ({
  from: [At(p, i)],
  where: [word(i, a, j), arc(p, a, q)],
  derive: At(q, j),
}));
const arcs = ['000', '001', '011', '110', '111'].map((row, label) => ({
  values: [...row].map(Number),
  label,
  logWeight: -label,
}));
const automaton = {
  rules: [rule('Start', () => ({ derive: At(0, 0) })), step],
  goal: goal(({ n }) => ({ from: [At(0, n)], where: [end(n)] })),
  domains: [state.of(2), letter.of(2)],
  tables: [table(arc, arcs)],
};
const wordsOf = (tokens) =>
  table(
    word,
    tokens.map((token, at) => [at, token, at + 1]),
  );
const clock = new Stopwatch({});
const labelsOf = ({ label, logWeight }) => `${label.filter((it) => it >= 0)} ${logWeight}`;

test("a stream finds none, the one, or two of the interpreter's derivations", () => {
  const [stream, engine] = [compileStream(automaton), compile(automaton)];
  const counts = new Set();
  for (let bits = 1; bits < 64; bits++) {
    const tokens = [...bits.toString(2).slice(1)].map(Number);
    const all = engine.run({ length: tokens.length, tables: [wordsOf(tokens)] }, { interpret: true }).best(99);
    const found = new Set(stream(Int32Array.from(tokens), clock).derivations.map(labelsOf));
    expect(found.size).toBe(Math.min(2, all.length));
    expect(all.map(labelsOf)).toEqual(expect.arrayContaining([...found]));
    counts.add(found.size);
  }
  expect(counts.size).toBe(3);
  expect(stream(Int32Array.of(0, 1, 1), clock, { deterministic: true })).toBeUndefined();
  expect(stream(Int32Array.of(0, -1, 0), clock)).toMatchObject({ derivations: [], furthest: 1 });
});

test('a verdict of lookahead is asked for once', () => {
  const admits = vi.fn((value) => value === 0);
  const stream = compileStream(automaton, [{ type: At, field: 'state', admits }]);
  expect(stream(new Int32Array(1000), clock).stats.items).toBe(1001);
  expect(admits).toHaveBeenCalledTimes(4);
});

test('rules that go back are not streamed', () => {
  const back = rule('Back', ({ p, a, i, j }) => ({ from: [At(p, j)], where: [word(i, a, j)], derive: At(p, i) }));
  expect(compileStream({ ...automaton, rules: [...automaton.rules, back] })(Int32Array.of(0), clock)).toBeUndefined();
});

test('without WebAssembly there is no stream', () => {
  vi.stubGlobal('WebAssembly', undefined);
  expect(compileStream(automaton)(Int32Array.of(0), clock)).toBeUndefined();
  vi.unstubAllGlobals();
});

test('an extension that gave a step to an earlier item is not retracted', () => {
  const Any = item('Any', { letter });
  const rules = [
    rule('See', ({ a, i, j }) => ({ where: [word(i, a, j)], derive: At(0, j) })),
    rule('Sum', ({ p, i }) => ({ from: [At(p, i)], derive: Any(0) })),
  ];
  const chart = compile({ rules, domains: automaton.domains }).run({ tables: [wordsOf([])] }, { incremental: true });
  for (const at of [0, 1]) chart.extend({ length: at + 1, tables: [table(word, [[at, 0, at + 1]])] });
  expect([chart.retract(1), chart.stats.items, chart.retract(0), chart.stats.items]).toEqual([false, 3, true, 0]);
});
