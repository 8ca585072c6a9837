import type { JSX } from 'preact';
import { MAX_RANK } from '../state/settings.js';
import { grouped } from '../ui/numbers.js';
import { Pager } from '../ui/pager.js';
import { Picture } from '../ui/picture.js';
import { useKeys } from '../ui/use-keys.js';
import type { TreePicture } from '../worker/protocol.js';
import type { View, ViewProps } from './view.js';
import { Weight } from './weight.js';

/** One parse at a time, the best first. */
function TreesView({ content: tree, verdict, settings: { rank }, update }: ViewProps<TreePicture>): JSX.Element {
  const count = verdict?.count ?? '1';
  const last = count === 'infinite' ? MAX_RANK : Math.min(MAX_RANK, Number(count));
  useKeys({ Home: () => update({ rank: 1 }), End: () => update({ rank: last }) });
  return (
    <div class="view">
      <div class="toolbar">
        <Pager noun="parse" number={rank} last={last} onTurn={(to) => update({ rank: to })} />
        <output aria-label="Parse">
          Parse <b>{grouped(tree.rank)}</b> of {count === 'infinite' ? 'infinitely many' : grouped(count)}
        </output>
        {tree.logProb !== undefined && <Weight name="weight" logWeight={tree.logProb} />}
      </div>
      <Picture svg={tree.svg} label="Tree" />
      <code class="brackets">{tree.brackets}</code>
    </div>
  );
}

export const treesView: View<TreePicture> = {
  name: 'trees',
  title: 'Trees',
  Show: TreesView,
  files: ({ rank, svg, latex }) => ({ name: `tree-${rank}`, SVG: svg, LaTeX: latex }),
};
