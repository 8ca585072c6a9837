import { type Atom, type Call, type Clause, type Operand, variablesOf } from '../language/clause.js';
import { item } from '../language/item.js';
import { type Kind, Program } from './program.js';
import { hasPayload } from './rows.js';
import { isKey, knownColumns, undetermined } from './steps.js';
import { tableIndex } from './table-index.js';

/*
 * The chart finds items by their fields. Two kinds of antecedent need more:
 *
 *   one that joins on a computed key      P(x), Q(y), f(x) = g(y)           each Q would be tried with every P
 *   a `given` of which only a part counts   Item(d, i, j), before(d, B), …    Predict would fire for every d and i
 *
 * Such an antecedent gets an index. A clause of its own works out all that follows from the item alone, once, and files
 * the values that the rest of the rule uses as an entry. The rule then joins on entries. These are no items: they are
 * taken up at once and not counted, and a step records the item that its entry was made from.
 */

/** What follows from one antecedent by functions and tables' keys, and so at most once for each item. */
interface Reach {
  readonly atom: Atom;
  readonly rows: readonly Atom[];
  /** Each after those that it needs. */
  readonly calls: readonly Call[];
  readonly variables: ReadonlySet<number>;
}

/** Where no key has this many rows, going through them again is cheaper than making an entry. */
const MANY_ROWS = 4;

/** The program as the agenda runs it. Its clauses keep their numbers, and those that file entries follow them. */
export function withDerivedIndexes(program: Program): Program {
  const clauses = [...program.clauses];
  const kinds: Kind[] = [];
  program.clauses.forEach((written, rule) => {
    const clause = unified(written);
    const indexed = reachesToIndex(program, clause);
    if (indexed.length === 0) return;
    const entries = new Map<Atom, Atom>();
    for (const reach of indexed) {
      const args = exported(clause, reach, indexed);
      const domains = args.map((variable) => clause.variables[variable].domain);
      const id = program.kinds.length + kinds.length;
      const source = item(`(index ${id})`, Object.fromEntries(domains.map((domain, at) => [`f${at}`, domain])));
      const fieldNames = args.map((variable) => nameIn(reach, variable));
      kinds.push({ id, source, isInput: false, fieldNames, domains, index: { atom: reach.atom, rule } });
      clauses.push(filing(clause, reach, { source, args }));
      entries.set(reach.atom, { role: reach.atom.role, source, args });
    }
    const moved = new Set(indexed.flatMap(({ rows, calls }) => [...rows, ...calls]));
    const calls = clause.calls.filter((call) => !moved.has(call));
    clauses[rule] = renumbered({
      ...clause,
      atoms: clause.atoms.filter((atom) => !moved.has(atom)).map((atom) => entries.get(atom) ?? atom),
      calls,
      premiseCalls: clause.premiseCalls - (clause.calls.length - calls.length),
    });
  });
  if (kinds.length === 0) return program;
  const all = [...program.kinds, ...kinds];
  const kindsByName = new Map(all.map((kind) => [kind.source.name, kind]));
  return Object.assign(Object.create(Program.prototype), program, { clauses, kinds: all, kindsByName });
}

function reachesToIndex(program: Program, clause: Clause): Reach[] {
  const items = clause.atoms.filter(({ role }) => role !== 'row');
  const computes =
    items.length > 1 && clause.calls.slice(0, clause.premiseCalls).some(({ result }) => result !== undefined);
  if (!computes && !items.some(({ role }) => role === 'given')) return [];
  const reaches = items.map((atom) => reachOf(program, clause, atom, variablesOf(atom.args)));
  const hasComputedKey = ({ atom, calls }: Reach, other: Reach): boolean => {
    const shared = variablesOf(atom.args).filter((variable) => other.variables.has(variable));
    const plain = reachOf(program, clause, atom, shared).variables;
    return calls.some(({ result = -1 }) => other.variables.has(result) && !plain.has(result));
  };
  const types = reaches
    .filter(
      (reach) =>
        reaches.some((other) => other !== reach && hasComputedKey(reach, other)) ||
        (reach.atom.role === 'given' && repeatsWork(program, clause, reach)),
    )
    .map(({ atom }) => atom.source.name);
  // An item that fills two antecedents must reach both in the same way, or that firing could be found twice.
  return reaches.filter(({ atom }) => types.includes(atom.source.name));
}

function reachOf(program: Program, clause: Clause, atom: Atom, start: readonly number[]): Reach {
  const own = new Set(start);
  const rows = clause.atoms.filter((row) => {
    const table = program.tableOf(row);
    // A step must record a row with a weight or a label, so that stays with the rule.
    if (table === undefined || hasPayload(table) || !variablesOf(row.args).some((it) => own.has(it))) return false;
    return isKey(program, row, knownColumns(row.args, own));
  });
  const variables = new Set([...own, ...rows.flatMap(({ args }) => variablesOf(args))]);
  const calls = new Set<Call>();
  for (let before = -1; before < calls.size; ) {
    before = calls.size;
    for (const call of clause.calls.slice(0, clause.premiseCalls)) {
      if (call.operation.many || !variablesOf(call.args).every((it) => variables.has(it))) continue;
      calls.add(call);
      if (call.result !== undefined) variables.add(call.result);
    }
  }
  return { atom, rows, calls: [...calls], variables };
}

/** Whether several items can look the same to the rest of the rule, and that has many matches to go through for each. */
function repeatsWork(program: Program, clause: Clause, reach: Reach): boolean {
  const args = exported(clause, reach);
  const hasKey = (atom: Atom, columns: readonly number[]): boolean => isKey(program, atom, columns);
  const local = { ...clause, atoms: reach.rows, calls: reach.calls };
  const open = undetermined(local, args, hasKey);
  if (!variablesOf(reach.atom.args).some((variable) => open.includes(variable))) return false;
  const items = clause.atoms.filter(({ role }) => role !== 'row');
  const known = new Set([...reach.variables, ...items.flatMap(operandsOf)]);
  return clause.atoms.some((atom) => {
    const table = program.tableOf(atom);
    if (table === undefined) return atom.role === 'from';
    const columns = knownColumns(atom.args, known);
    if (hasKey(atom, columns)) return false;
    const sizes = columns.map((column) => program.codec.size(Object.values(atom.source.fields)[column]));
    const { starts } = tableIndex(table, columns, sizes);
    return starts.some((start, key) => starts[key + 1] - start >= MANY_ROWS);
  });
}

function operandsOf(part: Atom | Call | Clause['head']): number[] {
  return variablesOf('result' in part && part.result !== undefined ? [...part.args, part.result] : part.args);
}

function partsOf({ atoms, calls, head, weight }: Clause): (Atom | Call | Clause['head'])[] {
  return [...atoms, ...calls, head, ...(weight ? [weight] : [])];
}

/** The variables of a reach that the rest of the rule uses, or that it must agree on with the other indexed ones. */
function exported(clause: Clause, reach: Reach, indexed: readonly Reach[] = []): number[] {
  const { atom, rows, calls, variables } = reach;
  const usedOutside = (parts: readonly unknown[]): number[] =>
    partsOf(clause).flatMap((part) => (parts.includes(part) ? [] : operandsOf(part)));
  const used = new Set(usedOutside([atom, ...rows, ...calls]));
  for (const other of indexed) {
    if (other === reach) continue;
    // What both get from the same calls alone agrees if their arguments do.
    const common = calls.filter((call) => other.calls.includes(call));
    for (const variable of usedOutside(common)) if (other.variables.has(variable)) used.add(variable);
  }
  // The item's own fields come last, since a long input is laid out by the last position.
  const isOwn = (variable: number): number => Number(atom.args.includes(variable));
  return [...variables].filter((variable) => used.has(variable)).sort((a, b) => isOwn(a) - isOwn(b));
}

function nameIn({ atom, rows, calls }: Reach, variable: number): string {
  const holder = [atom, ...rows].find(({ args }) => args.includes(variable));
  if (holder) return Object.keys(holder.source.fields)[holder.args.indexOf(variable)];
  return `${calls.find(({ result }) => result === variable)?.operation.name}(…)`;
}

/** The clause that makes an item's entry. What only the entry needs is computed after the tests. */
function filing({ name, variables }: Clause, { atom, rows, calls }: Reach, head: Clause['head']): Clause {
  const atoms = [atom, ...rows];
  const tested = new Set(atoms.flatMap(operandsOf));
  const [tests, values]: Call[][] = [[], []];
  for (const call of calls.toReversed()) {
    const isTest = call.result === undefined || tested.has(call.result);
    if (isTest) for (const variable of variablesOf(call.args)) tested.add(variable);
    (isTest ? tests : values).unshift(call);
  }
  return renumbered({ name, atoms, calls: [...tests, ...values], premiseCalls: tests.length, head, variables });
}

/** Makes one variable of the two sides of each equation, so that both can be keys. */
function unified(clause: Clause): Clause {
  for (;;) {
    const equation = clause.calls.find(
      ({ operation, args }) => operation.operator === '===' && variablesOf(args).length === 2,
    );
    if (equation === undefined) return clause;
    const [kept, dropped] = variablesOf(equation.args);
    const calls = clause.calls.filter((call) => call !== equation);
    clause = renamed({ ...clause, calls, premiseCalls: clause.premiseCalls - 1 }, (it) => (it === dropped ? kept : it));
  }
}

/** Drops the variables that a clause no longer has. */
function renumbered(clause: Clause): Clause {
  const used = [...new Set(partsOf(clause).flatMap(operandsOf))];
  return { ...renamed(clause, (it) => used.indexOf(it)), variables: used.map((it) => clause.variables[it]) };
}

function renamed(clause: Clause, rename: (variable: number) => number): Clause {
  const of = <Part extends { readonly args: readonly Operand[]; readonly result?: number }>(part: Part): Part => ({
    ...part,
    args: part.args.map((arg) => (typeof arg === 'number' ? rename(arg) : arg)),
    ...(part.result !== undefined && { result: rename(part.result) }),
  });
  const { atoms, calls, head, weight } = clause;
  return { ...clause, atoms: atoms.map(of), calls: calls.map(of), head: of(head), weight: weight && of(weight) };
}
