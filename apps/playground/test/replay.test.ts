import { cykSchema } from '@deduce/cyk';
import { earleySchema } from '@deduce/earley';
import { readGrammar } from '@deduce/grammar-io';
import { agendaNames, createParser } from '@deduce/parser';
import { describe, expect, it } from 'vitest';
import { originOf, recordReplay, standingAt } from '../src/replay.js';

const catalan = createParser(cykSchema, readGrammar("S -> S S | 'a'"));

describe('a replay', () => {
  it.each(agendaNames)('stands at each moment as a run that stopped there, with the agenda %s', (agenda) => {
    const { replay, events } = recordReplay(catalan, 'a a a a', { agenda });
    const takes = events.filter(({ kind }) => kind === 'take').map(({ number }) => number);
    const waiting = new Set();
    events.forEach(({ kind, number }, time) => {
      if (kind === 'new') waiting.add(number);
      if (kind === 'take') waiting.delete(number);
      expect(standingAt(replay, time).agenda).toEqual(takes.filter((it) => waiting.has(it)));
    });
    expect(standingAt(replay, events.length - 1)).toEqual({ derived: 10, agenda: [], dropped: [] });
  });

  it('keeps every derivation of an item, as plain data', () => {
    const { replay, rules } = recordReplay(catalan, 'a a a');
    expect(structuredClone(replay)).toEqual(replay);
    expect(replay.items.map(({ derived }) => derived.length)).toEqual([1, 1, 1, 1, 1, 2]);
    expect(originOf(replay, 6)).toMatchObject({ text: '[S, 0, 3]', ranges: [[0, 3]] });
    expect(replay.moments.at(-1)).toMatchObject({ kind: 'goal', text: 'accept', ranges: [[0, 3]] });
    expect(rules[originOf(replay, 6).rule].name).toBe('Complete');
  });

  it('is cut short by a limit, and leaves what was never taken on the agenda', () => {
    const { replay } = recordReplay(catalan, 'a a a a', { maxMoments: 3 });
    expect(replay.cutShort).toBe('the record is full');
    expect(standingAt(replay, 2).agenda).toEqual([1, 2, 3]);
    expect(recordReplay(catalan, 'a a a a', { maxItems: 6 }).replay.cutShort).toMatch(/item/);
    expect(recordReplay(catalan, 'a a a a').replay.cutShort).toBeUndefined();
  });

  it('names the filters that drop each item', () => {
    const parser = createParser(earleySchema, readGrammar("S -> 'a' 'b' | 'a' 'b' 'b' | 'b' 'a'"));
    const { replay } = recordReplay(parser, 'a b', { filters: ['length', 'left-corner'] });
    const dropped = standingAt(replay, Infinity).dropped.map((time) => replay.moments[time]);
    expect(dropped.map(({ text, droppedBy }) => [text.replaceAll("'", ''), droppedBy]).sort()).toEqual([
      ['[S → • a b b, 0, 0]', ['length']],
      ['[S → • b a, 0, 0]', ['left-corner']],
    ]);
  });
});
