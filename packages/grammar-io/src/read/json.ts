import type { Element, Production } from '@deduce/grammar';
import { type Draft, type Source, showSome } from '../source.js';
import { MAX_FAN_OUT } from './mcfg.js';

export const JSON_FORMAT = 'deduce-grammar';
/** Version 2 added patterns, characters and precedence. */
const JSON_VERSION = 2;

const isString = (value: unknown): value is string => typeof value === 'string';
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isStrings = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
const isIndex = (value: unknown, size: number): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < size;

/** Reads our JSON format. Faults in its structure are named by their path, since the whole may be one line. */
export function readJson(source: Source): Draft {
  const refuse: (cause: string) => never = (cause) => source.reject(cause);
  const data = parseJson(source);
  if (!isRecord(data) || data.format !== JSON_FORMAT)
    refuse(`this JSON is not a grammar: it lacks "format": "${JSON_FORMAT}"`);
  const { format, version, start, notation, settings, helpers, productions, ...more } = data;
  if (typeof version === 'number' && version > JSON_VERSION) {
    refuse(
      `the grammar is in version ${version} of the JSON format, and this release reads up to version ${JSON_VERSION}: upgrade Deduce`,
    );
  }
  if (version !== 1 && version !== JSON_VERSION) refuse(`"version" must be 1 or ${JSON_VERSION}`);
  const { patterns, characters, precedence, ...unknown } = more;
  const others = version === 1 ? more : unknown;
  if (start !== undefined && !isString(start)) refuse('"start" must be a string');
  if (notation !== 'cfg' && notation !== 'lcfrs') refuse('"notation" must be "cfg" or "lcfrs"');
  if (settings !== undefined && !(isRecord(settings) && Object.values(settings).every(isString))) {
    refuse('"settings" must be an object of strings');
  }
  if (helpers !== undefined && !isStrings(helpers)) refuse('"helpers" must be an array of strings');
  if (Object.keys(others).length > 0)
    source.warn(undefined, `unknown keys are passed over: ${showSome(Object.keys(others))}`);
  if (!Array.isArray(productions)) refuse('"productions" must be an array');
  const read = productions.map((production, i) =>
    readProduction(production, version, (cause) => refuse(`productions[${i}]${cause}`)),
  );
  if (notation === 'cfg' && read.some(({ args }) => args.length > 1)) {
    refuse('"notation" is "cfg", but a production has several arguments');
  }
  const padded = read.flatMap(({ lhs, args }) => [lhs, args].flat(3)).filter((it) => isString(it) && it !== it.trim());
  const declared = version === 1 ? {} : readDeclarations({ patterns, characters, precedence }, refuse);
  if (padded.length > 0 && !declared.characters && !declared.patterns)
    source.warn(undefined, `white space is part of the names ${showSome(new Set(padded as string[]))}`);
  return { start, notation, settings: settings as Draft['settings'], helpers, productions: read, ...declared };
}

function readDeclarations(data: Record<string, unknown>, refuse: (cause: string) => never): Partial<Draft> {
  const isListOf = (
    list: unknown,
    keys: readonly string[],
    isValid: (it: Record<string, unknown>) => boolean,
  ): boolean =>
    list === undefined ||
    (Array.isArray(list) &&
      list.every((it) => isRecord(it) && Object.keys(it).every((key) => keys.includes(key)) && isValid(it)));
  if (
    !isListOf(data.patterns, ['name', 'pattern', 'flags'], (it) => 'pattern' in it && Object.values(it).every(isString))
  )
    refuse('"patterns" must be an array of objects with a "pattern", and perhaps a "name" and "flags", all strings');
  const isLevel = ({ associativity, terminals }: Record<string, unknown>): boolean =>
    ['left', 'right', 'nonassoc', 'precedence'].includes(associativity as string) &&
    isStrings(terminals) &&
    terminals.length > 0;
  if (!isListOf(data.precedence, ['associativity', 'terminals'], isLevel))
    refuse('"precedence" must be an array of objects with "terminals", and an "associativity" such as "left"');
  if (data.characters !== undefined && typeof data.characters !== 'boolean')
    refuse('"characters" must be true or false');
  return data;
}

function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const { message } = error as Error;
    const cause = `invalid JSON: ${message.replace(/ in JSON at position.*|, .* is not valid JSON/s, '')}`;
    const position = /at position (\d+)/.exec(message)?.[1];
    if (position !== undefined) source.refuse(Number(position), cause);
    return source.reject(cause);
  }
}

function readProduction(data: unknown, version: unknown, refuse: (cause: string) => never): Production {
  if (!isRecord(data)) refuse(' must be an object');
  const { lhs, rhs, args, weight = 1, variableNames, precedence, rewritten, ...others } = data;
  if (precedence !== undefined && (version === 1 || !isString(precedence)))
    refuse('.precedence must be a string, in version 2');
  if (rewritten !== undefined && (version === 1 || rewritten !== true)) refuse('.rewritten must be true, in version 2');
  for (const key of Object.keys(others)) refuse(` has the unknown key ${JSON.stringify(key)}`);
  if (!isString(lhs)) refuse('.lhs must be a string');
  if (!isStrings(rhs)) refuse('.rhs must be an array of strings');
  if (typeof weight !== 'number' || weight < 0 || !Number.isFinite(weight))
    refuse('.weight must be a number, 0 or more');
  if (!Array.isArray(args) || !args.every(Array.isArray)) refuse('.args must be an array of arrays');
  const readElement = (item: unknown): Element => {
    if (isString(item)) return item;
    if (!Array.isArray(item) || item.length !== 2 || !isIndex(item[0], rhs.length) || !isIndex(item[1], MAX_FAN_OUT)) {
      refuse('.args must hold words and [child, component] pairs, with children counted from 0');
    }
    return { child: item[0], component: item[1] };
  };
  const production = {
    lhs,
    rhs,
    args: args.map((arg) => arg.map(readElement)),
    weight,
    ...(precedence !== undefined && { precedence }),
    ...(rewritten && { rewritten }),
  };
  if (variableNames === undefined) return production;
  if (!Array.isArray(variableNames) || variableNames.length !== rhs.length || !variableNames.every(isStrings)) {
    refuse('.variableNames must hold an array of strings for each child');
  }
  return { ...production, variableNames };
}
