import type { TraceEvent, TraceStep } from '@deduce/parser';

interface StackRow {
  readonly stack: string;
  readonly buffer: readonly string[];
  readonly action: string;
  /** At a dead end of a search: the row, from 1, whose next choice is tried. */
  readonly backTo?: number;
}

/** The run of a stack machine. Each row's action is what leads on from it; the last is `Accept` or `Fail`. */
export interface StackRun {
  readonly view: 'stack';
  readonly rows: readonly StackRow[];
}

interface StackOptions {
  /**
   * Shows each item in the order in which it was taken, with the dead ends, up to the first parse. It is for the agenda
   * `depth-first`, and for schemas that make each item from one other.
   */
  readonly backtracking?: boolean;
}

/** What the view reads of a step. */
type Move = Pick<TraceStep, 'kind' | 'number' | 'from' | 'given' | 'ranges' | 'stack' | 'production'> &
  Partial<Pick<TraceStep, 'item'>> & { readonly rule: { readonly name: string } };

type Moment = Move | Pick<Extract<TraceEvent, { kind: 'take' }>, 'kind' | 'number'>;

export const endOf = ({ ranges }: Move): number => ranges.reduce((end, [, to]) => Math.max(end, to), 0);

const actionOf = ({ rule, production }: Move): string =>
  production === undefined ? rule.name : `${rule.name} ${production}`;

/**
 * The stack, buffer and action on the way to the first parse; with no parse, to the last item that read furthest. It
 * reads no event past that parse. It is for schemas with `stackOf`, and others whose items are a stack and a position.
 */
export function stackRun(events: Iterable<TraceEvent>, tokens: readonly string[], options?: StackOptions): StackRun {
  return stackOfMoves(events, tokens, options);
}

/** The same, from steps that have been stored as plain data. */
export function stackOfMoves(
  events: Iterable<Moment>,
  tokens: readonly string[],
  options: StackOptions = {},
): StackRun {
  const moments: Moment[] = [];
  const origins = new Map<number, Move>();
  let goal: Move | undefined;
  for (const event of events) {
    moments.push(event);
    if (event.kind === 'new') origins.set(event.number, event);
    if (event.kind !== 'goal') continue;
    goal = event;
    break;
  }
  const isDeclared = [...origins.values()].some(({ stack }) => stack !== undefined);
  const machine = { origins, tokens, stackOf: isDeclared ? ({ stack }: Move) => stack : otherFields };
  const rows = options.backtracking ? search(machine, moments) : path(machine, goal);
  const last = rows.pop();
  return { view: 'stack', rows: last ? [...rows, { ...last, action: goal ? 'Accept' : 'Fail' }] : [] };
}

interface Machine {
  /** The step that first derived each item. */
  readonly origins: ReadonlyMap<number, Move>;
  readonly tokens: readonly string[];
  stackOf(step: Move): string | undefined;
}

function otherFields({ item }: Move): string {
  const fields = Object.entries(item?.printed ?? {}).filter(([name]) => item?.type.fields[name].kind !== 'position');
  return fields.map(([, text]) => text).join(', ');
}

/** Each step of a derivation pops its antecedents and pushes its consequent. */
function path({ origins, tokens, stackOf }: Machine, goal: Move | undefined): StackRow[] {
  const originsOf = (numbers: readonly number[]): Move[] => numbers.flatMap((number) => origins.get(number) ?? []);
  const furthest = (): Move[] => [...origins.values()].sort((a, b) => endOf(a) - endOf(b)).slice(-1);
  const pending = goal ? originsOf(goal.from) : furthest();
  const backwards: Move[] = [];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    backwards.push(step);
    pending.push(...originsOf(step.from));
    // What the first step was given lies below it on the stack.
    if (pending.length === 0) pending.push(...originsOf(step.given.slice(0, 1)));
  }
  const parts: (string | undefined)[] = [];
  const rows: { stack: string; buffer: string[]; action: string }[] = [];
  let read = 0;
  let unshown: string | undefined;
  for (const step of backwards.reverse()) {
    const part = stackOf(step);
    parts.splice(parts.length - step.from.length, step.from.length, part);
    read = Math.max(read, endOf(step));
    // A move of several steps goes by the one that names its production.
    if (step.production !== undefined) unshown = actionOf(step);
    if (part === undefined) continue;
    if (rows.length > 0) rows[rows.length - 1].action = unshown ?? actionOf(step);
    unshown = undefined;
    rows.push({ stack: parts.filter(Boolean).join(' '), buffer: tokens.slice(read), action: '' });
  }
  return rows;
}

/** After a dead end, the row that the search goes back to comes again, with its next choice. */
function search({ origins, tokens, stackOf }: Machine, moments: readonly Moment[]): StackRow[] {
  const rows: StackRow[] = [];
  const firstRows = new Map<number, number>();
  const rowOf = (step: Move, action = ''): StackRow => ({
    stack: stackOf(step) ?? '',
    buffer: tokens.slice(endOf(step)),
    action,
  });
  const amend = (change: Partial<StackRow>): void => void rows.push({ ...(rows.pop() as StackRow), ...change });
  let current: number | undefined;
  let excuse = '';
  for (const moment of moments) {
    if (moment.kind === 'known') excuse = ` (${actionOf(moment)} is another way to a known stack)`;
    if (moment.kind === 'dropped') excuse = ` (${actionOf(moment)} is filtered out)`;
    if (moment.kind !== 'take') continue;
    const step = origins.get(moment.number) as Move;
    const [parent] = step.from;
    const backTo = firstRows.get(parent);
    if (backTo === undefined) {
      if (rows.length > 0) amend({ action: `Start again${excuse}` });
    } else if (parent === current) amend({ action: actionOf(step) });
    else {
      amend({ action: `Backtrack to ${backTo}${excuse}`, backTo });
      rows.push(rowOf(origins.get(parent) as Move, actionOf(step)));
    }
    firstRows.set(moment.number, rows.push(rowOf(step)));
    [current, excuse] = [moment.number, ''];
  }
  return rows;
}
