import { type Table, table } from '@deduce/core';
import { quote } from '@deduce/grammar/internal';
import type { Automaton, Rejection } from '@deduce/parser';
import type { Intersectable } from '@deduce/parser/internal';
import { checkDemands } from './demands.js';
import { type Graph, graphOf, reached } from './graph.js';
import { type Arc, AutomatonError, type AutomatonInput, type Final } from './model.js';
import { arc, entry, epsilon, final, forAutomata } from './rules.js';

/** An arc whose token the grammar knows. */
interface Word extends Arc {
  readonly token: string;
  readonly terminal: number;
}

function checkState(state: number, what: string): void {
  if (!Number.isSafeInteger(state) || state < 0)
    throw new AutomatonError(`${what} must be a whole number, not ${String(state)}`);
}

/** A weight or a word that went astray must not pass for 1 or for ε. */
function checkFields(given: Arc | Final, what: string, states: readonly string[], others: readonly string[]): void {
  const fields: Readonly<Record<string, unknown>> = { ...given };
  for (const name of states) checkState(fields[name] as number, `${what}: ${name}`);
  const names = [...states, ...others];
  const stray = Object.keys(fields).find((name) => !names.includes(name));
  if (stray !== undefined) throw new AutomatonError(`${what}: "${stray}" is not one of ${names.join(', ')}`);
  const { logWeight = 0, token = '' } = fields;
  if (typeof token !== 'string') throw new AutomatonError(`${what}: token must be a string, or be left out for ε`);
  if (typeof logWeight !== 'number' || !(logWeight < Infinity))
    throw new AutomatonError(`${what}: logWeight must be a number below Infinity, not ${String(logWeight)}`);
}

function tablesOf({ arcs, finals }: Graph, words: readonly Word[], firstLabel: number): Table[] {
  const rows = words.map(({ from, terminal, to, logWeight = 0 }, at) => ({
    values: [from, terminal, to],
    logWeight,
    label: firstLabel + at,
  }));
  const empty = arcs.flatMap(({ from, to, token, logWeight = 0 }) =>
    token === undefined ? { values: [from, to], logWeight } : [],
  );
  const ends = finals.map(({ state, logWeight = 0 }) => ({ values: [state], logWeight }));
  const entries = new Set([0].concat(words.map(({ to }) => to)));
  return [table(arc, rows), table(epsilon, empty), table(final, ends), table(entry, Int32Array.from(entries))];
}

/** Why the arcs that can be read make no whole path, if they don't. */
function rejectionOf({ arcs, finals }: Graph, words: readonly Word[]): Rejection | undefined {
  if (finals.length === 0) return { kind: 'no-parse', message: 'no path leads from the start to a final state' };
  const passable = reached([0], arcs.filter(({ token }) => token === undefined).concat(words), 'to');
  if (finals.some(({ state }) => passable.has(state))) return undefined;
  const blocking = arcs.filter(({ from, to }) => passable.has(from) && !passable.has(to));
  const { token = '' } = blocking.reduce((furthest, each) => (each.from > furthest.from ? each : furthest));
  return { kind: 'unknown-word', message: `every path has an unknown word, such as ${quote(token)}` };
}

/** A weighted automaton, which any parser's `parse` takes in place of a sentence. It may have ε-arcs and cycles. */
export function makeAutomaton(input: AutomatonInput): Automaton {
  const { start = 0, arcs, finals } = input ?? {};
  if (!Array.isArray(arcs) || !Array.isArray(finals))
    throw new AutomatonError('An automaton needs the arrays arcs and finals');
  checkState(start, 'start');
  for (const [at, each] of arcs.entries()) checkFields(each, `arcs[${at}]`, ['from', 'to'], ['token', 'logWeight']);
  const ends = finals.map((each): Final => (typeof each === 'number' ? { state: each } : each));
  const seen = new Set<number>();
  for (const [at, each] of ends.entries()) {
    checkFields(each, `finals[${at}]`, ['state'], ['logWeight']);
    if (seen.has(each.state)) throw new AutomatonError(`finals[${at}]: state ${each.state} is final already`);
    seen.add(each.state);
  }
  const exists = ({ logWeight }: Arc | Final): boolean => logWeight !== -Infinity;
  const graph = graphOf(start, arcs.filter(exists), ends.filter(exists));
  const form = {
    hasCycle: graph.maxLength === Infinity,
    hasEpsilon: graph.arcs.some(({ token }) => token === undefined),
  };
  const automaton: Intersectable = {
    states: graph.states,
    maxLength: graph.maxLength,
    intersect(terminalOf, firstLabel) {
      const words = graph.arcs.flatMap(({ from, to, token, logWeight }): Word[] => {
        const terminal = token === undefined ? -1 : terminalOf(token);
        return token === undefined || terminal < 0 ? [] : [{ from, to, token, logWeight, terminal }];
      });
      return {
        form: JSON.stringify(form),
        tables: tablesOf(graph, words, firstLabel),
        words,
        adapt(rules, schema, isLiteral) {
          checkDemands(rules, schema, isLiteral, form.hasCycle);
          return forAutomata(rules, form);
        },
        rejection: () => rejectionOf(graph, words),
      };
    },
  };
  return automaton;
}
