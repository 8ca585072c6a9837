import type { JSX } from 'preact';
import { counted, grouped } from '../ui/numbers.js';
import { Picture } from '../ui/picture.js';
import { Switcher } from '../ui/switcher.js';
import type { ForestPicture } from '../worker/views/forest.js';
import type { View, ViewProps } from './view.js';

/** All the parses at once, packed. */
function ForestView({ content, update }: ViewProps<ForestPicture>): JSX.Element {
  const { nodes, hasBoth, size, ambiguous, svg, refusal } = content;
  return (
    <div class="view">
      <div class="toolbar">
        <p>
          <b>{counted(size, nodes.slice(0, -1))}</b>,{' '}
          {ambiguous === 0 ? 'none ambiguous' : <mark>{grouped(ambiguous)} ambiguous</mark>}
        </p>
        {hasBoth && (
          <Switcher
            label="Nodes"
            value={nodes}
            options={[
              ['items', 'Items'],
              ['constituents', 'Constituents'],
            ]}
            onChange={(variant) => update({ variant })}
          />
        )}
      </div>
      {svg === undefined ? (
        <div class="nothing">
          <h2>Too large to draw</h2>
          <p>{refusal}</p>
        </div>
      ) : (
        <Picture key={nodes} svg={svg} label="Packed forest" showsAll />
      )}
    </div>
  );
}

export const forestView: View<ForestPicture> = {
  name: 'forest',
  title: 'Forest',
  Show: ForestView,
  files: ({ svg, dot }) => ({ SVG: svg, DOT: dot }),
};
