import { compile, end, goal, item, position, relation, rule, table } from '@deduce/core';

const opening = relation('opening', { from: position, to: position });
const closing = relation('closing', { from: position, to: position });
const Balanced = item('Balanced', { from: position, to: position });

const engine = compile({
  rules: [
    rule('Pair', ({ i, j, k }) => ({ where: [opening(i, j), closing(j, k)], derive: Balanced(i, k) })),
    rule('Wrap', ({ i, j, k, l }) => ({
      from: [Balanced(j, k)],
      where: [opening(i, j), closing(k, l)],
      derive: Balanced(i, l),
    })),
    rule('Join', ({ i, j, k }) => ({ from: [Balanced(i, j), Balanced(j, k)], derive: Balanced(i, k) })),
  ],
  goal: goal(({ n }) => ({ from: [Balanced(0, n)], where: [end(n)] })),
});

function isBalanced(text: string): boolean {
  const spans = (bracket: string): number[][] => [...text].flatMap((it, at) => (it === bracket ? [[at, at + 1]] : []));
  return engine.run({ length: text.length, tables: [table(opening, spans('(')), table(closing, spans(')'))] }).accepted;
}

console.log(isBalanced('(()())'), isBalanced('(()'));
