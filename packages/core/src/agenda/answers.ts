import type { Sums } from '../chart.js';
import { bestProofs } from '../derivations/best-proofs.js';
import { bestThrough } from '../derivations/best-through.js';
import { countProofs } from '../derivations/count.js';
import { entropyOf } from '../derivations/entropy.js';
import type { ChartDerivation } from '../derivations/forest.js';
import { stepValue, type Watched } from '../derivations/hypergraph.js';
import { insideWeights } from '../derivations/inside.js';
import { outsideWeights } from '../derivations/outside.js';
import type { Proof } from '../derivations/proof.js';
import { sampleProofs } from '../derivations/sample.js';
import { ForestGraph } from '../derivations/step-graph.js';
import { viterbi } from '../derivations/viterbi.js';
import { DivergenceError } from '../errors.js';
import type { Item, ItemType } from '../language/item.js';
import type { Relation } from '../language/relation.js';
import { placeCount, placeOfRow } from '../program/rows.js';
import { type LoggedForest, loggedDerivation } from './logged.js';

const keyOf = ({ type, fields }: Item): string => JSON.stringify([type.name, ...Object.values(fields)]);

/** A chart as its answers see it. An item is the number of its record. */
export interface Records {
  /** The goal, if it was derived. */
  readonly goals: readonly number[];
  /** The items of a type, or all. */
  items(type?: ItemType): number[];
  itemOf(id: number): Item;
  /** The forest below some items, which are its first nodes. */
  below(ids: readonly number[]): LoggedForest;
}

/** Answers a chart's questions from its forest, and keeps what it works out. It is dropped when the chart changes. */
export class ForestAnswers implements Sums {
  private logged: LoggedForest | undefined;
  private insides: Float64Array | undefined;
  private expectations: Float64Array | undefined;
  private nodes: Map<string, number> | undefined;
  private ids: Map<string, number> | undefined;
  private bestWeights: Map<number, number> | undefined;
  /** By type, and then by key. A sum is missing if another one of the type diverges. */
  private readonly itemSums = new Map<string, Map<string, { id: number; inside: number | undefined }>>();

  constructor(private readonly records: Records) {}

  inside(item?: Item): number {
    if (item === undefined) return this.inner[0] ?? -Infinity;
    const sums = this.itemSums.get(item.type.name) ?? this.sumTogether(item.type);
    this.itemSums.set(item.type.name, sums);
    const found = sums.get(keyOf(item));
    if (found === undefined) return -Infinity;
    found.inside ??= insideWeights(this.records.below([found.id]).forest)[0];
    return found.inside;
  }

  /** Finds an item by its values, since it may have been read from another chart. */
  idOf(item: Item): number | undefined {
    this.ids ??= new Map(this.records.items().map((id) => [keyOf(this.records.itemOf(id)), id]));
    return this.ids.get(keyOf(item));
  }

  logWeight(id: number): number {
    if (this.bestWeights === undefined) {
      const ids = this.records.items();
      const { forest } = this.records.below(ids);
      const { values } = viterbi(forest, forest.logWeight);
      this.bestWeights = new Map(ids.map((each, node) => [each, values[node]]));
    }
    return this.bestWeights.get(id) as number;
  }

  count(): bigint | 'infinite' {
    return countProofs(this.forest);
  }

  entropy(): number {
    return entropyOf(new ForestGraph(this.forest), this.inner, this.expected);
  }

  marginal(item: Item): number {
    this.nodes ??= new Map(Array.from(this.expected, (_, node) => [keyOf(this.forest.item(node)), node]));
    return this.expected[this.nodes.get(keyOf(item)) ?? -1] ?? 0;
  }

  marginals(relation: Relation): Float64Array {
    const { forest, inner, expected } = this;
    return this.byRow(relation, 0, (answers, visit) => {
      for (let node = 0; node < forest.size; node++) {
        for (let step = forest.firstStep[node]; expected[node] > 0 && step < forest.firstStep[node + 1]; step++) {
          const share = expected[node] * Math.exp(stepValue(forest, step, forest.logWeight, inner) - inner[node]);
          visit(step, (place) => {
            answers[place] += share;
          });
        }
      }
    });
  }

  maxMarginals(relation: Relation): Float64Array {
    const { forest } = this;
    return this.byRow(relation, -Infinity, (answers, visit) => {
      bestThrough(new ForestGraph(forest), viterbi(forest, forest.logWeight).values, (step, logWeight) => {
        visit(step, (place) => {
          if (logWeight > answers[place]) answers[place] = logWeight;
        });
      });
    });
  }

  ranked(): Generator<ChartDerivation> {
    return derivationsOf(this.whole, bestProofs(this.forest));
  }

  samples(seed: number): Generator<ChartDerivation> {
    return derivationsOf(this.whole, sampleProofs(this.forest, seed));
  }

  private get whole(): LoggedForest {
    this.logged ??= this.records.below(this.records.goals);
    return this.logged;
  }

  private get forest(): Watched {
    return this.whole.forest;
  }

  /** The items of one type share most of their forests. */
  private sumTogether(type: ItemType): Map<string, { id: number; inside: number | undefined }> {
    const { records } = this;
    const ids = records.items(type);
    let sums: Float64Array | undefined;
    try {
      sums = insideWeights(records.below(ids).forest);
    } catch (error) {
      if (!(error instanceof DivergenceError)) throw error;
    }
    return new Map(ids.map((id, node) => [keyOf(records.itemOf(id)), { id, inside: sums?.[node] }]));
  }

  private get inner(): Float64Array {
    this.insides ??= insideWeights(this.forest);
    return this.insides;
  }

  /** How often a derivation drawn by weight has each node. */
  private get expected(): Float64Array {
    const { inner } = this;
    this.expectations ??=
      this.inside() === -Infinity
        ? new Float64Array(inner.length)
        : outsideWeights(this.forest, inner).map((outside, node) => Math.exp(inner[node] - inner[0] + outside));
    return this.expectations;
  }

  /** Makes an array for a relation's rows, and has it filled through the places of the rows of each step. */
  private byRow(
    relation: Relation,
    initial: number,
    fill: (answers: Float64Array, visit: (step: number, use: (place: number) => void) => void) => void,
  ): Float64Array {
    const { log, rowsPerStep, rowNumbers } = this.whole.rows;
    const tables = log.tablesOf(relation);
    const lowest = tables[0]?.first ?? 0;
    const last = tables.at(-1);
    const places = new Int32Array(last ? last.first + last.rows.count - lowest : 0).fill(-1);
    let size = 0;
    for (const { rows, first } of tables) {
      for (let row = 0; row < rows.count; row++) places[first + row - lowest] = size + placeOfRow(rows, row);
      size += placeCount(rows);
    }
    const answers = new Float64Array(size).fill(initial);
    fill(answers, (step, use) => {
      if ((step & 0x3fff) === 0x3fff) this.forest.checkLimits?.();
      for (let at = step * rowsPerStep; at < (step + 1) * rowsPerStep; at++) {
        if (places[rowNumbers[at] - lowest] >= 0) use(places[rowNumbers[at] - lowest]);
      }
    });
    return answers;
  }
}

function* derivationsOf({ forest, rows }: LoggedForest, proofs: Iterable<Proof>): Generator<ChartDerivation> {
  const { log, rowsPerStep, rowNumbers: all } = rows;
  for (const { logWeight, steps } of proofs) {
    const rowNumbers = new Int32Array(steps.length * rowsPerStep).map(
      (_, at) => all[steps[Math.floor(at / rowsPerStep)] * rowsPerStep + (at % rowsPerStep)],
    );
    const [rule, label] = [forest.rule, forest.label].map((column) => steps.map((step) => column[step]));
    yield loggedDerivation(logWeight, rule, label, { log, rowsPerStep, rowNumbers });
  }
}
