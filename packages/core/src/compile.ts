import { AgendaChart } from './agenda/chart.js';
import { describeJoins, type Join } from './agenda/compiler/describe.js';
import { WorkspacePool } from './agenda/workspace.js';
import type { Chart } from './chart.js';
import type { RuleSet } from './language/rule.js';
import { withDerivedIndexes } from './program/derived-indexes.js';
import { completeInput, encodeInput, type Input } from './program/input.js';
import type { BackEnd, RunOptions } from './program/options.js';
import { Program } from './program/program.js';
import { encodeDense } from './program/rows.js';
import { SweepChart } from './sweep/chart.js';
import { describeSweep, type SweepLoops } from './sweep/describe.js';
import { Sweeper } from './sweep/sweeper.js';
import { type RuleWarning, warningsOf } from './warnings.js';

/** How a run would go. */
export interface Plan {
  readonly backEnd: BackEnd;
  /** Why it is that one. */
  readonly reason: string;
  /** For a sweep. */
  readonly loops?: SweepLoops;
}

/** A rule set, ready for any number of inputs. */
export interface Engine {
  /** Derives all that the options ask for. Throws a `LimitError` if a limit is hit. */
  run(input?: Input, options?: RunOptions): Chart;
  /** Fires the axioms at most, for `chart.step` to go on from. */
  start(input?: Input, options?: RunOptions): Chart;
  /** The back end that a run gets. Tables that the input lacks are taken to be dense. Default options: `keep: 'sum'`. */
  plan(input?: Input, options?: RunOptions): Plan;
  /** The joins that the compiler plans for an agenda on short inputs, with their indexes. */
  joins(): Join[];
  /** What is allowed in the rules, but is most often a slip. With an input, also each relation that has no table. */
  warnings(input?: Input): RuleWarning[];
}

/**
 * Checks a rule set and prepares it. Code is generated when a run first needs it, and then kept. With no goal, a run
 * derives every item that it can, and accepts nothing.
 */
export function compile(ruleSet: Omit<RuleSet, 'goal'> & Partial<Pick<RuleSet, 'goal'>>): Engine {
  const program = new Program(
    ruleSet?.goal === undefined ? { ...ruleSet, goal: [] } : (ruleSet as RuleSet),
    encodeDense,
  );
  const indexed = withDerivedIndexes(program);
  const pool = new WorkspacePool(indexed);
  const sweeper = new Sweeper(program);
  const start = (input: Input = {}, options: RunOptions = {}): Chart => {
    const codec = program.codec.fork();
    const encoded = encodeInput(program, codec, input);
    const chosen = sweeper.choose(encoded, options);
    if (typeof chosen === 'string') return new AgendaChart(indexed, pool, codec, encoded, options);
    return new SweepChart(chosen, codec, encoded, options, (copy) =>
      finished(new AgendaChart(indexed, pool, codec, copy, options)),
    );
  };
  return {
    start,
    run: (input, options) => finished(start(input, options)),
    plan(input, options = { keep: 'sum' }) {
      const chosen = sweeper.choose(encodeInput(program, program.codec.fork(), completeInput(program, input)), options);
      if (typeof chosen === 'string') return { backEnd: 'agenda', reason: chosen };
      chosen.release();
      const { sweep } = chosen.fitted;
      const reason = 'the items fit in arrays, in an order that puts each after its antecedents';
      return {
        backEnd: 'sweep',
        reason,
        get loops() {
          return sweep.once('description', () => describeSweep(sweep));
        },
      };
    },
    joins: () => describeJoins(indexed),
    warnings: (input) => warningsOf(program.ruleSet, input),
  };
}

function finished(chart: Chart): Chart {
  chart.step(Infinity);
  return chart;
}
