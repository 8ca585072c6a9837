import { RuleError } from '../errors.js';
import { type Atom, type Clause, flatten, type Operand } from '../language/clause.js';
import { type Domain, position } from '../language/domain.js';
import type { Rule } from '../language/inference.js';
import type { ItemType } from '../language/item.js';
import { builtIn } from '../language/positions.js';
import type { Relation } from '../language/relation.js';
import { Goal, type RuleSet } from '../language/rule.js';
import { Codec } from './codec.js';
import { distinctRows, type encodeDense, encodeRows, type Rows, risesIn, withoutRepeats } from './rows.js';

/** A kind of record in the chart: an item type, a relation whose rows come with the input, or a derived index. */
export interface Kind {
  readonly id: number;
  readonly source: ItemType | Relation;
  readonly isInput: boolean;
  readonly fieldNames: readonly string[];
  readonly domains: readonly Domain[];
  /** For the entries of a derived index: the antecedent that they stand for, and the number of its rule. */
  readonly index?: { readonly atom: Atom; readonly rule: number };
}

/** A rule set, checked and numbered: what every back end starts from. */
export class Program {
  /** The rules in their order, then the goals; and the clause of each. */
  readonly rules: readonly Rule[];
  readonly clauses: readonly Clause[];
  readonly kinds: Kind[] = [];
  readonly goal: Kind;
  /** The relations whose tables come with each input, and those that the engine fills. */
  readonly inputs: readonly Kind[];
  readonly builtIns: readonly Kind[];
  /** That of the first input, and then the others that the rules use. */
  readonly positionDomains: Domain[] = [position];
  readonly codec: Codec;
  readonly tables = new Map<string, Rows>();
  /** Whether a best-first agenda meets every item of a derivation before anything that weighs less than it. */
  readonly settlesInOrder: boolean;
  readonly kindsByName = new Map<string, Kind>();
  private readonly signatures = new Map<string, string>();
  private readonly groupCounts = new Map<string, number>();

  /** Without `readDense` a dense table is read by its rows, which keeps that code out of a stream's bundle. */
  constructor(
    readonly ruleSet: RuleSet,
    readDense?: typeof encodeDense,
  ) {
    if (!Array.isArray(ruleSet.rules)) throw new RuleError('A rule set needs an array of rules');
    const goals = [ruleSet.goal].flat();
    if (goals.some((goal) => goal?.derive?.type.name !== Goal.name)) throw new RuleError('Make the goal with goal(…)');
    const stray = ruleSet.rules.findIndex((rule) => rule?.derive === undefined);
    if (stray >= 0) throw new RuleError(`rules[${stray}] is not a rule: make it with rule(…)`);
    this.codec = new Codec(new Map(ruleSet.domains?.map((values) => [values.domain.name, values])));
    this.rules = [...ruleSet.rules, ...goals];
    this.clauses = this.rules.map(flatten);
    this.settlesInOrder =
      ruleSet.predictive === true || this.clauses.every(({ atoms }) => atoms.every(({ role }) => role !== 'given'));
    this.goal = this.declare(Goal, false);
    const used = new Set(this.clauses.flatMap((clause) => clause.atoms.map((atom) => atom.source.name)));
    for (const table of ruleSet.tables ?? []) {
      const { name } = table.relation;
      if (this.tables.has(name)) throw new RuleError(`The relation ${name} has two tables`);
      this.checkName(table.relation, true);
      if (!used.has(name)) continue;
      const { relation, dense } = table;
      const rows =
        dense && readDense ? readDense(relation, dense, this.codec) : withoutRepeats(encodeRows(table, this.codec));
      this.tables.set(name, rows);
    }
    for (const clause of this.clauses) this.admit(clause);
    this.inputs = this.kinds.filter(({ isInput, source }) => isInput && !builtIn(source));
    this.builtIns = this.kinds.filter(({ isInput, source }) => isInput && builtIn(source));
  }

  /** The number of the rule that a clause is, or files entries for. */
  ruleOf(clause: number): number {
    return this.kindOf(this.clauses[clause].head.source)?.index?.rule ?? clause;
  }

  positionIndex({ name }: Domain): number {
    return this.positionDomains.findIndex((domain) => domain.name === name);
  }

  /** The kind of an item type or input relation; `undefined` for a relation with a fixed table, or an unused name. */
  kindOf(source: { readonly name: string }): Kind | undefined {
    return this.kindsByName.get(source.name);
  }

  tableOf(atom: Atom): Rows | undefined {
    return atom.role === 'row' ? this.tables.get(atom.source.name) : undefined;
  }

  constant(operand: Exclude<Operand, number>): number {
    return operand.domain.kind === 'interned'
      ? this.codec.interner(operand.domain).intern(operand.value)
      : (operand.value as number);
  }

  /** How many different values the given columns of a fixed table take together. */
  groupCount(atom: Atom, columns: readonly number[]): number {
    const key = `${columns}:${atom.source.name}`;
    let count = this.groupCounts.get(key);
    if (count === undefined) {
      const rows = this.tableOf(atom) as Rows;
      count = risesIn(rows, columns) ? rows.count : distinctRows(rows, columns).length;
      this.groupCounts.set(key, count);
    }
    return count;
  }

  private admit(clause: Clause): void {
    const place = `Rule ${clause.name}`;
    this.declare(clause.head.source, false);
    for (const atom of clause.atoms) {
      if (this.tableOf(atom) === undefined) this.declare(atom.source, atom.role === 'row');
      else this.checkName(atom.source, true);
    }
    for (const { args } of [clause.head, ...clause.atoms]) {
      for (const arg of args) if (typeof arg !== 'number') this.codec.encode(arg.domain, arg.value, place);
    }
    // Runs copy the interned values, so every constant must have its number before the first.
    for (const { args } of [...clause.calls, ...(clause.weight ? [clause.weight] : [])]) {
      for (const arg of args) if (typeof arg !== 'number') this.constant(arg);
    }
    const fields = [clause.head, ...clause.atoms].flatMap(({ source }) => Object.values(source.fields));
    for (const domain of [...fields, ...clause.variables.map(({ domain }) => domain)]) {
      if (domain.kind === 'position' && this.positionIndex(domain) < 0) this.positionDomains.push(domain);
    }
  }

  private declare(source: ItemType | Relation, isInput: boolean): Kind {
    this.checkName(source, isInput);
    let kind = this.kindsByName.get(source.name);
    if (kind === undefined) {
      kind = {
        id: this.kinds.length,
        source,
        isInput,
        fieldNames: Object.keys(source.fields),
        domains: Object.values(source.fields),
      };
      this.kinds.push(kind);
      this.kindsByName.set(source.name, kind);
    }
    return kind;
  }

  private checkName(source: ItemType | Relation, isRelation: boolean): void {
    const fields = Object.entries(source.fields).map(([name, domain]) => `${name}: ${domain.name}`);
    const signature = `${isRelation ? 'relation' : 'item'} { ${fields.join(', ')} }`;
    const known = this.signatures.get(source.name) ?? signature;
    if (known !== signature) throw new RuleError(`The name ${source.name} is both ${known} and ${signature}`);
    this.signatures.set(source.name, signature);
  }
}
