import { RuleError } from '../errors.js';
import { type Domain, position } from './domain.js';
import type { Rule } from './inference.js';
import type { ItemPattern, ItemType } from './item.js';
import type { Relation } from './relation.js';
import type { Application, Operation, Term } from './term.js';

/** A variable's number, or a fixed value. */
export type Operand = number | { readonly value: unknown; readonly domain: Domain };

export interface Atom {
  /** No clause lists a `weight`, but a step records the rule's own weight as one more atom. */
  readonly role: 'from' | 'given' | 'row' | 'weight';
  readonly source: ItemType | Relation;
  readonly args: readonly Operand[];
}

export interface Call {
  readonly operation: Operation;
  readonly args: readonly Operand[];
  /** The variable that a function with an output binds, or must agree with. */
  readonly result?: number;
}

/** A rule with no nested terms: every computed value has a variable and a call of its own. */
export interface Clause {
  readonly name: string;
  readonly atoms: readonly Atom[];
  readonly calls: readonly Call[];
  /** How many of the calls belong to the premises. The others compute the consequent, and run only once those hold. */
  readonly premiseCalls: number;
  readonly head: { readonly source: ItemType; readonly args: readonly Operand[] };
  /** The rule's own log weight, worked out last. A constant is a function of nothing. */
  readonly weight?: Call;
  /** By variable. */
  readonly variables: readonly { readonly name: string; readonly domain: Domain }[];
}

export function variablesOf(args: readonly Operand[]): number[] {
  return args.filter((arg) => typeof arg === 'number');
}

/** Flattens a rule, and checks that each variable has one domain and is bound. */
export function flatten(rule: Rule): Clause {
  const scope = new Scope();
  const item = (pattern: ItemPattern, part: string): Clause['head'] => {
    if (pattern?.kind !== 'item') throw new RuleError(`${part} takes items; relations and tests go in where`);
    return { source: pattern.type, args: scope.fields(pattern.type, pattern.args) };
  };
  const atoms: Atom[] = [
    ...rule.from.map((pattern): Atom => ({ role: 'from', ...item(pattern, 'from') })),
    ...rule.given.map((pattern): Atom => ({ role: 'given', ...item(pattern, 'given') })),
  ];
  const tests: Application[] = [];
  for (const condition of rule.where) {
    if (condition?.kind === 'row') {
      atoms.push({ role: 'row', source: condition.relation, args: scope.fields(condition.relation, condition.args) });
    } else if (condition?.kind === 'application' && condition.operation.output === undefined) {
      tests.push(condition);
    } else {
      throw new RuleError(
        'where takes relations, predicates and comparisons such as less(i, j); items go in from or given',
      );
    }
  }
  // Comparisons take their domain from their operands, so whatever gives a variable its domain goes first.
  const isComparison = (test: Application): boolean => !test.operation.inputs && definition(test) === undefined;
  for (const test of tests) if (!isComparison(test)) scope.test(test);
  for (const test of tests) if (isComparison(test)) scope.test(test);
  const premiseCalls = scope.calls.length;
  if (rule.derive === undefined) throw new RuleError('derive is missing');
  const head = item(rule.derive, 'derive');
  const weight = rule.logWeight === undefined ? undefined : scope.weight(rule.logWeight);
  scope.checkBound(atoms);
  return { name: rule.name, atoms, calls: scope.calls, premiseCalls, head, weight, variables: scope.uses };
}

/** For `equal(X, f(…))`, either way round: X and the application. */
function definition(test: Application): [Term, Application] | undefined {
  if (test.operation.operator !== '===') return undefined;
  for (const [name, value] of [test.args, test.args.toReversed()]) {
    if (typeof name === 'number' || typeof value === 'number') continue;
    if (name.kind === 'variable' && value.kind === 'application') return [name, value];
  }
  return undefined;
}

class Scope {
  readonly names: string[] = [];
  readonly calls: Call[] = [];
  readonly uses: { name: string; domain: Domain; place: string }[] = [];

  fields(source: ItemType | Relation, args: readonly Term[]): Operand[] {
    return Object.entries(source.fields).map(([name, domain], index) => {
      const arg = args[index];
      // A fixed position may lie beyond a short input, so it is checked like a computed one.
      if (typeof arg === 'number' && arg !== 0 && domain.kind === 'position') {
        const operation: Operation = { name: String(arg), inputs: [], output: domain, apply: () => arg };
        return this.apply({ kind: 'application', operation, args: [] }, this.fresh(operation.name, domain, name));
      }
      return this.operand(arg, domain, `${source.name}'s ${name}`);
    });
  }

  test(test: Application): void {
    const defined = definition(test);
    if (defined !== undefined) {
      const [name, value] = defined;
      const applied = onPositionsOf(this.knownDomain(name) ?? this.knownDomain(value), value);
      this.apply(applied, this.operand(name, outputOf(applied), `${value.operation.name}'s result`) as number);
      return;
    }
    const { operation, args } = test;
    const domains = operation.inputs ?? args.map(() => this.comparedDomain(test));
    const operands = args.map((arg, index) => this.operand(arg, domains[index], `an argument of ${operation.name}`));
    this.calls.push({ operation, args: operands });
  }

  weight(logWeight: NonNullable<Rule['logWeight']>): Call {
    if (typeof logWeight === 'number' && logWeight < Infinity) {
      return { operation: { name: 'logWeight', inputs: [], apply: () => logWeight }, args: [] };
    }
    if (typeof logWeight === 'number' || logWeight?.kind !== 'weight') {
      throw new RuleError('logWeight must be a number below Infinity, or a call of a function made with weight(…)');
    }
    return { operation: logWeight.operation, args: this.arguments(logWeight) };
  }

  checkBound(atoms: readonly Atom[]): void {
    const bound = new Set(atoms.flatMap((atom) => variablesOf(atom.args)));
    for (let before = -1; before < bound.size; ) {
      before = bound.size;
      for (const { args, result } of this.calls) {
        if (result !== undefined && variablesOf(args).every((variable) => bound.has(variable))) bound.add(result);
      }
    }
    const unbound = this.names.map((_, variable) => variable).filter((variable) => !bound.has(variable));
    const cause = unbound.find((variable) => !this.calls.some((call) => call.result === variable)) ?? unbound[0];
    if (cause !== undefined) throw unboundError(this.names[cause]);
  }

  private operand(term: Term, domain: Domain, place: string): Operand {
    if (typeof term === 'number') {
      if (domain.kind === 'interned') throw new RuleError(`${place} is a ${domain.name}: use its constant(value)`);
      return { value: term, domain };
    }
    if (term.kind === 'variable') return this.variable(term.name, domain, place);
    const actual = term.kind === 'constant' ? term.domain : outputOf(onPositionsOf(domain, term));
    const shown = term.kind === 'constant' ? 'the constant' : `${term.operation.name}(…)`;
    if (actual.name !== domain.name)
      throw new RuleError(`${place} is a ${domain.name}, but ${shown} is a ${actual.name}`);
    return term.kind === 'constant'
      ? { value: term.value, domain }
      : this.apply(onPositionsOf(domain, term), this.fresh(shown, domain, place));
  }

  private apply(application: Application, result: number): number {
    this.calls.push({ operation: application.operation, args: this.arguments(application), result });
    return result;
  }

  private arguments({ operation: { name, inputs = [] }, args }: Pick<Application, 'operation' | 'args'>): Operand[] {
    return args.map((arg, index) => this.operand(arg, inputs[index], `an argument of ${name}`));
  }

  private knownDomain(term: Term): Domain | undefined {
    if (typeof term === 'number') return undefined;
    if (term.kind === 'constant') return term.domain;
    if (term.kind === 'variable')
      return term.name === '_' ? undefined : this.uses[this.names.indexOf(term.name)]?.domain;
    if (term.operation.operator !== '+') return outputOf(term);
    return this.knownDomain(term.args[0]) ?? this.knownDomain(term.args[1]);
  }

  private variable(name: string, domain: Domain, place: string): number {
    const known = name === '_' ? -1 : this.names.indexOf(name);
    if (known < 0) return this.fresh(name, domain, place);
    const first = this.uses[known];
    if (first.domain.name === domain.name) return known;
    throw new RuleError(
      `variable ${name} is a ${first.domain.name} as ${first.place}, but a ${domain.name} as ${place}`,
    );
  }

  private fresh(name: string, domain: Domain, place: string): number {
    this.uses.push({ name, domain, place });
    return this.names.push(name) - 1;
  }

  private comparedDomain({ operation, args }: Application): Domain {
    const [domain = position] = args.flatMap((arg): Domain[] => {
      const known = this.knownDomain(arg);
      if (known === undefined && typeof arg !== 'number' && arg.kind === 'variable') throw unboundError(arg.name);
      return known === undefined ? [] : [known];
    });
    if (domain.kind === 'interned' && operation.operator?.startsWith('<')) {
      throw new RuleError(`values of ${domain.name} have no order for ${operation.name}: use a predicate`);
    }
    return domain;
  }
}

/** `plus` works on the positions of whichever input it is used with. */
function onPositionsOf(domain: Domain | undefined, application: Application): Application {
  const { operation } = application;
  if (operation.operator !== '+' || domain?.kind !== 'position') return application;
  return { ...application, operation: { ...operation, inputs: [domain, domain], output: domain } };
}

function outputOf({ operation }: Application): Domain {
  if (operation.output === undefined) throw new RuleError(`${operation.name} is a test, not a value: it goes in where`);
  return operation.output;
}

function unboundError(name: string): RuleError {
  return new RuleError(`nothing binds variable ${name}: it must occur in an antecedent or a relation, or be computed`);
}
