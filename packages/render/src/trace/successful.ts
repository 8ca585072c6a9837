import { grouped } from '@deduce/grammar/internal';
import type { TraceEvent, TraceStep } from '@deduce/parser';
import type { RepeatedStep } from '@deduce/parser/internal';

export function stepsOf(events: Iterable<TraceEvent>): TraceStep[] {
  return Array.from(events).filter((event) => event.kind !== 'take');
}

/** The steps that derive each item, by its number. */
type Derivations = ReadonlyMap<number, readonly TraceStep[]>;

/**
 * The steps of a trace that belong to some parse, for any of the views. Items keep their numbers, and each step cites
 * only steps before it. One that a dead end asked for first is cited from, and put after, an item of a parse that asks
 * for it too. If none does, the dead end stays.
 */
export function successfulSteps(events: Iterable<TraceEvent>): TraceStep[] {
  const steps = stepsOf(events).filter(({ kind }) => kind !== 'dropped');
  const derivations = grouped(steps, ({ number }) => number);
  const parts = new Set([0]);
  for (const number of parts)
    for (const { from } of derivations.get(number) ?? []) for (const part of from) parts.add(part);

  // An item of a type that is only ever given, such as a prediction, has no other way into a parse.
  const typeOf = (number: number): string | undefined => derivations.get(number)?.[0].item.type.name;
  const partTypes = new Set(steps.flatMap(({ from }) => from.map(typeOf)));
  const proof = new Proof((number) => parts.has(number) || !partTypes.has(typeOf(number)));
  for (const step of steps) proof.offer(step);
  for (const step of steps) if (parts.has(step.number)) proof.force(step, derivations);
  return proof.neededFor(parts);
}

/** A list of steps in which each comes after the items that it cites. */
class Proof {
  private readonly list: TraceStep[] = [];
  private readonly listed = new Set<TraceStep>();
  private readonly proved = new Set<number>();
  private readonly waitingFor = new Map<number, { step: TraceStep; firing: Pick<TraceStep, 'rule' | 'given'> }[]>();

  constructor(private readonly isWelcome: (number: number) => boolean) {}

  /** Adds a step as soon as one of its firings has all that it cites. */
  offer(step: RepeatedStep): void {
    if (!this.isWelcome(step.number)) return;
    const firings = step.given.every((number) => this.proved.has(number))
      ? [step]
      : [step, ...(step.repeats?.() ?? [])];
    for (const firing of firings) if (firing.given.every(this.isWelcome)) this.add(step, firing);
  }

  /** Adds a step that still waits, with the dead ends that it first came from. */
  force(step: TraceStep, derivations: Derivations): void {
    if (this.listed.has(step)) return;
    const missing = new Set([step]);
    for (const { from, given } of missing) {
      for (const number of [...from, ...given]) {
        if (!this.proved.has(number)) missing.add(derivations.get(number)?.[0] ?? step);
      }
    }
    for (const each of missing) this.add(each, each);
  }

  /** The list, without the given items that no part needs. */
  neededFor(parts: ReadonlySet<number>): TraceStep[] {
    const cited = new Set<number>();
    const needed: TraceStep[] = [];
    for (const step of this.list.toReversed()) {
      if (!parts.has(step.number) && !(step.kind === 'new' && cited.has(step.number))) continue;
      for (const number of [...step.from, ...step.given]) cited.add(number);
      needed.push(step);
    }
    return needed.reverse();
  }

  private add(first: TraceStep, firing: Pick<TraceStep, 'rule' | 'given'>): void {
    const queue = [{ step: first, firing }];
    for (const entry of queue) {
      const { step } = entry;
      const { rule, given } = entry.firing;
      if (this.listed.has(step)) continue;
      const missing = [...step.from, ...given].find((number) => !this.proved.has(number));
      if (missing !== undefined) {
        if (!this.waitingFor.has(missing)) this.waitingFor.set(missing, []);
        this.waitingFor.get(missing)?.push(entry);
        continue;
      }
      const kind = step.kind === 'goal' ? 'goal' : this.proved.has(step.number) ? 'known' : 'new';
      this.list.push({ ...step, kind, rule, given });
      this.listed.add(step);
      this.proved.add(step.number);
      for (const woken of this.waitingFor.get(step.number) ?? []) queue.push(woken);
      this.waitingFor.delete(step.number);
    }
  }
}
