import type { Rule } from '@deduce/core';
import { latexDocument, ruleToLatex, ruleToText } from '@deduce/render';
import type { ViewMaker } from './maker.js';

const MAX_RULES = 200;

export interface TypesetRule {
  readonly name: string;
  readonly latex: string;
  /** Its width in characters. */
  readonly width: number;
  /** Whether its side conditions go under it, or are too many to stand beside its fraction. */
  readonly isTall: boolean;
}

export interface TypesetRules {
  readonly list: readonly TypesetRule[];
  /** How many there are, which may be more than are listed. */
  readonly total: number;
  readonly latex: string;
}

/** Side conditions that share a line of text are typeset one above the other. */
function widthOf(line: string): number {
  const [bar, conditions = ''] = line.split(/(?<=─) {2}/);
  return bar.length + Math.max(...conditions.split(',  ').map(({ length }) => length));
}

export function typeset(rule: Rule): TypesetRule {
  const lines = ruleToText(rule).split('\n');
  const latex = ruleToLatex(rule);
  return {
    name: rule.name,
    latex,
    width: Math.max(...lines.map(widthOf)),
    isTall: lines.length > 3 || latex.split('\\\\').length > 3,
  };
}

export const rules: ViewMaker<TypesetRules> = {
  needsParse: false,
  make({ ruleSet }) {
    const all = ruleSet.rules.concat(ruleSet.goal ?? []).map(typeset);
    const latex = latexDocument(all.map((rule) => `$${rule.latex}$`));
    return { list: all.slice(0, MAX_RULES), total: all.length, latex };
  },
};
