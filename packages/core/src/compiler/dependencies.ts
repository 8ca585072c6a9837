import { recordedAtoms, type Variant } from '../engine/machine.js';
import type { Program } from '../engine/program.js';
import { type Atom, type Clause, variablesOf } from '../language/clause.js';
import { isInputKey, knownColumns } from './plan.js';

/** Whether two firings of a clause are always two steps, so that none need be checked against the earlier ones. */
export function firingsAreSteps(program: Program, variant: Variant, clause: Clause): boolean {
  const recorded = recordedAtoms(program, variant, clause);
  return determinesAll(
    program,
    clause,
    [clause.head, ...recorded].flatMap(({ args }) => variablesOf(args)),
  );
}

/** Whether two firings of a clause always derive two items, so that none need be looked up first. */
export function firingsAreItems(program: Program, variant: Variant, clause: Clause): boolean {
  const rowsDiffer = (atom: Atom): boolean => {
    const table = program.tableOf(atom);
    return table !== undefined && program.groupCount(atom, [...atom.args.keys()]) === table.count;
  };
  return (
    determinesAll(program, clause, variablesOf(clause.head.args)) &&
    recordedAtoms(program, variant, clause).every((atom) => atom.role === 'from' || rowsDiffer(atom))
  );
}

/** Whether some variables fix all the others, through functions and the keys of tables. */
function determinesAll(program: Program, clause: Clause, variables: readonly number[]): boolean {
  const known = new Set(variables);
  for (let before = -1; before < known.size && known.size < clause.variableCount; ) {
    before = known.size;
    for (const { operation, args, result } of clause.calls) {
      if (result === undefined || operation.many) continue;
      if (variablesOf(args).every((variable) => known.has(variable))) known.add(result);
    }
    for (const atom of clause.atoms) {
      const columns = knownColumns(atom.args, known);
      if (atom.role !== 'row' || columns.length === atom.args.length) continue;
      const table = program.tableOf(atom);
      const isKey = table ? program.groupCount(atom, columns) === table.count : isInputKey(atom.source, columns);
      if (isKey) for (const variable of variablesOf(atom.args)) known.add(variable);
    }
  }
  return known.size === clause.variableCount;
}
