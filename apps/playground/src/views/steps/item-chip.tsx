import type { JSX } from 'preact';
import { originOf } from '../../replay.js';
import { rolesOf, type Scene } from './scene.js';

interface Props {
  readonly scene: Scene;
  readonly number: number;
  /** Shows only the nonterminal, where its place gives the rest. */
  readonly isBrief?: boolean;
}

/** An item, which a click selects. */
export function ItemChip({ scene, number, isBrief }: Props): JSX.Element {
  const { text, label } = originOf(scene.replay, number);
  return (
    <button
      type="button"
      class={`chip ${rolesOf(scene, number)}`}
      title={text}
      aria-label={text}
      aria-pressed={scene.selected === number}
      onClick={() => scene.select(number)}
    >
      {isBrief ? label : text}
    </button>
  );
}
