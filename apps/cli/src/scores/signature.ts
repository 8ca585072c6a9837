import { type Domain, position, type Relation, type Row, type RuleSet, type Table } from '@deduce/core';
import { inputsOf } from '@deduce/core/internal';
import { suggest } from '../errors.js';
import { usesLastValues } from './last-position.js';

/** What a rule set asks of its inputs. */
export class Signature {
  /** Those whose tables come with each input. */
  readonly relations: readonly Relation[];
  /** The names of the position domains, `position` first. */
  readonly positions: readonly string[];
  private readonly lastValues = new Map<Relation, boolean[] | undefined>();

  constructor(readonly ruleSet: RuleSet) {
    const { relations, positions } = inputsOf(ruleSet);
    this.relations = relations;
    this.positions = [position, ...positions].map(({ name }) => name);
  }

  get hasGoal(): boolean {
    return [this.ruleSet.goal].flat().length > 0;
  }

  /** The rule set's own tables whose rows show in derivations, since they have weights or labels. */
  get fixedTables(): Table[] {
    const used = inputsOf({ ...this.ruleSet, tables: [] }).relations.map(({ name }) => name);
    const counts = (row: Row): boolean =>
      ('logWeight' in row && row.logWeight !== undefined) || ('label' in row && row.label !== undefined);
    return (this.ruleSet.tables ?? []).filter(
      (table) =>
        used.includes(table.relation.name) && (table.dense || (Array.isArray(table.rows) && table.rows.some(counts))),
    );
  }

  get canBeMadeUp(): boolean {
    return this.relations.every(({ fields }) => Object.values(fields).every(({ kind }) => kind !== 'interned'));
  }

  /** Whether the length of an input matters. */
  get usesPositions(): boolean {
    const sources = [...this.relations, ...this.ruleSet.rules.map(({ derive }) => derive.type)];
    return sources.some(({ fields }) => Object.values(fields).some(({ name }) => name === position.name));
  }

  relation(name: string): Relation | undefined {
    return this.relations.find((relation) => relation.name === name);
  }

  /** The name of the first rule that reads a relation. */
  readerOf({ name }: Relation): string | undefined {
    const { rules, goal } = this.ruleSet;
    return rules.concat(goal).find(({ where }) => where.some((it) => it.kind === 'row' && it.relation.name === name))
      ?.name;
  }

  /** Why a table can't have this name. */
  unknownRelation(name: string): string {
    if (this.ruleSet.tables?.some(({ relation }) => relation.name === name))
      return `${name} has its table in the rule set already`;
    const names = this.relations.map((relation) => relation.name);
    return `unknown relation '${name}'. ${names.length > 0 ? suggest(name, names) : 'These rules take no table.'}`;
  }

  unknownDomain(name: string): string {
    return `unknown position domain '${name}'. ${suggest(name, this.positions)}`;
  }

  /** The size that the rule set gives a numbered domain. */
  sizeOf({ name }: Domain): number | undefined {
    return this.ruleSet.domains?.find(({ domain }) => domain.name === name)?.size;
  }

  /** Whether a derivation can use the last position in this field; undefined if that is not known. */
  usesLast(relation: Relation, field: number): boolean | undefined {
    if (!this.lastValues.has(relation)) this.lastValues.set(relation, usesLastValues(this.ruleSet, relation));
    return this.lastValues.get(relation)?.[field];
  }
}

export const isPosition = ({ kind }: Domain): boolean => kind === 'position';

/** As in `arc(head, dependent)`. */
export const declarationOf = ({ name, fields }: Relation): string => `${name}(${Object.keys(fields).join(', ')})`;
