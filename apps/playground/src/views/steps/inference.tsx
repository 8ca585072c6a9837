import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Firing, Replay } from '../../replay.js';
import { Fitted } from '../../ui/fitted.js';
import { Formula } from '../../ui/formula.js';
import { IconButton } from '../../ui/icon.js';
import { ItemChip } from './item-chip.js';
import type { Scene } from './scene.js';
import { Words } from './words.js';

const MAX_DERIVATIONS = 4;
/** In characters. Past these a rule goes over its instance, and in every step, so that the layout stays still. */
const MAX_BESIDE = { rule: 52, item: 45 };

function narrate({ replay, time, selected, focus, rules, successful, backtracking }: Scene): string {
  const { name } = rules[focus.rule];
  if (selected !== 0) return `${name} derived this item.`;
  switch (replay.moments[time].kind) {
    case 'take':
      if (backtracking && replay.moments[time - 1].kind !== 'new')
        return 'The parser backtracks to its last open choice.';
      return 'The next item moves from the agenda to the chart.';
    case 'new':
      return `${name} derives a new item${successful ? '' : ', which joins the agenda'}.`;
    case 'known':
      return `${name} derives a known item again.`;
    case 'goal':
      return 'The goal is reached: the sentence is accepted.';
    case 'dropped': {
      const names = focus.droppedBy ?? [];
      const who = names.length === 0 ? 'a filter' : `the ${new Intl.ListFormat('en').format(names)} filter`;
      return `${name} derives an item, but ${who}${names.length > 1 ? 's remove' : ' removes'} it.`;
    }
  }
}

const appliedBy = ({ production, rows = [] }: Firing): string => production ?? rows.join(', ');

/** Whether every step keeps a line for its production or rows, so that the item stays in its place. */
function needsLine({ moments }: Replay): boolean {
  const firings = moments.filter((it): it is Firing => it.kind !== 'take');
  // Dotted items show their productions themselves.
  return (
    firings.some((it) => it.rows?.length) ||
    (firings.some(appliedBy) && !firings.some(({ text }) => text.includes('→')))
  );
}

/** The step in focus: its rule, the items that it was applied to, and the words that its consequent covers. */
export function Inference({ scene, itemLength }: { scene: Scene; itemLength: number }): JSX.Element {
  const { focus, selected, replay, time } = scene;
  const isTall = scene.rules.some((rule) => rule.isTall);
  const isWide = itemLength > MAX_BESIDE.item || scene.rules.some(({ width }) => width > MAX_BESIDE.rule);
  const hasLine = useMemo(() => needsLine(replay), [replay]);
  const isTake = selected === 0 && replay.moments[time].kind === 'take';
  return (
    <section class={isTake ? 'panel inference take' : 'panel inference'} aria-label="Inference">
      <header>
        <output aria-label="What happens" title={narrate(scene)}>
          {narrate(scene)}
        </output>
        {selected !== 0 && <Derivations scene={scene} />}
      </header>
      <div class={isWide ? `sides stacked${isTall ? ' tall' : ''}` : 'sides'}>
        <Formula latex={scene.rules[focus.rule].latex} isBoxed />
        <Fitted name="instance" content={focus}>
          <div class="fraction">
            <fieldset aria-label="Antecedents">
              {focus.from.map((number, at) => (
                <ItemChip key={at} scene={scene} number={number} />
              ))}
              {focus.given.length > 0 && <i>given</i>}
              {focus.given.map((number, at) => (
                <ItemChip key={`given ${at}`} scene={scene} number={number} />
              ))}
            </fieldset>
            <fieldset aria-label="Consequent">
              <span class={`chip consequent ${focus.kind}`}>{focus.text}</span>
            </fieldset>
          </div>
          {hasLine && <code>{appliedBy(focus)}</code>}
        </Fitted>
      </div>
      <Words
        tokens={scene.tokens}
        ranges={focus.ranges}
        countsWords={scene.countsWords}
        positionsFrom={scene.positionsFrom}
      />
    </section>
  );
}

/** Links to the steps that derive the selected item. */
function Derivations({ scene }: { scene: Scene }): JSX.Element {
  const { derived } = scene.replay.items[scene.selected - 1];
  const shownAt = derived.includes(scene.time) ? derived.indexOf(scene.time) : 0;
  const first = Math.max(0, shownAt - MAX_DERIVATIONS / 2);
  return (
    <div class="derivations">
      <span>{derived.length === 1 ? 'At step' : `${derived.length} ways, at steps`}</span>
      <fieldset class="segments" aria-label="Derivations">
        {derived.slice(first, first + MAX_DERIVATIONS).map((time) => (
          <button
            type="button"
            key={time}
            aria-pressed={time === derived[shownAt]}
            onClick={() => scene.goTo(time, scene.selected)}
          >
            {time + 1}
          </button>
        ))}
      </fieldset>
      <IconButton icon="close" label="Deselect the item" onClick={() => scene.select(0)} />
    </div>
  );
}
