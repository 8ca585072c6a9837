import { RuleError } from '../errors.js';
import type { Domain } from '../language/domain.js';
import type { Relation } from '../language/relation.js';
import type { DenseRows } from '../language/table.js';
import { canGenerate } from '../program/generated.js';
import type { EncodedInput } from '../program/input.js';
import { Clock, defaultMaxMemory, outOfMemory } from '../program/limits.js';
import { checkOptions, type RunOptions, wantsOnlyBest } from '../program/options.js';
import type { Kind, Program } from '../program/program.js';
import type { Rows } from '../program/rows.js';
import { place } from '../program/sites.js';
import { ownWeighting, weightingOf } from '../program/weighting.js';
import { CompiledSweep } from './compiled.js';
import { binomial } from './layout.js';
import { isPosition, type Tensor } from './plan/equations.js';
import { ANY_DENSE, factsOfDense, factsOfRows, type TableFacts } from './plan/facts.js';
import { planSweep } from './plan/plan.js';
import { type Fitted, SweepRun } from './run.js';
import { Arena } from './simd/arena.js';

/** Plans are kept for so many kinds of input. */
const MAX_PLANS = 64;
/** Places in an array must stay small integers. */
const MAX_CELLS = 2 ** 30;
/** With no dense table, most cells may be empty. Beyond so many tuples of positions, the agenda is the safer choice. */
const MAX_SPARSE_TUPLES = 2 ** 27;

type Table = Rows | DenseRows;

const TOO_LARGE = 'its arrays would outgrow the memory limit';

/** Why options rule a sweep out, whatever the rules. */
function needsAgenda(options: RunOptions): string | undefined {
  const { backEnd, agenda, incremental, observe, interpret, keep = 'forest' } = options;
  if (backEnd === 'agenda') return 'it was asked for';
  if (agenda !== undefined) return 'an agenda was given';
  if (incremental) return 'the run is incremental';
  if (observe !== undefined || interpret) return 'the interpreter was asked for';
  return keep === 'forest' && backEnd === undefined ? 'the forest is kept' : undefined;
}

/** Decides whether an input is swept, and keeps the plans. */
export class Sweeper {
  private readonly plans = new Map<string, CompiledSweep | string>();
  private readonly spreads = new WeakMap<Rows, Spread>();
  private generates: boolean | undefined;

  constructor(private readonly program: Program) {}

  /** The arrays for an input, with its tables read; or why the agenda takes it. */
  choose(input: EncodedInput, options: RunOptions): SweepRun | string {
    checkOptions(options);
    let chosen: SweepRun | string | undefined = needsAgenda(options);
    if (chosen === undefined) {
      this.generates ??= canGenerate();
      if (!this.generates) return 'generated code is forbidden here, so the interpreter runs';
      chosen = this.prepare(input, options);
    }
    if (options.backEnd !== 'sweep' || typeof chosen !== 'string') return chosen;
    if (chosen === TOO_LARGE) throw outOfMemory(options.maxMemory ?? defaultMaxMemory);
    throw new RuleError(`There is no sweep, since ${chosen}`);
  }

  private prepare(input: EncodedInput, options: RunOptions): SweepRun | string {
    const isDense = [...input.tables.values(), ...this.program.tables.values()].some(
      ({ shape }) => shape !== undefined,
    );
    const isForced = options.backEnd === 'sweep';
    if (!isForced && !isDense && wantsOnlyBest(options) && !this.mayGain(input, options)) {
      return 'no table is dense, and a search can stop as soon as it has its answer';
    }
    const fitted = this.fit(input, options);
    if (typeof fitted === 'string') return fitted;
    if (!isForced && !isDense && tuplesOf(fitted) > MAX_SPARSE_TUPLES) {
      return 'no table is dense, and the input is too long to visit every cell';
    }
    const arena = isDense && wantsOnlyBest(options) ? Arena.claim(fitted.geometry.sizes) : undefined;
    const run = new SweepRun(fitted, new Clock(options), arena);
    if (run.hold(() => run.cycles(wantsOnlyBest(options))) !== undefined) return run;
    run.release();
    return 'the weights on a cycle of labels have no limit, which matters only if a derivation uses it';
  }

  private mayGain({ tables }: EncodedInput, { keep }: RunOptions): boolean {
    const { gains, computes } = ownWeighting(this.program);
    return keep === 'best' && (gains || computes || weightingOf(tables.values() as Iterable<Rows>).gains);
  }

  private fit(input: EncodedInput, options: RunOptions): Fitted | string {
    const { program } = this;
    let sweep = this.planFor(input, false);
    // Rules may leave it to a table to say that a span's end comes after its start.
    if (typeof sweep === 'string') sweep = this.planFor(input, true);
    if (typeof sweep === 'string') return sweep;
    const { tensors, domains } = sweep.plan;
    const tables = tensors.map(({ role, source, rows }) =>
      role === 'dense' || role === 'listed'
        ? (rows ?? input.tables.get(program.kindOf(source as Relation) as Kind))
        : undefined,
    );
    const lasts = domains.map(
      (domain, at) =>
        input.lengths[at] ??
        (program.codec.size(domain) < Infinity ? program.codec.size(domain) - 1 : this.greatestConstant(domain)),
    );
    for (const tensor of tensors) {
      const reason = this.stretch(tensor, tables[tensor.id], domains, lasts);
      if (reason !== undefined) return reason;
    }
    const { sites, functions: filters } = place(program, options.filters ?? []);
    const cut = sweep.cyclic.find(({ source }) =>
      sites.some(
        ({ kind, columns }) =>
          program.kinds[kind].source === source &&
          columns.some((column) => program.kinds[kind].domains[column].kind !== 'position'),
      ),
    );
    if (cut) return `a filter looks at the labels of ${cut.source?.name}, which are derived from each other`;
    const maxMemory = options.maxMemory ?? defaultMaxMemory;
    if (lasts.some((last) => last > Math.min(MAX_CELLS, maxMemory / 8))) return TOO_LARGE;
    const shapes = tables.map((table) => table?.shape?.slice() ?? (table ? [(table as Rows).count] : []));
    const geometry = sweep.measure(lasts, shapes);
    const cells = geometry.sizes.reduce((a, b) => a + b, 0);
    const tableCells = cells - geometry.nodeCount;
    if (cells > MAX_CELLS || 8 * (cells + (wantsOnlyBest(options) ? 0 : tableCells)) > maxMemory) return TOO_LARGE;
    return { sweep, geometry, tables, shapes, sites, filters, maxMemory };
  }

  /** Raises the greatest values of the domains with no size to those of a table. Returns why the table can't be swept. */
  private stretch(
    { axes, name }: Tensor,
    table: Table | undefined,
    domains: readonly Domain[],
    lasts: number[],
  ): string | undefined {
    if (table === undefined) return undefined;
    const spread = table.shape ? undefined : this.spreadOf(table as Rows);
    if (spread?.hasZero) return `${name} has a row of weight 0, which a sweep can't tell from no row`;
    for (const [column, axis] of axes.entries()) {
      const at = domains.findIndex((domain) => domain.name === axis.domain.name);
      const greatest = spread ? spread.greatest[column] : (table.shape as number[])[column] - 1;
      if (spread && (spread.least[column] < 0 || (isPosition(axis) && greatest > lasts[at]))) {
        return `${name} has a value of ${axis.name} outside the arrays of a sweep`;
      }
      if (!isPosition(axis)) lasts[at] = Math.max(lasts[at], greatest);
    }
    return undefined;
  }

  private greatestConstant({ name }: Domain): number {
    let greatest = 0;
    for (const { head, atoms, calls } of this.program.clauses) {
      for (const { args } of [head, ...atoms, ...calls]) {
        for (const arg of args)
          if (typeof arg !== 'number' && arg.domain.name === name) greatest = Math.max(greatest, arg.value as number);
      }
    }
    return greatest;
  }

  private spreadOf(rows: Rows): Spread {
    const spread = this.spreads.get(rows) ?? measureSpread(rows);
    this.spreads.set(rows, spread);
    return spread;
  }

  private planFor(input: EncodedInput, readsDense: boolean): CompiledSweep | string {
    const { program, plans } = this;
    const facts = program.inputs.map((kind): TableFacts => {
      const table = input.tables.get(kind) as Table;
      if ('count' in table) return factsOfRows(kind.domains, table, (kind.source as Relation).unique === undefined);
      return readsDense ? factsOfDense(kind.domains, table) : ANY_DENSE;
    });
    const key = facts.every((each) => each === ANY_DENSE) ? '' : JSON.stringify(facts);
    let sweep = plans.get(key);
    if (sweep === undefined) {
      const plan = planSweep(
        program,
        new Map([
          ...this.fixedFacts(),
          ...facts.map((each, at): [string, TableFacts] => [program.inputs[at].source.name, each]),
        ]),
      );
      sweep = typeof plan === 'string' ? plan : new CompiledSweep(plan);
      if (plans.size >= MAX_PLANS) plans.clear();
      plans.set(key, sweep);
    }
    return sweep;
  }

  private fixedFacts(): [string, TableFacts][] {
    const { ruleSet, tables } = this.program;
    return (ruleSet.tables ?? []).flatMap(({ relation: { name, fields } }): [string, TableFacts][] => {
      const rows = tables.get(name);
      return rows ? [[name, factsOfRows(Object.values(fields), rows, false)]] : [];
    });
  }
}

/** The range of each column of a listed table, and whether a row weighs nothing. */
interface Spread {
  readonly least: readonly number[];
  readonly greatest: readonly number[];
  readonly hasZero: boolean;
}

function measureSpread({ width, values, costs }: Rows): Spread {
  const [least, greatest] = [0, 0].map((start) => new Array<number>(width).fill(start));
  values.forEach((value, at) => {
    least[at % width] = Math.min(least[at % width], value);
    greatest[at % width] = Math.max(greatest[at % width], value);
  });
  return { least, greatest, hasZero: costs?.includes(Infinity) === true };
}

/** About how many tuples of positions the loops go over, if the positions of a rule come in one order. */
function tuplesOf({ sweep, geometry }: Fitted): number {
  const longest = Math.max(...geometry.numbers.subarray(0, sweep.plan.program.positionDomains.length));
  return sweep.plan.equations.reduce((total, { variables }) => {
    const count = [...variables.values()].filter(isPosition).length;
    return total + binomial(longest + 1, count);
  }, 0);
}
