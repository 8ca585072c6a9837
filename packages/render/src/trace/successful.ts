import type { TraceEvent, TraceStep } from '@deduce/parser';

export function stepsOf(events: Iterable<TraceEvent>): TraceStep[] {
  return Array.from(events).filter((event) => event.kind !== 'take');
}

/**
 * The steps of a trace that belong to some parse, for any of the views. Items keep their numbers, so a step may cite as
 * `given` an item that is left out: the one that first asked for it, and then led nowhere.
 */
export function successfulSteps(events: Iterable<TraceEvent>): TraceStep[] {
  const steps = stepsOf(events).filter(({ kind }) => kind !== 'dropped');
  const derivations = new Map<number, TraceStep[]>();
  for (const step of steps) {
    const known = derivations.get(step.number);
    if (known === undefined) derivations.set(step.number, [step]);
    else known.push(step);
  }
  const stepsFor = (number: number): TraceStep[] => derivations.get(number) ?? [];
  const typeOf = (number: number): string | undefined => stepsFor(number)[0]?.item.type.name;
  const used = new Set([0]);
  for (const number of used) for (const { from } of stepsFor(number)) for (const part of from) used.add(part);
  // An item of a type that is only ever given, such as a prediction, has no other way into a parse.
  const partTypes = new Set(steps.flatMap(({ from }) => from.map(typeOf)));
  for (const number of used) {
    for (const { from, given } of stepsFor(number)) {
      for (const part of [...from, ...given]) if (!partTypes.has(typeOf(part))) used.add(part);
    }
  }
  return steps.filter(({ number }) => used.has(number));
}
