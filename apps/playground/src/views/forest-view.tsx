import type { JSX } from 'preact';
import { counted } from '../ui/numbers.js';
import { Picture } from '../ui/picture.js';
import type { ForestPicture } from '../worker/protocol.js';

/** All the parses at once, packed. */
export function ForestView({ forest }: { forest: ForestPicture }): JSX.Element {
  if (forest.svg === undefined) {
    return (
      <div class="nothing">
        <h2>Too large to draw</h2>
        <p>{forest.refusal}</p>
      </div>
    );
  }
  return (
    <div class="view">
      <div class="toolbar">
        <p>
          <b>{counted(forest.items, 'item')}</b> and <b>{counted(forest.steps, 'step')}</b> hold every parse. An item
          with several steps under it is ambiguous.
        </p>
      </div>
      <Picture svg={forest.svg} label="Packed forest" />
    </div>
  );
}
