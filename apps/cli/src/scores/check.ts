import { type Input, position, type Relation, randomInput, type Table, table } from '@deduce/core';
import { isWidth } from '@deduce/render/internal';
import { hasName } from '../errors.js';
import { shapeText } from '../numpy/npy.js';
import { plural } from '../output.js';
import { readJsonInput } from './json.js';
import { declarationOf, isPosition, type Signature } from './signature.js';
import { BadInput, type DenseData, type InputData, type InputTask, isPresent } from './task.js';

/** An input that fits its rule set. */
export interface CheckedInput {
  readonly input: Input & { readonly length: number; readonly tables: readonly Table[] };
  /** These two go by the position domain's name. Each has a length, but need not have tokens. */
  readonly lengths: InputData['lengths'];
  readonly tokens: InputData['tokens'];
  /** The tables as they were given, by relation: with their padding, and with the rows that are left out. */
  readonly given: InputData['tables'];
}

/** A length takes memory even where the tables are small. */
export const MAX_LENGTH = 10_000_000;

type Warn = (message: string) => void;

/** Reads a task's input, or throws a `BadInput`. */
export function checkInput({ content }: InputTask, signature: Signature, warn: Warn): CheckedInput {
  if ('fault' in content) throw new BadInput(content.fault);
  if ('data' in content) return checked(content.data, new Map(), signature, warn);
  if ('json' in content) return checked(readJsonInput(content.json, signature), content.lengths, signature, warn);
  const { lengths, seed } = content;
  const length = lengths.get(position.name) ?? 0;
  const { tables = [], ...input } = randomInput(signature.ruleSet, {
    length,
    lengths: Object.fromEntries(lengths),
    seed,
  });
  return { input: { ...input, length, tables }, lengths, tokens: new Map(), given: new Map() };
}

/** The engine refuses a row that is outside its domain, for one, with a `RuleError`. */
export const isBadInput = (error: unknown): error is Error => error instanceof BadInput || hasName(error, 'RuleError');

/** The tokens of a position domain, or `w1 w2 …` if the input has none. */
export function tokensOf({ tokens, lengths }: CheckedInput, domain = position.name): readonly string[] {
  const letter = domain === position.name ? 'w' : domain[0];
  return tokens.get(domain) ?? Array.from({ length: lengths.get(domain) ?? 0 }, (_, at) => `${letter}${at + 1}`);
}

function checked(data: InputData, defaults: InputData['lengths'], signature: Signature, warn: Warn): CheckedInput {
  const stray = [...data.lengths.keys(), ...data.tokens.keys()].find((name) => !signature.positions.includes(name));
  if (stray !== undefined) throw new BadInput(signature.unknownDomain(stray));
  const tables = signature.relations.map((relation) => {
    const rows = data.tables.get(relation.name);
    if (rows === undefined) {
      const reader = `the rule ${signature.readerOf(relation)} reads it`;
      throw new BadInput(`it has no table of ${relation.name}; expected one in "tables", since ${reader}`);
    }
    if ('shape' in rows) checkAxes(relation, rows);
    return table(relation, 'shape' in rows ? rows : rows.filter(isPresent));
  });
  const lengths = new Map(
    signature.positions.map((domain) => {
      const tokens = data.tokens.get(domain);
      const length =
        data.lengths.get(domain) ??
        tokens?.length ??
        defaults.get(domain) ??
        impliedLength(domain, tables, signature, warn);
      const of = domain === position.name ? '' : ` of ${domain}`;
      if (length > MAX_LENGTH) throw new BadInput(`its length${of} is ${length}; expected ${MAX_LENGTH} at most`);
      if (tokens === undefined || tokens.length === length) return [domain, length];
      throw new BadInput(`it has ${plural(tokens.length, 'token')}${of}; expected ${length}, its length`);
    }),
  );
  const sizes = new Map<string, number>();
  for (const { relation, dense } of tables) if (dense) checkShape(relation, dense.shape, lengths, sizes, signature);
  const { [position.name]: length, ...others } = Object.fromEntries(lengths);
  return { input: { length, lengths: others, tables }, lengths, tokens: data.tokens, given: data.tables };
}

/** The longest axis of a domain's positions, less one. */
function impliedLength(domain: string, tables: readonly Table[], signature: Signature, warn: Warn): number {
  const axes = tables.flatMap(({ relation, dense }) =>
    Object.values(relation.fields).flatMap(({ name }, field) =>
      name === domain ? [{ relation, field, size: dense?.shape[field] }] : [],
    ),
  );
  const sizes = axes.flatMap(({ size }) => size ?? []);
  if (sizes.length === 0) {
    if (domain === position.name && !signature.usesPositions) return 0;
    throw new BadInput(
      domain === position.name
        ? 'it has no length; expected "length" or "tokens"'
        : `it has no length of ${domain}; expected one in "lengths"`,
    );
  }
  const longest = Math.max(1, ...sizes);
  if (axes.every(({ relation, field, size }) => size !== longest || signature.usesLast(relation, field) === false)) {
    const unread = `so the rules never read position ${longest - 1} of ${axes[0].relation.name}`;
    warn(`the length is taken as ${longest - 1}, ${unread}. If there are ${longest} tokens, give the length`);
  }
  return longest - 1;
}

function checkAxes(relation: Relation, { shape }: DenseData): void {
  const fields = Object.keys(relation.fields);
  if (shape.length !== fields.length) {
    throw new BadInput(
      `${relation.name} has the shape ${shapeText(shape)}; expected an axis for each field of ${declarationOf(relation)}`,
    );
  }
  if (shape.includes(0) && shape.some((size) => size > MAX_LENGTH)) {
    throw new BadInput(`${relation.name} has the shape ${shapeText(shape)}; expected no axis above ${MAX_LENGTH}`);
  }
}

/** `sizes` has the size that an earlier table gave each numbered domain. */
function checkShape(
  relation: Relation,
  shape: readonly number[],
  lengths: InputData['lengths'],
  sizes: Map<string, number>,
  signature: Signature,
): void {
  const domains = Object.values(relation.fields);
  const expected = domains.map((domain, field) => {
    const size = shape[field];
    // Lists within an empty one have no size to go by.
    const isUnknown = size === 0 && shape.slice(0, field).includes(0);
    if (isPosition(domain)) {
      const length = lengths.get(domain.name) as number;
      const mayBeShort = (size === length || isUnknown) && (length === 0 || !signature.usesLast(relation, field));
      return mayBeShort || (size <= length && isWidth(signature.ruleSet, relation, field)) ? size : length + 1;
    }
    if (isUnknown) return size;
    sizes.set(domain.name, signature.sizeOf(domain) ?? sizes.get(domain.name) ?? size);
    return sizes.get(domain.name);
  });
  if (expected.every((size, field) => size === shape[field])) return;
  const used = [...lengths].filter(([name]) => domains.some((domain) => domain.name === name));
  const reason = used
    .map(([name, length]) => `${name === position.name ? 'positions' : name} from 0 to ${length}`)
    .join(' and ');
  throw new BadInput(
    `${relation.name} has the shape ${shapeText(shape)}; expected ${shapeText(expected)}${reason && `, for ${reason}`}`,
  );
}
