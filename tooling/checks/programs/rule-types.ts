// Never run. `npm run typecheck` fails unless each marked line is an error, and no other.
import {
  anyPosition,
  type Chart,
  computed,
  type Domain,
  domain,
  end,
  equal,
  filter,
  type InternedDomain,
  type ItemPattern,
  type ItemType,
  interned,
  item,
  less,
  plus,
  position,
  positions,
  predicate,
  type Relation,
  type RuleFunction,
  relation,
  type Term,
  table,
  type Variables,
  weight,
} from '@deduce/core';
import { binary, word } from '@deduce/parser';

declare const variables: Variables;
declare const terms: Term[];
declare const term: Term;
declare const flag: boolean;
const { A, i, j } = variables;

const token = interned<string>('token');
const stack = interned<readonly number[]>('stack');
const Span = item('Span', { label: domain('label'), from: position, to: position });
const State = item('State', { stack, at: position });
const Done = item('Done', {});
const arc = relation('arc', { head: position, dependent: position });
const entry = relation('entry', { token, stack });
const push = computed('push', [stack, token], stack, (below, top) => [...below, top.length]);
const isEven = predicate('isEven', [position], (at) => at % 2 === 0);
const cost = weight('cost', [token], (text) => -text.length);

export const slips: unknown[] = [
  // @ts-expect-error too few
  Span(i, j),
  // @ts-expect-error too many
  Span(A, i, j, j),
  // @ts-expect-error none
  Span(),
  // @ts-expect-error it has no field
  Done(i),
  // @ts-expect-error too few in a tuple
  Span(...([i, j] as const)),
  // @ts-expect-error too many for a relation
  arc(i, j, A),
  // @ts-expect-error for the engine's own
  end(i, j),
  // @ts-expect-error for those of a second input
  positions('target').anyPosition(),
  // @ts-expect-error for the parser's
  word(i, A),
  // @ts-expect-error likewise
  binary(A, A),
  // @ts-expect-error for a function
  push(A),
  // @ts-expect-error for a predicate
  isEven(i, j),
  // @ts-expect-error for a built-in function
  plus(i),
  // @ts-expect-error an item with no interned field
  Span(token.constant('a'), i, j),
  // @ts-expect-error an item with another
  State(token.constant('a'), i),
  // @ts-expect-error beside a spread array
  State(token.constant('a'), ...terms),
  // @ts-expect-error a relation
  arc(stack.constant([]), j),
  // @ts-expect-error a function's parameters have an order
  push(token.constant('a'), stack.constant([])),
  // @ts-expect-error a weight
  cost(stack.constant([])),
  // @ts-expect-error interned values have no order
  less(i, token.constant('a')),
  // @ts-expect-error not a value of the domain
  token.constant(1),
];

const names = ['a', 'b'];
const Computed = item('Computed', Object.fromEntries(names.map((name) => [name, position])));
const Spread = item('Spread', { label: position, ...Object.fromEntries(names.map((name) => [name, position])) });
const Keyed = item('Keyed', { label: position, [names[0]]: position });
const Optional = item('Optional', { from: position, ...(flag && { to: position }) });
const Either = item('Either', flag ? Span.fields : State.fields);
const Patterned = item('Patterned', {} as Record<`at${number}`, Domain>);
const plainType: ItemType = Span;
const plainRelation: Relation = arc;
const sameFields: ItemType<typeof Span.fields> = Span;
const plainFunction: RuleFunction<readonly Domain[]> = computed('f', [] as Domain[], position, () => 0);
const callback: (...args: Term[]) => ItemPattern = Span;

function declared<F extends Record<string, Domain>>(fields: F): ItemType<F> {
  const type = item('Any', fields);
  filter(type, [], () => type(i, j).args.length > 0);
  return type;
}

function looked<F extends Record<string, Domain>>(fields: F): Relation {
  const any = relation('any', fields);
  table(any, [any(i).args]);
  return any;
}

function seeded<T, D extends InternedDomain<string>, U extends Term>(
  of: InternedDomain<T>,
  value: T,
  other: D,
  at: U,
): unknown {
  const Seed = item('Seed', { of, at: position });
  const Other = item('Other', { other });
  const isGood = predicate('isGood', [of], () => true);
  return [Seed(of.constant(value), at), Other(other.constant('a')), isGood(of.constant(value))];
}

export const programs: unknown[] = [
  Span(A, 0, plus(i, 1)),
  Done(),
  State(stack.constant([]), 0),
  State(push(stack.constant([]), token.constant('a')), i),
  entry(token.constant('a'), stack.constant([1])),
  equal(A, token.constant('a')),
  anyPosition(i),
  Span(term, term, term),
  State(term, term),
  push(term, term),
  less(term, term),
  Span(...terms),
  Span(A, ...terms),
  Span(...terms, j),
  Span(...([A, i, j] as const)),
  Span(...Span(A, i, j).args),
  arc(...(flag ? [i, j] : [j, i])),
  Span.apply(undefined, terms),
  Span.call(undefined, A, i, j),
  Computed(i, j),
  Spread(A, ...terms),
  Keyed(A, i),
  Optional(i),
  Optional(i, j),
  Either(A, i),
  Patterned(i, j),
  (flag ? State : item('Other', { from: position, to: position }))(A, i),
  [Span, State, Done].map((type) => type(...terms)),
  [arc, entry, end].map((it) => table(it, [])),
  new Map<ItemType, number>([[Span, 1]]).get(State),
  filter(Span, ['from', 'to'], (from, to) => from < to),
  plainType(i),
  plainRelation(i),
  sameFields(A, i, j),
  plainFunction(i, token.constant('a')),
  callback(i),
  declared({ at: position })(i),
  looked({})(),
  seeded(token, 'a', token, 0),
];

// The type checker takes a method's last overload here, so that must stay the one of the release.
export const logWeightOf = (best: ReturnType<Chart['best']>): number | undefined => best?.logWeight;
