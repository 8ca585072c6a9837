import { domain, goal, item, relation, rule, table } from '../src/index.js';

const city = domain('city');
const road = relation('road', { from: city, to: city });
const origin = relation('origin', { city });
const destination = relation('destination', { city });
export const Reached = item('Reached', { city });

const rules = [
  rule('Depart', ({ a }) => ({ where: [origin(a)], derive: Reached(a) })),
  rule('Drive', ({ a, b }) => ({ from: [Reached(a)], where: [road(a, b)], derive: Reached(b) })),
];

/** Shortest paths. A road is [from, to, length], and its label is its place in the list. */
export function routes(size, roads) {
  const rows = roads.map(([from, to, length], label) => ({ values: [from, to], logWeight: -length, label }));
  return {
    rules,
    goal: goal(({ a }) => ({ from: [Reached(a)], where: [destination(a)] })),
    tables: [table(road, rows)],
    domains: [city.of(size)],
  };
}

export const trip = (from, to) => ({ tables: [table(origin, [[from]]), table(destination, [[to]])] });
