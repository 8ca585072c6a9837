import { type Atom, type Clause, type Operand, variablesOf } from '../../language/clause.js';
import type { Domain } from '../../language/domain.js';
import type { ItemType } from '../../language/item.js';
import { builtIn } from '../../language/positions.js';
import type { Relation } from '../../language/relation.js';
import { printValue } from '../../print.js';
import type { Program } from '../../program/program.js';
import { isKey, undetermined } from '../../program/steps.js';
import {
  type Axis,
  axisName,
  type Equation,
  type Factor,
  isDerived,
  isPosition,
  lookupsOf,
  NoSweep,
  positionAxes,
  substituteIn,
  type Tensor,
  variablesIn,
  within,
} from './equations.js';
import type { TableFacts } from './facts.js';
import {
  add,
  constant,
  isUnit,
  type Linear,
  namesOf,
  negate,
  shift,
  solve,
  substitute,
  subtract,
  variable,
  ZERO,
} from './linear.js';
import { Tags } from './tags.js';

/** Turns the clauses of a program into equations, given the facts of each table by its name. */
export class Lowering {
  readonly tensors: Tensor[] = [];
  /** Domain d has its greatest value in the variable nd. */
  readonly domains: Domain[];
  readonly equations: Equation[];
  private readonly known = new Map<string, Tensor>();
  private readonly tags: Tags;

  constructor(
    private readonly program: Program,
    private readonly facts: ReadonlyMap<string, TableFacts>,
    splitsSmallDomains: boolean,
  ) {
    this.domains = [...program.positionDomains];
    for (const clause of program.clauses) this.check(clause);
    this.tags = new Tags(program, splitsSmallDomains);
    // Also those of rules that can't fire, since their rows still have marginals.
    for (const { role, source } of program.clauses.flatMap(({ atoms }) => atoms)) {
      if (role === 'row' && !builtIn(source)) this.tensor(source);
    }
    this.equations = program.clauses.flatMap((clause, index) =>
      this.tags.cases(clause).map((values) => this.lower(clause, index, values)),
    );
  }

  private isRecorded({ role, source }: Atom): boolean {
    return role === 'from' || (!builtIn(source) && this.facts.get(source.name)?.form !== 'plain');
  }

  private check(clause: Clause): void {
    const { name, atoms, calls, head, weight } = clause;
    const refuse = (cause: string): never => {
      throw new NoSweep(`rule ${name} ${cause}`);
    };
    if (atoms.some(({ role }) => role === 'given')) refuse('has a given antecedent');
    for (const { args } of [head, ...atoms, ...calls, ...(weight ? [weight] : [])]) {
      const domains = args.map((arg) => (typeof arg === 'number' ? clause.variables[arg] : arg).domain);
      const interned = domains.find(({ kind }) => kind === 'interned');
      if (interned) refuse(`uses the interned domain ${interned.name}`);
    }
    for (const { operation } of calls) {
      const { many, output } = operation;
      if (many) refuse(`calls ${operation.name}, which has any number of results`);
      if (output && output.kind !== 'position' && this.program.codec.size(output) === Infinity) {
        refuse(`computes values of ${output.name}, which has no size`);
      }
    }
    const parts = [...atoms.filter((atom) => this.isRecorded(atom)), ...(weight ? [weight] : [])];
    const hasKey = (atom: Atom, columns: readonly number[]): boolean =>
      builtIn(atom.source) === 'end' ||
      isKey(this.program, atom, columns) ||
      columns.some((column) => this.facts.get(atom.source.name)?.keys.includes(column));
    const [open] = undetermined(
      clause,
      [head, ...parts].flatMap(({ args }) => variablesOf(args)),
      hasKey,
    );
    if (parts.length > 0 && open !== undefined) {
      refuse(`makes one step of all values of ${clause.variables[open].name}, where a sweep would add them up`);
    }
  }

  private axis(name: string, domain: Domain): Axis {
    let index = this.domains.findIndex((known) => known.name === domain.name);
    if (index < 0) index = this.domains.push(domain) - 1;
    return { name, domain, last: `n${index}` };
  }

  private tensor(source: ItemType | Relation, constants?: Tensor['constants']): Tensor {
    const key = JSON.stringify([source.name, constants]);
    let tensor = this.known.get(key);
    if (tensor === undefined) {
      const fields = Object.entries(source.fields);
      const axes = fields.flatMap(([name, domain], at) =>
        constants?.[at] === undefined ? [this.axis(name, domain)] : [],
      );
      const shown = fields.flatMap(([, domain], at) =>
        constants?.[at] === undefined ? [] : printValue(this.program.ruleSet, domain, constants[at]),
      );
      const common = {
        id: this.tensors.length,
        name: shown.length > 0 ? `${source.name}[${shown.join(', ')}]` : source.name,
        axes,
        // One name may have been declared twice, or in another copy of this package.
        source: this.program.kindOf(source)?.source ?? source,
      };
      tensor = constants
        ? { ...common, role: 'items', constants, bounds: undefined }
        : { ...common, ...this.tableParts(source) };
      this.tensors.push(tensor);
      this.known.set(key, tensor);
    }
    return tensor;
  }

  private tableParts({ name }: ItemType | Relation): Pick<Tensor, 'role' | 'rows' | 'isPlain' | 'bounds'> {
    const { form, gaps } = this.facts.get(name) as TableFacts;
    const column = (at: number): Linear => (at < 0 ? ZERO : variable(axisName(at)));
    return {
      role: form === 'dense' ? 'dense' : 'listed',
      rows: this.program.tables.get(name),
      isPlain: form === 'plain',
      bounds: form === 'empty' ? undefined : gaps.map(([a, b, least]) => shift(subtract(column(a), column(b)), -least)),
    };
  }

  /** `values` has those of the variables that stand in tags. */
  private lower(clause: Clause, index: number, values: ReadonlyMap<number, number>): Equation {
    const form = (arg: Operand): Linear =>
      typeof arg === 'number' ? variable(`v${arg}`) : constant(arg.value as number);
    const variables = new Map(
      clause.variables.map(({ name, domain }, at) => [
        `v${at}`,
        this.axis(/^_$|…/.test(name) ? domain.name : name, domain),
      ]),
    );
    const equalities = [...values].map(([at, value]) => shift(form(at), -value));
    const constraints = [...variables].flatMap(([name, { last }]) => within(variable(name), last));
    const factors: Factor[] = [];
    const items = ({ source, args }: Pick<Atom, 'source' | 'args'>): { tensor: Tensor; args: Linear[] } => {
      const constants = this.tags.constants(source, args, values);
      return {
        tensor: this.tensor(source, constants),
        args: args.filter((_, at) => constants[at] === undefined).map(form),
      };
    };
    const head = items(clause.head);
    head.args.forEach((arg, axis) => {
      const [only] = arg.size === 1 ? namesOf(arg) : [];
      variables.set(axisName(axis), variables.get(only) ?? head.tensor.axes[axis]);
      equalities.push(subtract(arg, variable(axisName(axis))));
    });
    clause.atoms.forEach((atom, slot) => {
      const args = atom.args.map(form);
      const role = atom.role === 'row' ? builtIn(atom.source) : undefined;
      if (atom.role === 'from') factors.push({ type: 'lookup', ...items(atom), slots: [slot] });
      else if (role === undefined)
        factors.push({ type: 'lookup', tensor: this.tensor(atom.source), args, slots: [slot] });
      else if (role === 'end') equalities.push(subtract(args[0], variable(this.axis('', atom.source.fields.at).last)));
    });
    clause.calls.forEach(({ operation, args: operands, result }, at) => {
      const args = operands.map(form);
      const { operator } = operation;
      if (operator === '+') equalities.push(subtract(add(args[0], args[1]), form(result as number)));
      else if (operator === '===') equalities.push(subtract(args[0], args[1]));
      else if (operator === '<' || operator === '<=')
        constraints.push(shift(subtract(args[1], args[0]), operator === '<' ? -1 : 0));
      else if (result === undefined) factors.push({ type: 'call', role: 'test', operation, args });
      else if (args.length === 0 && isFixedPosition(operation))
        equalities.push(shift(form(result), -Number(operation.name)));
      else
        factors.push({
          type: 'call',
          role: at < clause.premiseCalls ? 'value' : 'consequent',
          operation,
          args,
          result: form(result),
        });
    });
    const { weight } = clause;
    if (weight)
      factors.push({ type: 'call', role: 'weight', operation: weight.operation, args: weight.args.map(form) });
    const isSeed = !weight && !clause.atoms.some((atom) => this.isRecorded(atom));
    const equation = solved(
      { clause: index, head: head.tensor, factors, constraints, variables, isSeed, isCyclic: false },
      equalities,
    );
    return { ...equation, isCyclic: staysInCell(equation) };
  }
}

/** A position that is written as a number, which flattening has made a function. */
function isFixedPosition({ name, apply }: { name: string; apply(): unknown }): boolean {
  return /^-?\d+$/.test(name) && apply() === Number(name);
}

/** Uses each equality to get rid of a summed variable, the latest first. One that can't stays as two constraints. */
function solved(equation: Equation, equalities: readonly Linear[]): Equation {
  let { factors, constraints } = equation;
  const variables = new Map(equation.variables);
  for (let pending = equalities; pending.length > 0; ) {
    const [equality, ...rest] = pending;
    const name = [...variables.keys()].findLast((each) => each.startsWith('v') && isUnit(equality, each));
    const values = new Map(name === undefined ? [] : [[name, solve(equality, name)]]);
    if (name === undefined) constraints = [...constraints, equality, negate(equality)];
    else variables.delete(name);
    pending = rest.map((other) => substitute(other, values));
    constraints = constraints.map((constraint) => substitute(constraint, values));
    factors = factors.map((factor) => substituteIn(factor, values));
  }
  return { ...equation, factors, constraints, variables };
}

function staysInCell(equation: Equation): boolean {
  const { head, factors, constraints, variables } = equation;
  const [child, ...more] = lookupsOf(equation).filter(({ tensor }) => isDerived(tensor));
  if (child?.tensor !== head || more.length > 0) return false;
  const isPlace = (name: string): boolean => variables.has(name) && isPosition(variables.get(name) as Axis);
  // The bounds that every position has say nothing about the cell.
  const isBox = (form: Linear): boolean =>
    namesOf(form).some(
      (name) =>
        isPlace(name) &&
        within(variable(name), variables.get(name)?.last ?? '').some((bound) => subtract(bound, form).size === 0),
    );
  const lengths = new Set([...variables.values()].filter(isPosition).map(({ last }) => last));
  const usesPlace = (names: readonly string[]): boolean => names.some((name) => isPlace(name) || lengths.has(name));
  return (
    positionAxes(head).every((axis) => subtract(child.args[axis], variable(axisName(axis))).size === 0) &&
    [...variables.keys()].every((name) => name.startsWith('h') || !isPlace(name)) &&
    factors.every((factor) => factor === child || !usesPlace(variablesIn(factor))) &&
    constraints.every((constraint) => isBox(constraint) || !usesPlace(namesOf(constraint)))
  );
}
