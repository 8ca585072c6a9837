import type { Rule } from '../language/inference.js';
import type { CompiledSweep } from './compiled.js';
import { nestOf } from './compiler/nest.js';
import { Source } from './compiler/source.js';
import { type Equation, isPosition, type Tensor } from './plan/equations.js';
import { formatLinear, type Linear, namesOf } from './plan/linear.js';
import type { Order } from './plan/order.js';

/** The loops of a sweep, and what they cost. */
export interface SweepLoops {
  /** The order in which cells are filled, a line for each loop and each array. A loop's body is indented. */
  readonly order: readonly string[];
  /** How many terms it goes through, up to constant factors: `n³ + n²·|label|`. `|x|` is the size of a domain or table. */
  readonly time: string;
  /** The same for each rule that can fire. */
  readonly rules: readonly { readonly rule: Rule; readonly time: string }[];
}

/** A product of sizes. */
type Term = readonly string[];

export function describeSweep({ plan, layout, cyclic }: CompiledSweep): SweepLoops {
  const { program, equations } = plan;
  const source = new Source(layout);
  const termOf = (equation: Equation): Term => {
    const sizes = nestOf(source, equation).flatMap((level) => {
      if (level.type !== 'loop') return [];
      const { over, columns = [] } = level;
      if ('domain' in over)
        return [isPosition(over) && program.positionIndex(over.domain) === 0 ? 'n' : `|${over.domain.name}|`];
      const open = over.axes.filter((_, column) => !columns.includes(column));
      const isFixed =
        open.length === 0 ||
        columns.some((column) => over.axes[column].name === (over.source as { unique?: string }).unique);
      return isFixed
        ? []
        : over.axes.some(isPosition)
          ? open.map((axis) => (isPosition(axis) ? 'n' : `|${axis.domain.name}|`))
          : [`|${over.name}|`];
    });
    // A function can't be run backwards, so it is tried on all its arguments in each turn of a loop over its result.
    const results = equation.factors.flatMap((it) => (it.type === 'call' && it.result ? namesOf(it.result) : []));
    const keys = keysOf(plan.order, equation.head).filter((key) => results.some((name) => key.has(name)));
    sizes.push(...keys.slice(0, results.length).map(() => 'n'));
    // A table that is gone through in two loops is gone through once.
    return sizes.filter(
      (size, at) =>
        !plan.tensors.some(({ role, name }) => role === 'listed' && size === `|${name}|`) || sizes.indexOf(size) === at,
    );
  };
  const terms = equations.map(termOf);
  const nameOf = (tensor: Tensor): string => {
    const axes = tensor.source === program.goal.source ? undefined : tensor.axes.map(({ name }) => name).join(', ');
    return axes === undefined
      ? 'the goal'
      : `${tensor.name} (${axes})${cyclic.includes(tensor) ? ', with its cycles solved in each cell' : ''}`;
  };
  const linesOf = (order: Order): string[] =>
    order.flatMap((part) => {
      if (!('body' in part)) return [nameOf(part)];
      const keys = [...part.keys].map(([tensor, key]) => ({
        tensor,
        text: formatLinear(key, (name) => tensor.axes[Number(name.slice(1))].name, '−'),
      }));
      const items = keys.filter(({ tensor }) => tensor.role === 'items');
      const texts = [...new Set((items.length > 0 ? items : keys).map(({ text }) => text))];
      return [`for each ${texts.join(', or ')}, rising:`, ...linesOf(part.body).map((line) => `  ${line}`)];
    });
  return {
    order: linesOf(plan.order),
    time: formatSum(terms),
    rules: program.rules.flatMap((rule, clause) => {
      const own = terms.filter((_, at) =>
        [equations[at], ...usersOf(equations, equations[at])].some((it) => it.clause === clause),
      );
      return own.length === 0 ? [] : [{ rule, time: formatSum(own) }];
    }),
  };
}

/** The keys of the loops around a tensor. */
const keysOf = (order: Order, tensor: Tensor): Linear[] =>
  order.flatMap((part) => ('body' in part ? [part.keys.get(tensor) ?? [], keysOf(part.body, tensor)].flat() : []));

/** The equations that take a partial sum. */
function usersOf(equations: readonly Equation[], { head }: Equation): Equation[] {
  return head.role !== 'partial'
    ? []
    : equations.filter(({ factors }) => factors.some((it) => it.type === 'lookup' && it.tensor === head));
}

/** Leaves out each term that divides another, and puts the highest power of n first. */
function formatSum(terms: readonly Term[]): string {
  const powerOf = (term: Term, size: string): number => term.filter((each) => each === size).length;
  const divides = (a: Term, b: Term): boolean => a.every((size) => powerOf(a, size) <= powerOf(b, size));
  const kept = terms.filter(
    (term, at) => !terms.some((other, otherAt) => divides(term, other) && (otherAt < at || !divides(other, term))),
  );
  const raised = (size: string, power: number): string =>
    size + (power === 1 ? '' : `${power}`.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));
  const written = kept
    .sort((a, b) => powerOf(b, 'n') - powerOf(a, 'n'))
    .map(
      (term) =>
        [...new Set(term)]
          .sort()
          .map((size) => raised(size, powerOf(term, size)))
          .join('·') || '1',
    );
  return written.join(' + ') || '1';
}
