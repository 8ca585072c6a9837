import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { type ChartKind, ruleSetNamed } from '../../rule-sets.js';
import type { Settings } from '../../state/settings.js';
import { Checkbox } from '../../ui/checkbox.js';
import { counted } from '../../ui/numbers.js';
import { Switcher } from '../../ui/switcher.js';
import type { Deduction } from '../../worker/views/steps.js';
import type { View, ViewProps } from '../view.js';
import { Agenda, Removed } from './agenda.js';
import { Inference } from './inference.js';
import { Ranges } from './ranges.js';
import { type Scene, sceneOf } from './scene.js';
import { Sets } from './sets.js';
import { Stack } from './stack.js';
import { Table } from './table.js';
import { Transport } from './transport.js';
import { Triangle } from './triangle.js';

/** In characters. Where the page is narrow, longer items need the agenda under the chart. */
const MAX_BESIDE_AGENDA = 34;

const CHARTS: Record<ChartKind, { title: string; Chart(props: { scene: Scene }): JSX.Element }> = {
  stack: { title: 'Stack', Chart: Stack },
  triangle: { title: 'Triangle', Chart: Triangle },
  sets: { title: 'Sets', Chart: Sets },
  ranges: { title: 'Ranges', Chart: Ranges },
  table: { title: 'Table', Chart: Table },
};

/** The layout that was chosen, if this deduction has it. */
function chartOf({ charts }: Deduction, settings: Settings): ChartKind {
  return charts.find((chart) => chart === settings.chart) ?? charts[0];
}

/** The deduction, one moment at a time. */
function StepsView({ content: deduction, settings, update }: ViewProps<Deduction>): JSX.Element {
  const scene = sceneOf(deduction, settings.step, settings.item, update);
  const kind = chartOf(deduction, settings);
  const { Chart } = CHARTS[kind];
  // Columns are as wide as the longest item from the start, so that nothing moves while stepping.
  const itemLength = useMemo(
    () =>
      deduction.replay.moments.reduce((most, it) => (it.kind === 'take' ? most : Math.max(most, it.text.length)), 0),
    [deduction],
  );
  // The keyboard's focus moves on with the item, if it was on the last one.
  useEffect(() => {
    if (!document.activeElement?.matches('.chart .chip')) return;
    document.querySelector<HTMLElement>('.chart .chip.consequent')?.focus({ preventScroll: true });
  }, [scene.focus]);
  return (
    <div class="view steps" style={{ '--item-length': itemLength }}>
      <Transport scene={scene}>
        <Checkbox
          label="Successful"
          hint="Only the steps that belong to a parse"
          isOn={settings.successful}
          onChange={(successful) => update({ successful })}
        />
      </Transport>
      <Inference scene={scene} itemLength={itemLength} />
      <div class={itemLength > MAX_BESIDE_AGENDA ? 'board long-items' : 'board'}>
        <section class="panel chart" aria-label="Chart">
          <header>
            <h2>
              Chart <span>{counted(scene.derived - scene.agenda.length, 'item')}</span>
            </h2>
            <Switcher
              label="Chart layout"
              value={kind}
              options={deduction.charts.map((chart) => [chart, CHARTS[chart].title])}
              onChange={(chart) => update({ chart })}
            />
          </header>
          <Chart scene={scene} />
        </section>
        <div class="queues">
          <Agenda scene={scene} />
          {settings.filters.length > 0 && !deduction.successful && !ruleSetNamed(settings.schema).isScored && (
            <Removed scene={scene} />
          )}
        </div>
      </div>
    </div>
  );
}

export const stepsView: View<Deduction> = {
  name: 'steps',
  title: 'Steps',
  Show: StepsView,
  files: (deduction, settings) => ({ LaTeX: deduction.latex?.[chartOf(deduction, settings)] }),
};
