import type { Relation, RuleSet } from '@deduce/core';
import { marginalsToSvg, type RowsOptions, rowsToLatex, rowsToSvg } from '@deduce/render';
import { marginalsToLatex, svgDocument } from '@deduce/render/internal';
import type { Found } from './findings.js';
import type { RunFlags } from './job.js';
import { drawingOptions, type Formatter } from './outcome.js';

const PAINTERS = {
  svg: { rows: rowsToSvg, marginals: marginalsToSvg, join: svgDocument },
  latex: {
    rows: rowsToLatex,
    marginals: marginalsToLatex,
    join: (parts: string[]) => parts.join('\n\n\\bigskip\n'),
  },
};

/** A picture for each derivation. The marginals go under the first, with its rows marked. */
export function pictureFormatter(ruleSet: RuleSet, format: keyof typeof PAINTERS, flags: RunFlags): Formatter {
  const { rows, marginals, join } = PAINTERS[format];
  return ({ checked, findings }) => {
    if (checked === undefined || findings.error) return { parts: [] };
    const optionsFor = (relation: Relation, style = flags.style): RowsOptions =>
      drawingOptions(ruleSet, relation, checked, style);
    const figures = (found: Found): string[] =>
      [...found.rows]
        .filter(([, used], at) => at === 0 || used.length > 0)
        .map(([relation, used]) =>
          rows(used, { ...optionsFor(relation), caption: found.rows.size > 1 ? relation.name : undefined }),
        );
    const derivations = [...(findings.best ?? []), ...(findings.samples ?? [])];
    const maps = (findings.marginals ?? []).map(({ table, values }, _, all) =>
      marginals(table, values, {
        ...optionsFor(table.relation),
        caption: all.length > 1 ? table.relation.name : undefined,
        marked: derivations[0]?.rows.get(table.relation),
      }),
    );
    const [first = [], ...others] = derivations.map(figures);
    return { parts: [[...first, ...maps], ...others].filter(({ length }) => length > 0).map(join) };
  };
}
