import { firingsAreItems } from '../agenda/compiler/dependencies.js';
import type { Lookup, Plan } from '../agenda/compiler/plan.js';
import { recordedAtoms } from '../agenda/machine.js';
import type { Atom, Operand } from '../language/clause.js';
import type { Kind } from '../program/program.js';
import { MULTIPLIERS, type Rows } from '../program/rows.js';
import { tableIndex } from '../program/table-index.js';
import {
  and,
  below,
  block,
  type Code,
  call,
  differ,
  equal,
  give,
  int,
  isZero,
  type Locals,
  leaveIf,
  load,
  minus,
  or,
  plus,
  select,
  shiftLeft,
  shiftRight,
  store,
  times,
  when,
  whilst,
  xor,
} from '../wasm.js';
import { AMBIGUOUS, CROWDED, FULL, NODE, type StreamLayout, UNFIT } from './layout.js';
import { isCurrent, nowColumn, PLAIN, positionColumns } from './plan.js';

/** An item's flags: it has a step that uses nothing; no more of its steps are wanted. */
const SEEDED = 1;
const SATED = 2;
/** The functions that the module imports. Like its own, they take three integers and give one. */
const [ADMITS, FORK] = [0, 1];

const bytes = (words: Code): Code => shiftLeft(words, int(2));

/** Agrees with `hashRow`, for values that are also in the variable `hash`. */
function hashOf(layout: StreamLayout, values: readonly Code[]): Code {
  const { locals } = layout;
  const sum = values.reduce((all: Code, value, at) => plus(all, times(value, int(MULTIPLIERS[at & 63]))), int(0));
  return [locals.set('hash', sum), xor(locals.get('hash'), shiftRight(locals.get('hash'), int(15)))];
}

/** Writes a plan as nested loops, with the firing innermost. Variable k is vk, and atom k's address is rk. */
export class JoinWriter {
  private readonly bound = new Set<number>();
  /** What a step records of each atom: an item's trail, or a row's number. */
  private readonly parts = new Map<Atom, Code>();
  private readonly get: Locals['get'];
  private readonly set: Locals['set'];

  /** `verdicts` has, for each test of lookahead, the word at which its table is and the mask of its cells. */
  constructor(
    private readonly layout: StreamLayout,
    private readonly plan: Plan,
    private readonly verdicts: readonly (readonly [number, number])[],
  ) {
    ({ get: this.get, set: this.set } = layout.locals);
  }

  write(): Code {
    const { trigger } = this.plan;
    if (trigger === undefined) return this.search(0);
    this.parts.set(trigger, load(this.get('trigger'), 1));
    return this.match(trigger, (column) => load(this.get('trigger'), column + 2), [], 0);
  }

  private value(operand: Operand): Code {
    return typeof operand === 'number' ? this.get(`v${operand}`) : int(this.layout.program.constant(operand));
  }

  /** Tests or binds an atom's columns, but for those that are `certain`, and goes on with the look-up `next`. */
  private match({ args }: Atom, read: (column: number) => Code, certain: readonly number[], next: number): Code {
    const tests = args.map((arg, column): Code => {
      if (certain.includes(column)) return [];
      if (typeof arg !== 'number' || this.bound.has(arg)) return leaveIf(0, differ(this.value(arg), read(column)));
      this.bound.add(arg);
      return this.set(`v${arg}`, read(column));
    });
    return block(tests, this.search(next));
  }

  private search(step: number): Code {
    const lookup = this.plan.steps[step] as Lookup | undefined;
    if (lookup === undefined) return this.fire();
    const { atom } = lookup;
    const { get } = this;
    const table = this.layout.program.tableOf(atom);
    if (table !== undefined) return this.searchTable(lookup, table, step);
    if (atom.role !== 'row') return this.searchStack(atom, step);
    const from = this.value(atom.args[0]);
    if (atom.args.length === 1) return when(equal(from, get('length')), this.search(step + 1));
    const token = load(plus(get('tokens'), bytes(from)));
    const size = this.layout.program.codec.size(Object.values(atom.source.fields)[1]);
    const read = (column: number): Code => (column === 1 ? token : plus(from, int(1)));
    return when(below(token, int(size)), this.match(atom, read, [0], step + 1));
  }

  private searchTable({ atom, columns }: Lookup, rows: Rows, step: number): Code {
    const { layout, get, set } = this;
    const domains = Object.values(atom.source.fields);
    const sizes = columns.map((column) => layout.program.codec.size(domains[column]));
    const index = tableIndex(rows, columns, sizes);
    const values = columns.map((column) => this.value(atom.args[column]));
    const key = index.sizes
      ? values.reduce((all: Code, value, at) => plus(times(all, int(sizes[at])), value), int(0))
      : and(hashOf(layout, values), int(index.mask));
    const [starts, cells] = [layout.place(index.starts), layout.place(index.cells)];
    const [r, last] = [`r${step}`, `last${step}`];
    const cell = (column: number): Code => load(times(get(r), int(4 * (rows.width + 1))), cells + column);
    this.parts.set(atom, cell(rows.width));
    return [
      set(last, bytes(key)),
      set(r, load(get(last), starts)),
      set(last, load(get(last), starts + 1)),
      whilst(
        below(get(r), get(last)),
        this.match(atom, cell, index.sizes ? columns : [], step + 1),
        layout.locals.add(r, 1),
      ),
    ];
  }

  /** A stack has a record with no position at its bottom. */
  private searchStack(atom: Atom, step: number): Code {
    const { get, set } = this;
    const { id, domains } = this.layout.program.kindOf(atom.source) as Kind;
    const r = `r${step}`;
    const column = nowColumn(atom);
    const isNow = isCurrent(this.plan, atom);
    const now = isNow ? get('at') : this.value(atom.args[column]);
    const top = get(`top${id}`);
    this.parts.set(atom, load(get(r)));
    return [
      set(r, isNow ? top : select(top, load(plus(get(`tops${id}`), bytes(now))), equal(now, get('at')))),
      whilst(
        [this.layout.locals.add(r, -4 * (domains.length + 1)), equal(load(get(r), column + 1), now)],
        this.match(atom, (at) => load(get(r), at + 1), isNow ? [] : [column], step + 1),
      ),
    ];
  }

  /** Leaves the firing unless the next token admits the item. A cell has a token, from 1, and the verdict on it. */
  private lookAhead(kind: Kind, values: readonly Code[], now: Code): Code {
    const { layout, get, set } = this;
    return layout.lookaheads.map(({ type, field }, test): Code => {
      if (type.name !== kind.source.name) return [];
      const column = kind.fieldNames.indexOf(field);
      const [table, mask] = this.verdicts[test];
      const size = layout.program.codec.size(kind.domains[column]);
      return [
        set('token', plus(load(plus(get('tokens'), bytes(now))), int(4))),
        set('cell', bytes(and(plus(times(get('token'), int(size)), values[column]), int(mask)))),
        set('verdict', load(get('cell'), table)),
        when(
          differ(shiftRight(get('verdict'), int(1)), get('token')),
          set('verdict', call(ADMITS, int(test), values[column], get('token'))),
          store(get('cell'), table, get('verdict')),
        ),
        leaveIf(0, isZero(and(get('verdict'), int(1)))),
      ];
    });
  }

  private fire(): Code {
    const { layout, plan, get, set } = this;
    const { program, locals } = layout;
    const { words, forks } = layout.mode;
    const { clause, clauseIndex } = plan;
    const kind = program.kindOf(clause.head.source) as Kind;
    const values = clause.head.args.map((arg) => this.value(arg));
    const positions = positionColumns(kind);
    const column = nowColumn(kind);
    const now = values[column];
    const stays =
      plan.trigger === undefined ||
      clause.atoms.some(
        (it) => it.role !== 'row' && isCurrent(plan, it) && it.args[nowColumn(it)] === clause.head.args[column],
      );
    const recorded = recordedAtoms(program, PLAIN, clause);
    const hasRow = recorded.at(-1)?.role === 'row';
    const parts = recorded.map((atom) => this.parts.get(atom) as Code);
    const [left = int(0), right = int(0)] = hasRow && parts.length === 1 ? [int(0), parts[0]] : parts;
    const seeded = parts.length === 0 ? SEEDED : 0;
    const size = 4 * (values.length + 2);
    const fired = layout.cell(`fired${clauseIndex}`);
    const newStep = [
      when(below(get('trailEnd'), get('trailTop')), give(int(FULL + program.goal.id))),
      set('step', get('trailTop')),
      [int(clauseIndex), left, right].map((value, at) => store(bytes(get('step')), at, value)),
      locals.add('trailTop', NODE),
    ];
    // Distances, so that the same few cells serve at every position.
    const key = values.map((value, at) =>
      at === column ? int(kind.id) : positions.includes(at) ? minus(now, value) : value,
    );
    const side = times(and(now, int(1)), int(4 * words));
    const inTable = (cell: Code): Code => set('cell', or(and(cell, int(4 * words - 8)), side));
    const stamp = plus(get('epoch'), now);
    const old = get('old');
    const width = minus(now, values[positions[0]]);
    const findRepeat = [
      inTable(shiftLeft(hashOf(layout, key), int(3))),
      whilst(
        equal(load(get('cell'), 2 * words), stamp),
        set('old', load(get('cell'), 2 * words + 1)),
        block(
          leaveIf(0, differ(shiftRight(load(old), int(2)), int(kind.id))),
          values.map((value, at) => leaveIf(0, differ(load(old, at + 2), value))),
          leaveIf(3, and(load(old), int(seeded | SATED))),
          forks ? newStep : give(int(AMBIGUOUS)),
          store(old, 0, or(load(old), select(int(seeded), int(SATED), call(FORK, load(old, 1), get('step'), width)))),
          leaveIf(3, int(1)),
        ),
        inTable(plus(get('cell'), int(8))),
      ),
      store(get('cell'), 2 * words, stamp),
      store(get('cell'), 2 * words + 1, get('id')),
    ];
    const rivals = program.clauses.filter(({ head }) => head.source.name === kind.source.name);
    const isNext = differ(now, get('at'));
    const grow = (end: string): Code => set(end, plus(get('id'), int(size)));
    const keepAlive = positions
      .slice(0, -1)
      .map((at) => set('live', select(values[at], get('live'), below(get('live'), values[at]))));
    return block(
      store(int(0), fired, plus(load(int(0), fired), int(1))),
      stays ? [] : when(isNext, when(differ(now, plus(get('at'), int(1))), give(int(UNFIT))), set('furthest', now)),
      this.lookAhead(kind, values, now),
      set('id', stays ? get('end') : select(get('nextEnd'), get('end'), isNext)),
      when(below(int(4 * words - size - 4), and(get('id'), int(4 * words - 1))), give(int(CROWDED))),
      rivals.length === 1 && firingsAreItems(program, PLAIN, clause) ? [] : findRepeat,
      stays ? grow('end') : [when(isNext, grow('nextEnd'), keepAlive), when(isZero(isNext), grow('end'))],
      forks || hasRow
        ? newStep
        : [set('step', or(left, right)), parts.length < 2 ? [] : when(left, when(right, newStep))],
      [int((kind.id << 2) | seeded), get('step'), ...values].map((value, at) => store(get('id'), at, value)),
    );
  }
}
