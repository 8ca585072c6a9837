import { type Domain, type Input, type Row, type RuleSet, randomInput, type Table, table } from '@deduce/core';
import { inputsOf } from '@deduce/core/internal';

/** How many draws to try of a relation with a `unique` field, which can't have all its rows at once. */
const DRAWS = 8;

const valuesOf = (row: Row): readonly unknown[] =>
  'values' in row && Array.isArray(row.values) ? row.values : (row as unknown[]);

/** A table's rows, also where they are packed. */
function rowsOf({ relation, rows }: Table): readonly Row[] {
  if (!(rows instanceof Int32Array)) return rows;
  const width = Object.keys(relation.fields).length;
  return Array.from({ length: rows.length / width }, (_, at) => [...rows.subarray(at * width, (at + 1) * width)]);
}

/** One more than the greatest value that the rules, or the rule set's tables, name in each numbered domain. */
function neededSizes({ rules, goal = [], tables = [], domains = [] }: RuleSet): Map<string, number> {
  const sizes = new Map(domains.map(({ domain, size }) => [domain.name, size]));
  const note = (fields: Readonly<Record<string, Domain>>, values: readonly unknown[]): void => {
    for (const [at, { name, kind }] of Object.values(fields).entries()) {
      const value = values[at];
      if (kind === 'numbered')
        sizes.set(name, Math.max(sizes.get(name) ?? 2, typeof value === 'number' ? value + 1 : 0));
    }
  };
  for (const { from, given, where, derive } of rules.concat(goal)) {
    for (const { type, args } of [...from, ...given, derive]) note(type.fields, args);
    for (const it of where) if (it.kind === 'row') note(it.relation.fields, it.args);
  }
  for (const it of tables) for (const row of rowsOf(it)) note(it.relation.fields, valuesOf(row));
  return sizes;
}

/** Every list of `count` lengths, by their greatest and then by their sum. */
function lengthLists(count: number, maxLength: number): number[][] {
  let lists: number[][] = [[]];
  const lengths = [...Array(maxLength + 1).keys()];
  for (let at = 0; at < count; at++) lists = lists.flatMap((list) => lengths.map((length) => [...list, length]));
  const sum = (list: number[]): number => list.reduce((a, b) => a + b);
  return lists.sort((a, b) => Math.max(...a) - Math.max(...b) || sum(a) - sum(b));
}

/**
 * Inputs for several rule sets at once, the shortest first, in which each relation has every row. Labels multiply the
 * derivations, so each length is tried with one value of each numbered domain, then two, and only then all.
 */
export function* smallInputs(ruleSets: readonly RuleSet[], maxLength: number): Generator<Input> {
  const relations = ruleSets.flatMap((it) => inputsOf(it).relations);
  const joint: RuleSet = {
    rules: ruleSets.flatMap(({ rules, goal = [] }) => rules.concat(goal)),
    goal: [],
    tables: ruleSets
      .flatMap(({ tables = [] }) => tables)
      .filter((it) => !relations.some(({ name }) => name === it.relation.name)),
    domains: ruleSets.flatMap(({ domains = [] }) => domains),
  };
  const { positions } = inputsOf(joint);
  const fields = relations.flatMap((it) => Object.values(it.fields));
  const needed = neededSizes(joint);
  const most = Math.max(0, ...fields.map(({ name, kind }) => (kind === 'numbered' ? (needed.get(name) as number) : 0)));
  const hasPositions =
    ruleSets.some(({ rules }) =>
      rules.some(({ derive }) => Object.values(derive.type.fields).some(({ kind }) => kind === 'position')),
    ) || fields.some(({ kind }) => kind === 'position');
  // Where nothing has a length, such as in a graph, the domains grow in its place.
  const few = Array.from({ length: most === 0 ? 1 : hasPositions ? 2 : maxLength }, (_, at) => at + 1);
  const sizes = most > few.length ? [...few, most] : few;
  const draws = relations.some(({ unique }) => unique !== undefined) ? DRAWS : 1;

  const lists = lengthLists(1 + positions.length, hasPositions ? maxLength : 0);
  // Whether the empty input has a structure is a convention, and would hide each real difference.
  if (ruleSets.length > 1 && lists.length > 1) lists.shift();

  for (const [length, ...others] of lists) {
    const lengths = Object.fromEntries(positions.map(({ name }, at) => [name, others[at]]));
    for (const size of sizes) {
      const domains = fields
        .filter(({ kind }) => kind === 'numbered')
        .map((domain) => ({
          domain: domain as Domain<number>,
          size: Math.min(size, joint.domains?.find((it) => it.domain.name === domain.name)?.size ?? size),
          print: String,
        }));
      for (let seed = 1; seed <= draws; seed++) yield randomInput({ ...joint, domains }, { length, lengths, seed });
    }
  }
}

/** Only rows with a weight or a label are part of a step, and each row of an input is to count. */
export function withWeights(input: Input): Input {
  const weighted = (it: Table): Table => {
    const rows = rowsOf(it);
    if (rows.some((row) => !Array.isArray(row))) return it;
    const distinct = new Map(rows.map((row) => [JSON.stringify(row), { values: valuesOf(row), logWeight: 0 }]));
    return table(it.relation, distinct.values());
  };
  return { ...input, tables: input.tables?.map(weighted) };
}
