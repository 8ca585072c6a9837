import { isFeatureGrammar } from '@deduce/features/internal';
import type { AgendaName } from '@deduce/parser';
import { type ChartKind, type Edits, FEATURES, ruleSetNamed } from '../rule-sets.js';

/** In seconds. */
export const timeLimits: readonly number[] = [2, 10, 60];
/** How far down the list of best parses one can page. */
export const MAX_RANK = 10_000;

/** All that decides a result. */
export interface Job {
  readonly grammar: string;
  /** For a rule set with no grammar: its tables in JSON, and the seed of those that are left out. */
  readonly scores: string;
  readonly seed: number;
  readonly sentence: string;
  /** Whether each character is a token. */
  readonly characters: boolean;
  readonly schema: string;
  /** Empty for the schema's own. */
  readonly agenda: AgendaName | '';
  readonly filters: readonly string[];
  readonly seconds: number;
  /** Only ever code that the person wrote or agreed to run. */
  readonly edits: Edits;
}

/** What else decides the content of a view. */
export interface ViewSettings {
  readonly view: string;
  /** Which of its variants the view shows, if it has several; empty for the usual one. A link can put any text here. */
  readonly variant: string;
  /** Whether the steps are only those of parses, and what they call the first position. */
  readonly successful: boolean;
  readonly positionsFrom: 0 | 1;
  /** The parse on show, from 1. */
  readonly rank: number;
}

/** The whole state of the page, which a link holds. */
export interface Settings extends Job, ViewSettings {
  /** The path of the rule set's file in the editor; empty for the grammar or the scores. */
  readonly file: string;
  readonly showsEditor: boolean;
  /** Empty for the schema's usual one. */
  readonly chart: ChartKind | '';
  /** The step on show, from 1. */
  readonly step: number;
  /** The number of the item that was clicked, or 0. */
  readonly item: number;
}

export type Update = (change: Partial<Settings>) => void;

export const blankSettings: Settings = {
  grammar: '',
  scores: '',
  seed: 1,
  sentence: '',
  characters: false,
  schema: 'cyk',
  agenda: '',
  filters: [],
  seconds: 10,
  edits: {},
  view: 'trees',
  variant: '',
  successful: false,
  positionsFrom: 0,
  file: '',
  showsEditor: true,
  chart: '',
  rank: 1,
  step: 1,
  item: 0,
};

const CHANGES_THE_DEDUCTION = [
  'grammar',
  'scores',
  'seed',
  'sentence',
  'characters',
  'schema',
  'agenda',
  'filters',
  'edits',
  'successful',
] as const;

/** A grammar that gains or loses its features takes the schema along. */
function schemaAfter({ grammar, schema }: Settings, next = grammar): string {
  if (next === grammar || isFeatureGrammar(next) === isFeatureGrammar(grammar)) return schema;
  return isFeatureGrammar(next) ? FEATURES : schema === FEATURES ? 'earley' : schema;
}

/** Applies a change. A new deduction is shown from its start. */
export function changed(settings: Settings, change: Partial<Settings>): Settings {
  const isNew = CHANGES_THE_DEDUCTION.some((key) => key in change && change[key] !== settings[key]);
  const variant = (change.view ?? settings.view) === settings.view ? settings.variant : '';
  const schema = schemaAfter(settings, change.grammar);
  return suited({ ...settings, schema, ...(isNew && { rank: 1, step: 1, item: 0 }), variant, ...change });
}

/** The orders that need no grammar. */
export const plainAgendas: readonly AgendaName[] = ['fifo', 'lifo'];

/** Puts the default for an agenda that the chosen rule set lacks. */
export function suited(settings: Settings): Settings {
  const { schema, agenda } = settings;
  return ruleSetNamed(schema).isScored
    ? { ...settings, agenda: plainAgendas.find((it) => it === agenda) ?? '' }
    : settings;
}
