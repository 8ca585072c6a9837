import type { Forest } from '@deduce/core';

/** How to draw a forest. */
export interface ForestOptions {
  /** The text of a step, such as its rule's name; '' draws a dot. Default: its weight, unless that is 1. */
  readonly stepLabel?: (step: number) => string;
}

/** An item or a step. */
export interface Vertex {
  readonly id: string;
  readonly kind: 'goal' | 'item' | 'step';
  readonly label: string;
}

/** A link from an item to one of its steps, or from a step to an antecedent, numbered if there are several. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly kind: 'step' | 'antecedent';
  readonly label: string;
}

/** A forest as an ordinary graph. An item's only step is left out if it has neither an antecedent nor a label. */
export function forestGraph(forest: Forest, options: ForestOptions): { vertices: Vertex[]; links: Link[] } {
  const { size, firstStep, firstAntecedent, antecedents, logWeight } = forest;
  const { stepLabel = (step: number): string => weightLabel(logWeight[step]) } = options;
  const vertices: Vertex[] = [];
  const links: Link[] = [];
  for (let node = 0; node < size; node++) {
    vertices.push({ id: `n${node}`, kind: node === 0 ? 'goal' : 'item', label: forest.item(node).toString() });
    for (let step = firstStep[node]; step < firstStep[node + 1]; step++) {
      const label = stepLabel(step);
      const arity = firstAntecedent[step + 1] - firstAntecedent[step];
      if (arity === 0 && label === '' && firstStep[node + 1] - firstStep[node] === 1) continue;
      vertices.push({ id: `s${step}`, kind: 'step', label });
      links.push({ from: `n${node}`, to: `s${step}`, kind: 'step', label: '' });
      for (let i = 0; i < arity; i++) {
        const to = `n${antecedents[firstAntecedent[step] + i]}`;
        links.push({ from: `s${step}`, to, kind: 'antecedent', label: arity > 1 ? `${i + 1}` : '' });
      }
    }
  }
  return { vertices, links };
}

function weightLabel(logWeight: number): string {
  return logWeight === 0 ? '' : `${Number(Math.exp(logWeight).toPrecision(3))}`;
}
