import type { Atom, Call, Clause, Operand } from '../language/clause.js';
import type { Domain } from '../language/domain.js';
import { encodeResults } from '../program/codec.js';
import type { Kind, Program } from '../program/program.js';
import type { Site } from '../program/sites.js';
import type { Context, Machine, Variant } from './machine.js';
import { defaultMeasure, isWide, recordedAtoms, triggerAtoms } from './machine.js';
import { COST, DONE, KIND_SHIFT, MEASURE, QUEUED, STEP, STEP_HEADER, Store, TOLERANCE } from './store.js';
import { type Tuple, TupleSet, usedBy } from './tuple-set.js';

/** What the interpreter reports as it goes. */
export interface Watcher {
  taken(id: number): void;
  fired(clause: number, id: number, isNew: boolean, matched: ReadonlyMap<Atom, Tuple>, step: string): void;
  repeated(clause: number, matched: ReadonlyMap<Atom, Tuple>, step: string): void;
  dropped(clause: number, kind: Kind, values: readonly number[], matched: ReadonlyMap<Atom, Tuple>): void;
}

/** A rough size of one entry of a Map with its key, so that the memory cap holds here too. */
const ENTRY_BYTES = 600;

type Bindings = (number | undefined)[];

const unbound = ({ variables }: Clause): Bindings => variables.map(() => undefined);

function keyOf(kind: Kind, values: readonly number[]): string {
  let key = `${kind.id}`;
  for (const value of values) key += `,${value}`;
  return key;
}

/**
 * Runs rules with no plan and no generated code: at each point it joins with whichever atom has the fewest matches.
 * It is the reference for the compiler, and what runs where generated code is forbidden.
 */
export class Interpreter implements Machine {
  readonly store: Store;
  private context!: Context;
  private readonly sets = new Map<string, TupleSet>();
  private readonly items = new Map<string, Tuple>();
  private readonly tuples = new Map<number, Tuple>();
  private readonly steps = new Set<string>();
  private readonly triggers: { clause: number; atom: Atom }[][];
  private readonly recorded: Atom[][];
  private trigger: { atom: Atom; tuple: Tuple } | undefined;
  private work = 0;

  constructor(
    private readonly program: Program,
    private readonly variant: Variant,
    private readonly watcher?: Watcher,
  ) {
    this.store = new Store(isWide(variant), program.kinds, [], program.clauses.length);
    this.recorded = program.clauses.map((clause) => recordedAtoms(program, variant, clause));
    this.triggers = program.kinds.map(() => []);
    program.clauses.forEach((clause, index) => {
      for (const atom of triggerAtoms(program, variant, clause)) {
        this.triggers[(program.kindOf(atom.source) as Kind).id].push({ clause: index, atom });
      }
    });
    for (const list of this.triggers) list.sort((a, b) => program.ruleOf(a.clause) - program.ruleOf(b.clause));
    for (const [name, rows] of program.tables) this.sets.set(name, TupleSet.ofRows(rows));
  }

  begin(context: Context): void {
    this.context = context;
    this.store.clear(0);
    this.store.otherBytes = 0;
    for (const kind of this.program.kinds) this.sets.set(kind.source.name, new TupleSet());
    for (const collection of [this.items, this.tuples, this.steps]) collection.clear();
  }

  addRow(kind: number, values: Int32Array, at: number, rowNumber: number, cost: number): void {
    const { kinds } = this.program;
    const tuple = this.allocate(kinds[kind], [...values.subarray(at, at + kinds[kind].domains.length)]);
    tuple.cost = cost;
    this.store.ints[tuple.id + STEP] = rowNumber;
    this.takeUp(tuple);
  }

  fireAxioms(): void {
    this.trigger = undefined;
    this.program.clauses.forEach((clause, index) => {
      if (triggerAtoms(this.program, this.variant, clause).length > 0) return;
      this.join(index, unbound(clause), new Map(), clause.calls);
    });
  }

  run(budget: number): number {
    let taken = 0;
    while (taken < budget) {
      const id = this.context.queue.pop();
      if (id === 0) break;
      if ((this.store.ints[id] & QUEUED) === 0) continue;
      taken++;
      this.watcher?.taken(id);
      this.takeUp(this.tuples.get(id) as Tuple);
    }
    return taken;
  }

  private takeUp(tuple: Tuple): void {
    const header = this.store.ints[tuple.id];
    const kind = this.program.kinds[header >> KIND_SHIFT];
    this.store.ints[tuple.id] = (header | DONE) & ~QUEUED;
    if ((header & DONE) === 0) this.sets.get(kind.source.name)?.add(tuple);
    for (const { clause, atom } of this.triggers[kind.id]) {
      const { calls } = this.program.clauses[clause];
      const bindings = this.match(atom, tuple, unbound(this.program.clauses[clause]));
      this.trigger = { atom, tuple };
      if (bindings) this.join(clause, bindings, new Map<Atom, Tuple>().set(atom, tuple), calls);
    }
  }

  private join(index: number, bindings: Bindings, matched: Map<Atom, Tuple>, calls: readonly Call[]): void {
    if (++this.work % 4096 === 0) this.context.tick();
    const clause = this.program.clauses[index];
    const isReady = (next: Call): boolean =>
      clause.calls.indexOf(next) < clause.premiseCalls
        ? next.args.every((arg) => typeof arg !== 'number' || bindings[arg] !== undefined)
        : matched.size === clause.atoms.length;
    const call = calls.find(isReady);
    if (call !== undefined) {
      const rest = calls.filter((other) => other !== call);
      for (const extended of this.apply(clause, call, bindings)) this.join(index, extended, matched, rest);
      return;
    }
    let best: { atom: Atom; candidates: readonly Tuple[] } | undefined;
    for (const atom of clause.atoms) {
      if (matched.has(atom)) continue;
      const known = atom.args.map((arg) => this.valueOf(arg, bindings));
      const candidates = (this.sets.get(atom.source.name) as TupleSet).matching(known);
      if (best === undefined || candidates.length < best.candidates.length) best = { atom, candidates };
    }
    if (best === undefined) {
      this.fire(index, bindings, matched);
      return;
    }
    // A firing that uses the trigger twice belongs to the first atom that it fills.
    const { trigger } = this;
    const skipped = trigger && clause.atoms.indexOf(best.atom) < clause.atoms.indexOf(trigger.atom) && trigger.tuple;
    for (const tuple of best.candidates) {
      const extended = tuple !== skipped && this.match(best.atom, tuple, bindings);
      if (extended) this.join(index, extended, matched.set(best.atom, tuple), calls);
    }
    matched.delete(best.atom);
  }

  private valueOf(operand: Operand, bindings: Bindings): number | undefined {
    return typeof operand === 'number' ? bindings[operand] : this.program.constant(operand);
  }

  private match(atom: Atom, tuple: Tuple, bindings: Bindings): Bindings | undefined {
    const extended = bindings.slice();
    const fits = atom.args.every((arg, column) => {
      if (typeof arg === 'number') extended[arg] ??= tuple.values[column];
      return this.valueOf(arg, extended) === tuple.values[column];
    });
    // A fixed dense table is made for the longest input.
    const isBeyond = (domain: Domain, column: number): boolean =>
      domain.kind === 'position' && tuple.values[column] > this.last(domain);
    if (!fits || (this.program.tableOf(atom)?.shape && Object.values(atom.source.fields).some(isBeyond)))
      return undefined;
    return extended;
  }

  private last(domain: Domain): number {
    return this.context.lastPositions[this.program.positionIndex(domain)];
  }

  private apply(clause: Clause, { operation, args, result }: Call, bindings: Bindings): Bindings[] {
    const { codec } = this.context;
    const { inputs, output } = operation;
    const codes = args.map((arg) => this.valueOf(arg, bindings) as number);
    const returned = operation.apply(...(inputs ? codes.map((code, at) => codec.decode(inputs[at], code)) : codes));
    if (output === undefined || result === undefined) return returned ? [bindings] : [];
    const values = operation.many ? (returned as Iterable<unknown>) : [returned];
    return encodeResults(codec, output, values, `Rule ${clause.name}, ${operation.name}`, this.last(output))
      .filter((code) => (bindings[result] ?? code) === code)
      .map((code) => bindings.with(result, code));
  }

  private fire(index: number, bindings: Bindings, matched: ReadonlyMap<Atom, Tuple>): void {
    const { program, variant, store } = this;
    const { head, weight } = program.clauses[index];
    const entry =
      weight &&
      this.context.weigh(
        index,
        weight.args.map((arg) => this.valueOf(arg, bindings) as number),
      );
    if (entry === -1) return;
    const own = entry === undefined ? undefined : { id: entry, values: [], cost: this.context.costs[entry] };
    const kind = program.kindOf(head.source) as Kind;
    const values = head.args.map((arg) => this.valueOf(arg, bindings) as number);
    if (kind.index) {
      this.file(kind, values, matched.values().next().value as Tuple);
      return;
    }
    store.firings[index]++;
    const known = this.items.get(keyOf(kind, values));
    const item = known ?? this.create(kind, values);
    if (item === undefined) {
      this.watcher?.dropped(index, kind, values, matched);
      return;
    }
    const { id } = item;
    const parts = this.recorded[index].map((atom) => usedBy((matched.get(atom) ?? own) as Tuple));
    const cost = parts.reduce((sum, part) => sum + part.cost, 0);
    const improves = known === undefined || (variant.weights && cost + TOLERANCE < item.cost);
    const step = parts.length === 0 ? `${id}` : `${index}:${id}:${parts.map((part) => part.id)}`;
    const isNewStep = (variant.keep === 'forest' || this.watcher !== undefined) && !this.steps.has(step);
    if (isNewStep) {
      this.steps.add(step);
      store.otherBytes += ENTRY_BYTES / 3;
      this.watcher?.fired(index, id, known === undefined, matched, step);
    } else this.watcher?.repeated(index, matched, step);
    if (variant.keep === 'forest' ? isNewStep : variant.keep === 'best' && improves) this.record(index, id, parts);
    if (!improves) return;
    if (variant.weights) store.floats[(id >> 1) + COST] = item.cost = cost;
    if (kind === program.goal) {
      this.context.reached(id);
      return;
    }
    const waiting = (store.ints[id] & QUEUED) !== 0;
    store.ints[id] |= QUEUED;
    this.context.queue.push(id, waiting);
  }

  /** Enters an item in a derived index. Of `given` items that look the same the first will do, unless all is watched. */
  private file(kind: Kind, values: number[], item: Tuple): void {
    const isGiven = kind.index?.atom.role === 'given';
    const key = keyOf(kind, isGiven && this.watcher === undefined ? values : [item.id]);
    const known = this.items.get(key);
    if (known && isGiven) return;
    const entry = known ?? this.allocate(kind, values, item);
    this.items.set(key, entry);
    this.takeUp(entry);
  }

  private create(kind: Kind, values: number[]): Tuple | undefined {
    const { variant, context, store } = this;
    const pick = ({ columns }: Site): unknown[] =>
      columns.map((at) => context.codec.decode(kind.domains[at], values[at]));
    if (variant.filters.some((site, at) => site.kind === kind.id && !context.filters[at].apply(...pick(site))))
      return undefined;
    const site = variant.measures.findIndex((candidate) => candidate.kind === kind.id);
    const measure = site < 0 ? defaultMeasure(variant) : context.measures[site].apply(...pick(variant.measures[site]));
    if (variant.agenda === 'best-first' && measure === -Infinity) return undefined;
    if (kind !== this.program.goal && ++store.itemCount > store.maxItems) throw store.tooManyItems();
    const item = this.allocate(kind, values);
    if (isWide(variant)) store.floats[(item.id >> 1) + MEASURE] = measure;
    this.items.set(keyOf(kind, values), item);
    return item;
  }

  private allocate(kind: Kind, values: number[], item?: Tuple): Tuple {
    const { store } = this;
    const id = store.top;
    store.otherBytes += ENTRY_BYTES;
    if (id + store.sizes[kind.id] > store.ints.length) store.growRecords();
    store.top += store.sizes[kind.id];
    store.ints.fill(0, id, store.top);
    store.ints[id] = kind.id << KIND_SHIFT;
    store.ints.set(values, id + store.fieldsAt);
    const tuple = { id, values, cost: 0, item };
    this.tuples.set(id, tuple);
    return tuple;
  }

  private record(clause: number, id: number, parts: readonly Tuple[]): void {
    const { store } = this;
    const step = store.stepTop;
    if (step + STEP_HEADER + parts.length > store.steps.length) store.growSteps();
    const previous = this.variant.keep === 'forest' ? store.ints[id + STEP] : 0;
    store.steps.set([previous, clause, ...parts.map((part) => part.id)], step);
    store.stepTop += STEP_HEADER + parts.length;
    store.ints[id + STEP] = step;
  }
}
