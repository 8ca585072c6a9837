import type { Production } from '../model.js';
import { childrenInArgumentOrder } from '../production.js';

/**
 * How to binarize a clause of rank r: r - 1 pairs of groups to merge. Groups 0 to r - 1 are the children, and the i-th
 * merge makes group r + i.
 */
export type MergePlan = readonly (readonly [number, number])[];

/** The search over subsets takes 3^rank steps. */
const MAX_EXACT_RANK = 10;
/** Above that rank, from how many children to try growing one group. */
const MAX_SEEDS = 8;

/** The first two children, then those and the third, and so on. */
export function leftToRightPlan(production: Production): MergePlan {
  const [first, ...rest] = childrenInArgumentOrder(production);
  return rest.map((child, i) => [i === 0 ? first : rest.length + i, child]);
}

/** The child of each variable in turn, with -1 after each argument. Terminals never add to a fan-out. */
function shapeOf({ args }: Production): number[] {
  return args.flatMap((argument) => [...argument.flatMap((it) => (typeof it === 'string' ? [] : it.child)), -1]);
}

function merge(shape: number[], [left, right]: MergePlan[number], group: number): number[] {
  const renamed = shape.map((it) => (it === left || it === right ? group : it));
  return renamed.filter((it, i) => it !== group || renamed[i - 1] !== group);
}

function highestFanOut(shape: number[], plan: MergePlan): number {
  let current = shape;
  let highest = 0;
  plan.slice(0, -1).forEach((pair, i) => {
    const group = plan.length + 1 + i;
    current = merge(current, pair, group);
    highest = Math.max(highest, current.filter((it) => it === group).length);
  });
  return highest;
}

/** The least highest fan-out of any binarization, by dynamic programming over sets of children. */
function exactPlan(shape: number[], rank: number): MergePlan {
  const all = (1 << rank) - 1;
  const highest = new Int32Array(all + 1);
  const total = new Int32Array(all + 1);
  const splits = new Int32Array(all + 1);
  for (let set = 1; set <= all; set++) {
    const lowest = set & -set;
    if (set === lowest) continue;
    const has = (child: number): boolean => child >= 0 && (set & (1 << child)) !== 0;
    const fanOut = set === all ? 0 : shape.filter((child, i) => has(child) && !has(shape[i + 1])).length;
    for (let left = (set - 1) & set; left > 0; left = (left - 1) & set) {
      if ((left & lowest) === 0) continue;
      const high = Math.max(fanOut, highest[left], highest[set ^ left]);
      const sum = fanOut + total[left] + total[set ^ left];
      if (splits[set] !== 0 && (high - highest[set] || sum - total[set]) >= 0) continue;
      highest[set] = high;
      total[set] = sum;
      splits[set] = left;
    }
  }
  const plan: [number, number][] = [];
  const groupOf = (set: number): number => {
    if (splits[set] === 0) return 31 - Math.clz32(set);
    plan.push([groupOf(splits[set]), groupOf(set ^ splits[set])]);
    return rank + plan.length - 1;
  };
  groupOf(all);
  return plan;
}

/**
 * The two groups whose union has the fewest components: two that touch somewhere, or else the two smallest.
 * @param anchor A group that must be one of the two.
 */
function cheapestPair(shape: number[], groups: number[], base: number, anchor?: number): [number, number] {
  const runs = new Int32Array(base);
  const contacts = new Map<number, number>();
  shape.forEach((group, i) => {
    const next = shape[i + 1];
    if (group < 0 || group === next) return;
    runs[group]++;
    if (next < 0 || (anchor !== undefined && anchor !== group && anchor !== next)) return;
    const key = Math.min(group, next) * base + Math.max(group, next);
    contacts.set(key, (contacts.get(key) ?? 0) + 1);
  });
  let [left, right] = groups.toSorted((a, b) => Number(b === anchor) - Number(a === anchor) || runs[a] - runs[b]);
  let fewest = runs[left] + runs[right];
  for (const [key, count] of contacts) {
    const a = Math.floor(key / base);
    const b = key % base;
    if (runs[a] + runs[b] - count < fewest) [left, right, fewest] = [a, b, runs[a] + runs[b] - count];
  }
  return [left, right];
}

/** Makes the cheapest merge each time: of any two groups, or with the one group that grows from the child `seed`. */
function greedyPlan(shape: number[], rank: number, seed?: number): MergePlan {
  let current = shape;
  let groups = Array.from({ length: rank }, (_, child) => child);
  return Array.from({ length: rank - 1 }, (_, i) => {
    const pair = cheapestPair(current, groups, 2 * rank, seed === undefined || i === 0 ? seed : rank + i - 1);
    current = merge(current, pair, rank + i);
    groups = [...groups.filter((group) => !pair.includes(group)), rank + i];
    return pair;
  });
}

function* searchedPlans(shape: number[], rank: number): Generator<MergePlan> {
  if (rank <= MAX_EXACT_RANK) yield exactPlan(shape, rank);
  else {
    yield greedyPlan(shape, rank);
    for (let seed = 0; seed < MAX_SEEDS; seed++) yield greedyPlan(shape, rank, Math.floor((seed * rank) / MAX_SEEDS));
  }
}

/** Plans for low fan-out, once for each shape of clause: optimal up to rank 10, and never worse than left to right. */
export function minimalFanOutPlanner(): (production: Production) => MergePlan {
  const plans = new Map<string, MergePlan>();
  return (production) => {
    const rank = production.rhs.length;
    const shape = shapeOf(production);
    const key = `${rank} ${shape}`;
    let plan = plans.get(key);
    if (plan !== undefined) return plan;
    plan = leftToRightPlan(production);
    let toBeat = highestFanOut(shape, plan);
    for (const searched of toBeat > 1 ? searchedPlans(shape, rank) : []) {
      const fanOut = highestFanOut(shape, searched);
      if (fanOut < toBeat) [plan, toBeat] = [searched, fanOut];
    }
    plans.set(key, plan);
    return plan;
  };
}
