import type { Element, Grammar, Production, Variable } from '../model.js';
import { isPlainSequence, variable } from '../production.js';
import { leftToRightPlan, type MergePlan, minimalFanOutPlanner } from './merge-plan.js';
import { Rewriter } from './rewriter.js';
import { type Transformed, unchanged } from './transformed.js';

type Args = Production['args'];

const CONCATENATION: Args = [[variable(0, 0), variable(1, 0)]];
/** Keeps the names for a very long production from taking quadratic space. */
const MAX_NAME_LENGTH = 100;

/** One helper symbol, with one production, for each pair of symbols and each way to combine them. */
class Helpers {
  private readonly concatenations = new Map<string, Map<string, string>>();
  private readonly others = new Map<string, string>();

  constructor(private readonly output: Rewriter) {}

  concatenation(left: string, right: string): string {
    let byRight = this.concatenations.get(left);
    if (byRight === undefined) {
      byRight = new Map();
      this.concatenations.set(left, byRight);
    }
    let helper = byRight.get(right);
    if (helper === undefined) {
      helper = this.create(left, right, CONCATENATION);
      byRight.set(right, helper);
    }
    return helper;
  }

  combination(left: string, right: string, args: Args): string {
    if (isPlainSequence({ lhs: '', rhs: [left, right], args, weight: 1 })) return this.concatenation(left, right);
    const numbered = args.map((arg) => arg.map((it) => (typeof it === 'string' ? it : 2 * it.component + it.child)));
    const key = JSON.stringify([left, right, numbered]);
    const helper = this.others.get(key) ?? this.create(left, right, args);
    this.others.set(key, helper);
    return helper;
  }

  private create(left: string, right: string, args: Args): string {
    const helper = this.output.symbol(`${left.length > MAX_NAME_LENGTH ? 'etc' : left}^${right}`);
    this.output.addHelper(helper, [left, right], args);
    return helper;
  }
}

/**
 * Cuts each run of two groups' variables out of the arguments, with the terminals inside it. The runs are the arguments
 * of the merged group, and `rest` has that group's variables in their places.
 */
function cutRuns(args: Args, [left, right]: MergePlan[number], group: number): { runs: Args; rest: Args } {
  const runs: Element[][] = [];
  const rest = args.map((argument) => {
    const outside: Element[] = [];
    // Where the terminals that follow the open run begin in `outside`.
    let afterRun = -1;
    for (const it of argument) {
      if (typeof it === 'string') outside.push(it);
      else if (it.child !== left && it.child !== right) {
        outside.push(it);
        afterRun = -1;
      } else {
        if (afterRun < 0) {
          outside.push({ child: group, component: runs.length });
          runs.push([]);
          afterRun = outside.length;
        }
        const run = runs[runs.length - 1];
        for (const terminal of outside.splice(afterRun)) run.push(terminal);
        run.push(inPair(it, left));
      }
    }
    return outside;
  });
  return { runs, rest };
}

function inPair({ child, component }: Variable, left: number): Variable {
  return variable(child === left ? 0 : 1, component);
}

/** The children as they stand under the helpers, from left to right. */
function childOrderOf(plan: MergePlan): number[] {
  const rank = plan.length + 1;
  const children: number[] = [];
  const pending = [rank + plan.length - 1];
  for (let group = pending.pop(); group !== undefined; group = pending.pop()) {
    if (group < rank) children.push(group);
    else pending.push(plan[group - rank][1], plan[group - rank][0]);
  }
  return children;
}

function followPlan(production: Production, plan: MergePlan, helpers: Helpers): Production {
  const symbols = [...production.rhs];
  let { args } = production;
  for (const pair of plan.slice(0, -1)) {
    const { runs, rest } = cutRuns(args, pair, symbols.length);
    symbols.push(helpers.combination(symbols[pair[0]], symbols[pair[1]], runs));
    args = rest;
  }
  const [left, right] = plan[plan.length - 1];
  args = args.map((argument) => argument.map((it) => (typeof it === 'string' ? it : inPair(it, left))));
  const { lhs, weight, line } = production;
  return { lhs, rhs: [symbols[left], symbols[right]], args, weight, line };
}

/**
 * Afterwards no production has more than two nonterminals on its right. Terminals and empty arguments stay in place,
 * productions share equal helpers (`B^C`), and a context-free or ordered grammar stays so.
 * @param strategy `left-to-right` joins the children in the order of their first variables. `minimal-fan-out` keeps the
 * helpers' fan-out low: the least possible up to rank 10, and by a greedy search above.
 */
export function binarize(
  grammar: Grammar,
  strategy: 'left-to-right' | 'minimal-fan-out' = 'left-to-right',
): Transformed {
  return binarizeWhere(grammar, strategy, ({ rhs }) => rhs.length > 2);
}

/** Binarizes only the productions that are `tooLong`, which must have more than two children. */
export function binarizeWhere(
  grammar: Grammar,
  strategy: 'left-to-right' | 'minimal-fan-out',
  tooLong: (production: Production) => boolean,
): Transformed {
  if (!grammar.productions.some(tooLong)) return unchanged(grammar);
  const output = new Rewriter(grammar);
  const helpers = new Helpers(output);
  const planFor = strategy === 'minimal-fan-out' ? minimalFanOutPlanner() : leftToRightPlan;
  grammar.productions.forEach((production, index) => {
    const { lhs, rhs, weight, line } = production;
    if (!tooLong(production)) output.add(production, index);
    else if (isPlainSequence(production)) {
      let prefix = rhs[0];
      for (let child = 1; child < rhs.length - 1; child++) prefix = helpers.concatenation(prefix, rhs[child]);
      output.add({ lhs, rhs: [prefix, rhs[rhs.length - 1]], args: CONCATENATION, weight, line }, index);
    } else {
      const plan = planFor(production);
      output.add(followPlan(production, plan, helpers), index, childOrderOf(plan));
    }
  });
  return output.finish();
}
