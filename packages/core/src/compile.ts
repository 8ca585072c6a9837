import type { Chart } from './chart.js';
import { describeJoins, type Join } from './compiler/describe.js';
import type { Input } from './engine/input.js';
import type { RunOptions } from './engine/options.js';
import { Program } from './engine/program.js';
import { Run } from './engine/run.js';
import { WorkspacePool } from './engine/workspace.js';
import type { RuleSet } from './language/rule.js';

/** A rule set, ready for any number of inputs. */
export interface Engine {
  /** Derives all that the options ask for. Throws a `LimitError` if a limit is hit. */
  run(input?: Input, options?: RunOptions): Chart;
  /** Fires the axioms only, for `chart.step` to go on from. */
  start(input?: Input, options?: RunOptions): Chart;
  /** The joins that the compiler plans for short inputs, with their indexes. */
  joins(): Join[];
}

/** Checks a rule set and prepares it. Code is generated when a run first needs it, and then kept. */
export function compile(ruleSet: RuleSet): Engine {
  const program = new Program(ruleSet);
  const pool = new WorkspacePool(program);
  const start = (input: Input = {}, options: RunOptions = {}): Chart => new Run(program, pool, input, options);
  return {
    start,
    run(input, options) {
      const chart = start(input, options);
      chart.step(Infinity);
      return chart;
    },
    joins: () => describeJoins(program),
  };
}
