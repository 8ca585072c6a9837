import type { Program } from '../../program/program.js';
import type { Machine, Variant } from '../machine.js';
import { DONE, KIND_SHIFT, QUEUED, STEP } from '../store.js';
import { emitTakeUp } from './emit-dispatch.js';
import { emitJoin } from './emit-join.js';
import { emitAddRow, emitDenseClearing, emitFileEntry, emitIndex, emitMakeItem } from './emit-records.js';
import { emitUnlink } from './emit-unlink.js';
import { Layout } from './layout.js';
import { planJoins } from './plan.js';
import { NEAR_FUNCTIONS, Source } from './source.js';

/** Compiles a variant of a program into a maker of machines. */
export function generate(program: Program, variant: Variant): () => Machine {
  const layout = new Layout(program, variant, planJoins(program, variant));
  const source = new Source(layout);
  const create = source.link<Machine>(['S'], emitMachine(source));
  return () => create(layout.createStore());
}

function emitMachine(source: Source): string {
  const { program, variant, plans, indexes } = source.layout;
  const inputs = program.kinds.filter((kind) => kind.isInput);
  const itemKinds = program.kinds.filter((kind) => !kind.isInput && !kind.index);
  const functions = [
    ...indexes.map((index) => emitIndex(source, index)),
    ...inputs.map((kind) => emitAddRow(source, kind)),
    ...itemKinds.map((kind) => emitMakeItem(source, kind)),
    ...program.kinds.flatMap((kind) => (kind.index ? emitFileEntry(source, kind) : [])),
    ...plans.map((plan, number) => emitJoin(source, plan, number)),
    ...program.kinds.map((kind) => emitTakeUp(source, kind)),
    emitDenseClearing(source),
  ];
  const perRun = [
    ['Q', 'C.queue'],
    ...program.positionDomains.map((_, at) => [`last${at}`, `C.lastPositions[${at}]`]),
    ...variant.filters.map((_, at) => [`filter${at}`, `C.filters[${at}]`]),
    ...variant.measures.map((_, at) => [`measure${at}`, `C.measures[${at}]`]),
    ...source.internedDomains.flatMap((domain, at) => [
      [`I${at}`, `C.codec.interner(${source.capture(domain)})`],
      [`V${at}`, `I${at}.values`],
    ]),
  ];
  // `var` rather than `let`: reading a `let` of an outer scope costs a check for use before initialisation.
  return `${NEAR_FUNCTIONS}
const firings = S.firings;
var H = S.ints, F = S.floats, P = S.steps, N = 0, C, ${perRun.map(([name]) => name).join(', ')};
function newRecord(size) {
  const id = S.top;
  if (id + size > H.length) { S.growRecords(); H = S.ints; F = S.floats; }
  S.top = id + size;
  return id;
}
function newStep(id, size) {
  const step = S.stepTop;
  if (step + size > P.length) { S.growSteps(); P = S.steps; }
  S.stepTop = step + size;
  ${variant.incremental ? 'if (id < S.oldestStepped) S.oldestStepped = id;' : ''}
  P[step] = H[id + ${STEP}];
  return H[id + ${STEP}] = step;
}
${functions.join('\n')}
return {
  store: S,
  begin(context) {
    clearDense();
    S.clear(context.length());
    H = S.ints; F = S.floats; P = S.steps;
    C = context;
    ${perRun.map(([name, value]) => `${name} = ${value};`).join(' ')}
    N = ${variant.maxPositions === 0 ? 0 : 'Math.max(...C.lastPositions) + 1 | 0'};
    ${indexes.map((index) => `${index.name}Reset();`).join(' ')}
  },
  addRow(kind, values, at, rowNumber, cost) {
    switch (kind) {
      ${inputs.map(({ id }) => `case ${id}: addRow${id}(values, at, rowNumber, cost); break;`).join('\n      ')}
    }
  },
  ${variant.incremental ? emitUnlink(source) : ''}
  fireAxioms() {
    ${plans.map((plan, number) => (plan.trigger ? '' : `join${number}(0, false); `)).join('')}
  },
  run(budget) {
    let taken = 0;
    while (taken < budget) {
      const id = Q.pop();
      if (id === 0) break;
      const header = H[id];
      if ((header & ${QUEUED}) === 0) continue;
      H[id] = (header | ${DONE}) & ~${QUEUED};
      taken++;
      switch (header >> ${KIND_SHIFT}) {
        ${itemKinds.map(({ id }) => `case ${id}: takeUp${id}(id, header); break;`).join('\n        ')}
      }
    }
    return taken;
  },
};`;
}
