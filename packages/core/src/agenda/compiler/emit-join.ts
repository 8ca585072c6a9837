import type { Atom, Call, Operand } from '../../language/clause.js';
import type { Domain } from '../../language/domain.js';
import { encodeResults } from '../../program/codec.js';
import type { Rows } from '../../program/rows.js';
import { denseKey, hashKey, tableIndex } from '../../program/table-index.js';
import { recordedAtoms } from '../machine.js';
import { COST, DONE, QUEUED, SEEDED, STEP, STEP_HEADER, TOLERANCE } from '../store.js';
import type { Lookup, Plan } from './plan.js';
import type { Source } from './source.js';

/**
 * Writes a plan as the function `joinP(trigger, again)`: one nested loop for each look-up, with the firing innermost.
 * Variable k is vk, and atom k's record or row number is rk. `again` marks an item taken up anew for a better weight.
 */
export function emitJoin(source: Source, plan: Plan, number: number): string {
  return `
function join${number}(trigger, again) {
  let fired = 0, tried = 0;
${new JoinWriter(source, plan).write()}
  if (fired !== 0) firings[${plan.clauseIndex}] += fired;
}`;
}

class JoinWriter {
  private readonly lines: string[] = [];
  private readonly bound = new Set<number>();
  private readonly recorded: readonly Atom[];
  private depth = 1;
  private chartLoops = 0;
  /** The cost of the atoms matched so far, summed as far out of the loops as it can be. */
  private cost = '0';

  constructor(
    private readonly source: Source,
    private readonly plan: Plan,
  ) {
    this.recorded = recordedAtoms(source.layout.program, source.layout.variant, plan.clause);
  }

  write(): string {
    const { trigger, steps } = this.plan;
    if (trigger !== undefined) {
      const record = this.nameOf(trigger);
      this.line(`const ${record} = trigger;`);
      this.match(trigger, (column) => this.source.field(record, column), []);
      this.addCost(trigger, `F[(${this.used(trigger)} >> 1) + ${COST}]`);
    }
    for (const step of steps) {
      if (!('atom' in step)) this.call(step);
      else if (this.source.layout.program.tableOf(step.atom)) this.searchTable(step);
      else this.searchChart(step);
    }
    this.weigh();
    this.fire();
    while (this.depth > 1) this.close();
    return this.lines.join('\n');
  }

  private line(text: string): void {
    this.lines.push('  '.repeat(this.depth) + text);
  }

  private open(text: string): void {
    this.line(`${text} {`);
    this.depth++;
  }

  private close(): void {
    this.depth--;
    this.line('}');
  }

  private nameOf(atom: Atom): string {
    return atom.role === 'weight' ? 'weight' : `r${this.plan.clause.atoms.indexOf(atom)}`;
  }

  private value(operand: Operand): string {
    return typeof operand === 'number' ? `v${operand}` : `(${this.source.layout.program.constant(operand)})`;
  }

  /** Binds a variable to a value, or goes on only if it has that value. */
  private unify(operand: Operand, value: string): void {
    if (typeof operand === 'number' && !this.bound.has(operand)) {
      this.bound.add(operand);
      this.line(`const v${operand} = ${value};`);
    } else {
      this.open(`if (${this.value(operand)} === ${value})`);
    }
  }

  /** `certain` lists the columns that a dense index has matched already. */
  private match(atom: Atom, read: (column: number) => string, certain: readonly number[]): void {
    const isKnown = (arg: Operand): boolean => typeof arg !== 'number' || this.bound.has(arg);
    const columns = [...atom.args.keys()].filter((column) => !certain.includes(column));
    columns.sort((a, b) => Number(isKnown(atom.args[b])) - Number(isKnown(atom.args[a])));
    for (const column of columns) this.unify(atom.args[column], read(column));
  }

  private addCost(atom: Atom, cost: string): void {
    if (!this.source.layout.variant.weights || !this.recorded.includes(atom)) return;
    const sum = `${this.nameOf(atom)}Cost`;
    this.line(`const ${sum} = ${this.cost === '0' ? cost : `${this.cost} + ${cost}`};`);
    this.cost = sum;
  }

  private searchTable({ atom, columns }: Lookup): void {
    const { source } = this;
    const { program } = source.layout;
    const rows = program.tableOf(atom) as Rows;
    const domains = Object.values(atom.source.fields);
    const index = tableIndex(
      rows,
      columns,
      columns.map((column) => program.codec.size(domains[column])),
    );
    const values = columns.map((column) => this.value(atom.args[column]));
    const r = this.nameOf(atom);
    const starts = source.capture(index.starts);
    const cell = (column: number): string =>
      `${source.capture(index.cells)}[${r}At * ${rows.width + 1} + ${column} | 0]`;
    this.line(`const ${r}Key = ${index.sizes ? denseKey(values, index.sizes) : `${hashKey(values)} & ${index.mask}`};`);
    this.open(`for (let ${r}At = ${starts}[${r}Key], ${r}End = ${starts}[${r}Key + 1]; ${r}At < ${r}End; ${r}At++)`);
    this.match(atom, cell, index.sizes ? columns : []);
    // A fixed dense table is made for the longest input.
    for (const [column, domain] of rows.shape ? domains.entries() : []) {
      if (domain.kind === 'position') this.open(`if (${this.value(atom.args[column])} <= ${this.last(domain)})`);
    }
    if (this.recorded.includes(atom)) this.line(`const ${r} = ${cell(rows.width)};`);
    if (index.costs) this.addCost(atom, `${source.capture(index.costs)}[${r}At]`);
  }

  private searchChart(lookup: Lookup): void {
    const { source } = this;
    const { atom, columns } = lookup;
    const { trigger, clause } = this.plan;
    const index = source.layout.indexFor(lookup);
    const r = this.nameOf(atom);
    const first = `${index.name}[${source.cell(
      index,
      columns.map((column) => this.value(atom.args[column])),
    )}]`;
    if (index.primary) {
      // Firings add to a primary table and may rehash it, so the one match is found before any of them.
      this.line(`let ${r} = ${first};`);
      const differs = columns.map((column) => `${source.field(r, column)} !== ${this.value(atom.args[column])}`);
      if (!index.dense) this.line(`while (${r} !== 0 && (${differs.join(' || ')})) ${r} = H[${r} + ${index.link}];`);
      this.open(`if (${r} !== 0 && (H[${r}] & ${DONE}) !== 0)`);
    } else {
      this.open(`for (let ${r} = ${first}; ${r} !== 0; ${r} = H[${r} + ${index.link}])`);
      // Only nested loops over the chart can take long enough to overrun a timeout.
      if (++this.chartLoops > 1) this.line('if ((++tried & 0xffff) === 0) C.tick();');
      this.match(atom, (column) => source.field(r, column), index.dense ? columns : []);
    }
    // A firing that uses the trigger twice belongs to the first atom that it fills.
    if (trigger?.source.name === atom.source.name && clause.atoms.indexOf(atom) < clause.atoms.indexOf(trigger)) {
      this.open(`if (${r} !== trigger)`);
    }
    this.addCost(atom, `F[(${this.used(atom)} >> 1) + ${COST}]`);
  }

  /** What a step records for an atom. An entry of a derived index stands for its item. */
  private used(atom: Atom): string {
    const isEntry = this.source.layout.program.kindOf(atom.source)?.index !== undefined;
    return isEntry ? `H[${this.nameOf(atom)} + ${STEP}]` : this.nameOf(atom);
  }

  private call(call: Call): void {
    const { source } = this;
    const { operation, args, result } = call;
    const { inputs, output, operator } = operation;
    const values = args.map((arg, at) => (inputs ? source.decoded(inputs[at], this.value(arg)) : this.value(arg)));
    const applied = operator ? `(${values.join(` ${operator} `)})` : `${source.capture(operation.apply)}(${values})`;
    if (output === undefined || result === undefined) {
      this.open(`if (${applied})`);
      return;
    }
    const y = `y${this.plan.clause.calls.indexOf(call)}`;
    const place = source.capture(`Rule ${this.plan.clause.name}, ${operation.name}`);
    if (operation.many) {
      this.open(
        `for (const ${y} of ${source.capture(encodeResults)}(C.codec, ${source.capture(output)}, ${applied}, ${place}, ${this.last(output)}))`,
      );
      this.unify(result, y);
      return;
    }
    this.line(`const ${y} = ${applied};`);
    if (!operator) this.open(`if (${y} !== undefined)`);
    if (output.kind === 'interned') {
      this.unify(result, `I${source.internedNumber(output)}.intern(${y})`);
      return;
    }
    const size = Math.min(source.layout.program.codec.size(output), 2 ** 30);
    const check = `C.codec.encode(${source.capture(output)}, ${y}, ${place})`;
    if (!operator) this.line(`if (${y} !== (${y} | 0) || ${y} < 0 || ${y} >= ${size}) ${check};`);
    if (output.kind === 'position') this.open(`if (${y} >= 0 && ${y} <= ${this.last(output)})`);
    this.unify(result, `(${y} | 0)`);
  }

  private last(domain: Domain): string {
    return `last${Math.max(0, this.source.layout.program.positionIndex(domain))}`;
  }

  private weigh(): void {
    const atom = this.recorded.at(-1);
    if (atom?.role !== 'weight') return;
    this.line(`const weight = C.weigh(${this.plan.clauseIndex}, [${atom.args.map((arg) => this.value(arg))}]);`);
    this.open('if (weight >= 0)');
    this.addCost(atom, 'C.costs[weight]');
  }

  private fire(): void {
    const { layout } = this.source;
    const { variant } = layout;
    const { clause } = this.plan;
    const kind = layout.headKind(clause);
    const primary = layout.primaryOf(kind);
    const values = clause.head.args.map((arg) => this.value(arg));
    if (kind.index) {
      this.line(`file${kind.id}(${[...values, 'trigger', 'again']});`);
      return;
    }
    this.line('fired++;');
    if (primary?.dense) {
      this.line(`const cell = ${this.source.cell(primary, values)};`);
      // A cost of 0 may be none, so that the array needs no filling. The item's record then decides.
      const known = `${primary.name}Costs[cell]`;
      if (primary.withCosts) this.open(`if (${this.cost} + ${TOLERANCE} < ${known} || ${known} === 0)`);
      this.line(`let id = ${primary.name}[cell];`);
      this.line(`if (id === 0) id = make${kind.id}(${[...values, 'cell']});`);
    } else {
      this.line(`const id = ${primary ? 'find' : 'make'}${kind.id}(${values});`);
    }
    this.open('if (id !== 0)');
    if (variant.keep === 'forest') this.recordEveryStep();
    if (variant.weights) {
      this.open(`if (!(${this.cost} + ${TOLERANCE} >= F[(id >> 1) + ${COST}]))`);
      if (primary?.withCosts) this.line(`${primary.name}Costs[cell] = ${this.cost};`);
      this.line(`F[(id >> 1) + ${COST}] = ${this.cost};`);
      if (variant.keep === 'best') this.recordBestStep();
      if (kind === layout.program.goal) this.line('C.reached(id);');
      else this.line(`const header = H[id]; H[id] = header | ${QUEUED}; Q.push(id, (header & ${QUEUED}) !== 0);`);
    } else if (variant.keep === 'best') {
      this.open(`if (H[id + ${STEP}] === 0)`);
      this.recordBestStep();
    }
  }

  private recordEveryStep(): void {
    const { variant, repeatChecks } = this.source.layout;
    const outside = this.depth;
    const check = repeatChecks[this.plan.clauseIndex];
    if (variant.weights) this.open('if (!again)');
    if (check === 'flag') {
      this.open(`if ((H[id] & ${SEEDED}) === 0)`);
      this.line(`H[id] |= ${SEEDED};`);
    } else if (check === 'scan') {
      const differs = this.stepCells().map(([at, value]) => `P[seen + ${at}] !== ${value}`);
      this.line(`let seen = H[id + ${STEP}];`);
      this.line(`while (seen !== 0 && (${differs.join(' || ')})) seen = P[seen];`);
      this.open('if (seen === 0)');
    }
    this.line(`const step = newStep(id, ${this.source.layout.stepSize(this.plan.clause)});`);
    this.fillStep();
    while (this.depth > outside) this.close();
  }

  private recordBestStep(): void {
    this.line(`const step = H[id + ${STEP}] || newStep(id, ${this.source.layout.stepSize(this.plan.clause)});`);
    this.fillStep();
  }

  private fillStep(): void {
    this.line(
      this.stepCells()
        .map(([at, value]) => `P[step + ${at}] = ${value};`)
        .join(' '),
    );
  }

  private stepCells(): [number, string][] {
    const parts = this.recorded.map((atom, at): [number, string] => [STEP_HEADER + at, this.used(atom)]);
    return [[1, String(this.plan.clauseIndex)], ...parts];
  }
}
