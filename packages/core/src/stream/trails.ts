import type { StepSequence } from '../derivations/forest.js';
import { MAX_REPEATS } from '../derivations/proof.js';
import { NODE } from './layout.js';
import type { Machine } from './machine.js';

/** A trail, and the step to take in its place. */
type Detour = [trail: number, step: number];

/**
 * The goal's only derivation, or two that differ at the narrowest item with several steps; unless one is too large.
 * `check` throws unless there is time to go on, and room for so many more bytes.
 */
export function readTrails(machine: Machine, check: (bytes: number) => void): StepSequence[] | undefined {
  if (machine.read('goal') < 0) return [];
  const detours = machine.forks.size > 0 ? narrowestFork(machine) : undefined;
  const found = (detours ? [detours.slice(1), detours] : [[]]).map((taken) => follow(machine, taken, check));
  return found.every((it) => it !== undefined) ? found : undefined;
}

/** The second step of that item, and then the steps that lead to it. */
function narrowestFork(machine: Machine): Detour[] | undefined {
  const { words, forks, layout } = machine;
  // At a trail's own place: the item and the step that first use it.
  const uses = new Int32Array(words.length);
  const found = [machine.read('goal')];
  let narrowest: Detour | undefined;
  let least = machine.maxWidth;
  uses[found[0]] = -1;
  for (const trail of found) {
    const fork = forks.get(trail);
    // Of two as narrow, the one that was found first ends first.
    if (fork && (fork.width - least || trail - (narrowest?.[0] ?? Infinity)) < 0)
      [narrowest, least] = [[trail, fork.steps[0]], fork.width];
    for (let step: number | undefined = trail, next = 0; step; step = fork?.steps[next++]) {
      for (let at = step + (layout.tables[words[step]] ? 2 : NODE); --at > step; ) {
        if (words[at] === 0 || uses[words[at]] !== 0) continue;
        uses[words[at]] = trail;
        uses[words[at] + 1] = step;
        found.push(words[at]);
      }
    }
  }
  if (narrowest === undefined) return undefined;
  const detours = [narrowest];
  for (let [trail] = narrowest; uses[trail] > 0; trail = uses[trail]) detours.push([uses[trail], uses[trail + 1]]);
  return detours;
}

/** Goes from the last step back to the first. A detour is taken only once, since it may lead round a cycle. */
function follow(machine: Machine, detours: Detour[], check: (bytes: number) => void): StepSequence | undefined {
  const { words, nodeCount, layout } = machine;
  const { tables } = layout;
  const ruleCount = layout.program.ruleSet.rules.length;
  const hasDetours = detours.length > 0;
  for (let room = nodeCount; room <= 16 * nodeCount + MAX_REPEATS; room = 4 * room + 1) {
    check(8 * room);
    const both = new Int32Array(2 * room);
    const left = new Map(detours);
    const pending = [0];
    let first = room;
    let logWeight = 0;
    let step = machine.read('goal');
    while (step !== 0 && first > 0) {
      if (hasDetours && left.has(step)) {
        const trail = step;
        step = left.get(trail) as number;
        left.delete(trail);
      }
      const clause = words[step];
      const before = words[step + 1];
      const last = words[step + 2];
      const table = tables[clause];
      both[--first] = clause < ruleCount ? clause : -1;
      both[room + first] = table?.labels === undefined ? -1 : table.labels[last];
      if (table?.costs !== undefined) logWeight -= table.costs[last];
      if (table !== undefined || last === 0) step = before || (pending.pop() as number);
      else {
        if (before !== 0) pending.push(before);
        step = last;
      }
    }
    if (step === 0) return { logWeight, rule: both.subarray(first, room), label: both.subarray(room + first) };
  }
  return undefined;
}
