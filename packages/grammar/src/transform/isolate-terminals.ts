import type { Grammar, Production } from '../model.js';
import { hasTerminal, variable } from '../production.js';
import { spell } from './fresh-names.js';
import { Rewriter } from './rewriter.js';
import { type Transformed, unchanged } from './transformed.js';

function isIsolated(production: Production): boolean {
  const { rhs, args } = production;
  return (rhs.length === 0 && args.length === 1 && args[0].length === 1) || !hasTerminal(production);
}

/** Afterwards a production is `A(a) -> ε` or has no terminal. The helper for the terminal `a` is called `T<a>`. */
export function isolateTerminals(grammar: Grammar): Transformed {
  return isolateTerminalsWhere(grammar, (production) => !isIsolated(production));
}

export function isolateTerminalsWhere(grammar: Grammar, isChosen: (production: Production) => boolean): Transformed {
  if (!grammar.productions.some(isChosen)) return unchanged(grammar);
  const output = new Rewriter(grammar);
  const helpers = new Map<string, string>();
  const helperFor = (terminal: string): string => {
    const helper = helpers.get(terminal) ?? output.symbol(`T<${spell(terminal)}>`);
    helpers.set(terminal, helper);
    return helper;
  };

  grammar.productions.forEach((production, index) => {
    if (!isChosen(production)) {
      output.add(production, index);
      return;
    }
    // The new right-hand side follows the arguments, as a context-free production is written.
    const rhs: string[] = [];
    const childOrder: number[] = [];
    const places = production.rhs.map(() => -1);
    const place = (child: number): number => {
      if (places[child] < 0) {
        places[child] = rhs.push(production.rhs[child]) - 1;
        childOrder.push(child);
      }
      return places[child];
    };
    const args = production.args.map((argument) =>
      argument.map((it) =>
        typeof it === 'string' ? variable(rhs.push(helperFor(it)) - 1, 0) : variable(place(it.child), it.component),
      ),
    );
    for (let child = 0; child < places.length; child++) place(child);
    output.add({ lhs: production.lhs, rhs, args, weight: production.weight, line: production.line }, index, childOrder);
  });
  for (const [terminal, helper] of helpers) output.addHelper(helper, [], [[terminal]]);
  return output.finish();
}
