import type { Chart, Forest, Item, Table } from '@deduce/core';
import type { Stopwatch } from '@deduce/core/internal';
import { insideWeights, outsideWeights } from '@deduce/forest';
import { labelsOf } from './order.js';

/** How the weight of a sentence is shared out. Shares are expected counts: all are 0 where the total weight is. */
export interface Shares {
  /** The natural logarithm of the total weight. */
  inside(): number;
  /** Tells the share of each item that some derivation has. */
  items(add: (item: Item, share: number) => void): void;
  /** Tells the shares of the labels, in any number of parts. */
  labels(add: (label: number, share: number) => void): void;
}

/** Items between two looks at the limits. */
const STRIDE = 256;

export function sharesOfForest(forest: Forest, clock: Stopwatch): Shares {
  const { size, firstStep, firstAntecedent, antecedents, logWeight, label } = forest;
  let inside: Float64Array | undefined;
  let outside: Float64Array | undefined;
  const insides = (): Float64Array => {
    inside ??= insideWeights(clock.watched(forest));
    return inside;
  };
  /** Visits each node with the log of its outside weight over the total. */
  const eachNode = (visit: (node: number, context: number) => void): void => {
    const [total] = insides();
    outside ??= outsideWeights(clock.watched(forest), insides());
    for (let node = 0; node < size; node++) {
      if (node % STRIDE === 0) clock.check();
      visit(node, total === -Infinity ? total : outside[node] - total);
    }
  };
  return {
    inside: () => insides()[0] ?? -Infinity,
    items: (add) =>
      eachNode((node, context) => node > 0 && add(forest.item(node), Math.exp(context + insides()[node]))),
    labels(add) {
      const values = insides();
      eachNode((node, context) => {
        for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
          if (label[step] < 0) continue;
          let value = context + logWeight[step];
          for (let at = firstAntecedent[step]; at < firstAntecedent[step + 1]; at++) value += values[antecedents[at]];
          for (const each of labelsOf(forest, step)) add(each, Math.exp(value));
        }
      });
    },
  };
}

/** `tables` are those that the rules read. It is valid until the chart is released. */
export function sharesOfChart(chart: Chart, tables: () => readonly Table[], clock: Stopwatch): Shares {
  return {
    inside: () => chart.inside(),
    items(add) {
      let count = 0;
      for (const item of chart.items()) {
        if (++count % STRIDE === 0) clock.check();
        const share = chart.marginal(item);
        if (share > 0) add(item, share);
      }
    },
    labels(add) {
      for (const table of tables()) {
        const labels = labelsOfRows(table);
        if (labels.every((label) => label === undefined)) continue;
        const shares = chart.marginals(table.relation);
        for (const [row, label] of labels.entries()) if (label !== undefined) add(label, shares[row]);
      }
    },
  };
}

function labelsOfRows(table: Table): (number | undefined)[] {
  if (table.dense !== undefined || table.rows instanceof Int32Array) return [];
  return table.rows.map((row) => (row as { label?: number }).label);
}
