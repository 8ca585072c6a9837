import type { Site } from '../../program/sites.js';
import type { Layout } from '../layout.js';
import { type Mode, plainRange } from '../numbers.js';
import type { Pass, Stage } from '../pass.js';
import { axisName, type Equation, hasWeight, isDerived, type Tensor } from '../plan/equations.js';
import { add, isUnit, type Linear, namesOf, negate, shift, solve, subtract, variable, ZERO } from '../plan/linear.js';
import type { Loop, Order } from '../plan/order.js';
import type { SweepPlan } from '../plan/plan.js';
import { Zone } from '../plan/zone.js';
import type { Kernels } from '../simd/kernels.js';
import { Arithmetic } from './arithmetic.js';
import { type Around, CellWriter } from './emit-cells.js';
import { emitEdges, emitSteps } from './emit-terms.js';
import { integer } from './limits.js';
import { nestOf } from './nest.js';
import { type Compiled, Source } from './source.js';

/** Takes the steps that generated code finds for one cell. */
export interface StepSink {
  /** Only steps of a greater log weight are wanted. */
  readonly floor: number;
  /** Returns where in `cells` the step's look-ups are to be written. */
  add(equation: number, logWeight: number, ownLogWeight: number): number;
  readonly cells: Int32Array;
}

/** All that a pass's code is specialised to. */
export interface PassKind {
  readonly mode: Mode;
  readonly isBackward?: boolean;
  readonly filters: readonly Site[];
  readonly kernels?: Kernels;
}

export function rangeOf({ equations }: SweepPlan): number {
  return plainRange(Math.max(0, ...equations.map(({ factors }) => factors.filter(hasWeight).length)));
}

/** The loops that fill the arrays; or, backwards, the same loops in reverse, which find the flows (Eisner 2016). */
export function compilePass(layout: Layout, kind: PassKind): Compiled<Stage[]> {
  return new PassWriter(layout, kind).compile();
}

/** By tensor: a function that finds the steps of the cell with the given values, in arrays of log weights. */
export function compileSteps(layout: Layout): Compiled<((memory: Pass, sink: StepSink, values: Int32Array) => void)[]> {
  return compileByTensor(layout, ['sink', 'values'], (source, math, tensor, own) => {
    const { equations } = layout.plan;
    const setting = { isInCell: true, facts: tensor.bounds };
    return [
      ...tensor.axes.map((_, axis) => `const ${axisName(axis)} = values[${axis}];`),
      'let floor = sink.floor, isSeeded = false;',
      ...own.map((equation) =>
        emitSteps(equation, equations.indexOf(equation), nestOf(source, equation, setting), math),
      ),
    ];
  });
}

/** By tensor: a function that lists the edges among the labels of a cell. */
export function compileEdges(layout: Layout): Compiled<((memory: Pass, matrix: unknown) => void)[]> {
  return compileByTensor(layout, ['matrix'], (source, math, _, own) =>
    own
      .filter(({ isCyclic }) => isCyclic)
      .map((equation) => emitEdges(equation, nestOf(source, equation, { only: 'labels' }), math)),
  );
}

function compileByTensor<T>(
  layout: Layout,
  parameters: readonly string[],
  write: (source: Source, math: Arithmetic, tensor: Tensor, own: readonly Equation[]) => string[],
): Compiled<T[]> {
  const { tensors, equations } = layout.plan;
  const source = new Source(layout);
  const math = new Arithmetic(source, 'max', Infinity);
  const names = tensors.map((tensor) => {
    const own = equations.filter(({ head }) => head === tensor);
    return isDerived(tensor) ? source.define(parameters, write(source, math, tensor, own).join('\n')) : 'undefined';
  });
  return source.compile(`[${names}]`);
}

class PassWriter {
  private readonly source: Source;
  private readonly cells: CellWriter;
  private readonly isBackward: boolean;

  constructor(layout: Layout, { mode, isBackward = false, filters, kernels }: PassKind) {
    this.source = new Source(layout);
    this.cells = new CellWriter(
      this.source,
      new Arithmetic(this.source, mode, rangeOf(layout.plan), kernels),
      isBackward,
      filters,
    );
    this.isBackward = isBackward;
  }

  compile(): Compiled<Stage[]> {
    const { source } = this;
    const outside: Around = { loops: [], facts: [] };
    const stages = this.inTurn(source.layout.plan.order).map((part) => {
      if (!('body' in part)) return `{ turns: () => 1, run: ${source.define([], this.cells.write(part, outside))} }`;
      const { first, last, inside } = enter(part, outside);
      const turns = source.define([], `return ${last} - ${first} + 1;`);
      const key = this.isBackward ? `${last} - turn` : `${first} + turn`;
      const loop = `for (let turn = first; turn < end; turn++) {\nconst k0 = ${key} | 0;\n${this.body(part, inside)}\n}`;
      return `{ turns: ${turns}, run: ${source.define(['first', 'end'], loop)} }`;
    });
    return source.compile(`[${stages}]`);
  }

  private inTurn(order: Order): Order {
    return this.isBackward ? order.toReversed() : order;
  }

  private body({ body }: Loop, inside: Around): string {
    return this.inTurn(body)
      .map((part) => ('body' in part ? this.innerLoop(part, inside) : this.cells.write(part, inside)))
      .join('\n');
  }

  /** Away from the edges of a grid every rule applies, so that stretch gets a loop of its own, with no tests. */
  private innerLoop(loop: Loop, around: Around): string {
    const { first, last, inside } = enter(loop, around);
    const key = `k${around.loops.length}`;
    const body = this.body(loop, inside);
    if (this.isBackward) return `for (let ${key} = ${last}, stop = ${first}; ${key} >= stop; ${key}--) {\n${body}\n}`;
    const tests = loop.body.flatMap((part) => ('body' in part ? [] : this.cells.usualTests(part, inside)));
    const header = `for (let ${key} = ${first}, stop = ${last}; ${key} <= stop; ${key}++)`;
    if (tests.length === 0) return `${header} {\n${body}\n}`;
    const ends = (sign: number): string[] =>
      tests.filter((test) => test.get(key) === sign).map((test) => integer(solve(test, key)));
    const holds = tests.filter((test) => !test.has(key)).map((test) => `${integer(test)} >= 0`);
    const facts = [...inside.facts, ...tests.filter((test) => isUnit(test, key) || !test.has(key))];
    return `{
const from = Math.max(${[first, ...ends(1)]}), to = ${[...holds, 'true'].join(' && ')} ? Math.min(${[last, ...ends(-1)]}) : from - 1;
${header} {
if (${key} === from) {
for (; ${key} <= to; ${key}++) {\n${this.body(loop, { ...inside, facts })}\n}
if (${key} > stop) break;
}
${body}
}
}`;
  }
}

/** The range of a loop's key, and what is known within it. */
function enter(loop: Loop, around: Around): { first: string; last: string; inside: Around } {
  const key = variable(`k${around.loops.length}`);
  const lows = leastOf([...loop.keys].map(([tensor, form]) => lowerBound(tensor, form)));
  const highs = leastOf([...loop.keys].map(([tensor, form]) => lowerBound(tensor, negate(form)))).map(negate);
  const facts = [
    ...(lows.length === 1 ? [subtract(key, lows[0])] : []),
    ...(highs.length === 1 ? [subtract(highs[0], key)] : []),
  ];
  return {
    first: `Math.min(${lows.map(integer)})`,
    last: `Math.max(${highs.map(integer)})`,
    inside: { loops: [...around.loops, loop], facts: [...around.facts, ...facts] },
  };
}

/** The least that a key can be in a tensor, in terms of the lengths. */
function lowerBound(tensor: Tensor, key: Linear): Linear {
  const zone = new Zone(tensor.bounds);
  const lasts = new Set(namesOf(key).map((name) => tensor.axes[Number(name.slice(1))].last));
  const lengths = [...lasts].reduce((sum, last) => add(sum, variable(last)), ZERO);
  for (let times = 0; ; times++) {
    const least = zone.min(add(key, lengths, times));
    if (least > -Infinity) return shift(add(ZERO, lengths, -times), least);
  }
}

/** Of forms that differ only in their constants, keeps the least. */
function leastOf(forms: readonly Linear[]): Linear[] {
  const isBelow = (a: Linear, b: Linear): boolean =>
    namesOf(subtract(a, b)).length === 0 && (a.get('') ?? 0) <= (b.get('') ?? 0);
  return forms.reduce<Linear[]>(
    (kept, form) =>
      kept.some((other) => isBelow(other, form)) ? kept : [...kept.filter((other) => !isBelow(form, other)), form],
    [],
  );
}
