import { RuleError } from '../errors.js';
import type { Constant, Domain } from './domain.js';

/** A variable of a rule. Each use of the one named `_` is a variable of its own. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
}

/** A function that rules can call: a test if it has no `output`. */
export interface Operation {
  readonly name: string;
  /** Absent for the comparisons, which take two values of any one domain. */
  readonly inputs?: readonly Domain[];
  readonly output?: Domain;
  /** Whether it returns an iterable of results. */
  readonly many?: boolean;
  /** The JavaScript operator that a built-in stands for. */
  readonly operator?: '<' | '<=' | '===' | '!==' | '+';
  apply(...values: unknown[]): unknown;
  /** Writes a call, given the text of each argument. */
  notation?(...shown: string[]): string;
}

/** A function applied to terms: a value, or a condition if the function is a test. */
export interface Application {
  readonly kind: 'application';
  readonly operation: Operation;
  readonly args: readonly Term[];
}

/** A function applied to terms, which gives a rule its log weight. */
export interface Weight {
  readonly kind: 'weight';
  readonly operation: Operation;
  readonly args: readonly Term[];
}

/** What fills a field in a rule. */
export type Term = Variable | Constant | Application | number;

/** A term as an argument. `undefined` is refused at once, but `noUncheckedIndexedAccess` gives it to every variable. */
export type Argument = Term | undefined;

/** Named fields with their domains, in order. */
export type Fields = Readonly<Record<string, Domain>>;

/** Checks the arguments of an item, a relation or a function, whose parameters are called `names`. */
export function toTerms(owner: string, names: readonly string[], args: readonly Argument[]): Term[] {
  if (args.length !== names.length) {
    throw new RuleError(`${owner} takes ${names.length} arguments (${names.join(', ')}), but got ${args.length}`);
  }
  return args.map((arg, index) => {
    if (isTerm(arg)) return arg;
    throw new RuleError(
      `${owner}'s ${names[index]} must be a variable, an integer, a constant or a computed value, such as plus(i, 1)`,
    );
  });
}

function isTerm(arg: Argument): arg is Term {
  if (typeof arg === 'number') return arg === (arg | 0);
  return arg?.kind === 'variable' || arg?.kind === 'constant' || arg?.kind === 'application';
}

export function checkFields(owner: string, fields: Fields): void {
  for (const [name, domain] of Object.entries(fields)) {
    if (typeof domain?.kind !== 'string') throw new RuleError(`${owner}'s field ${name} is not a domain`);
  }
}

/** Gives a function properties, `name` among them, which plain assignment refuses. */
export function withProperties<F extends object, P extends { name: string }>(target: F, properties: P): F & P {
  Object.defineProperty(target, 'name', { writable: true });
  return Object.assign(target, properties);
}

/** The notation of an item type or a relation that has none of its own: `name(a, b)`. */
export function plainNotation(name: string): (shown: Readonly<Record<string, string>>) => string {
  return (shown) => `${name}(${Object.values(shown).join(', ')})`;
}
