import type { Grid } from '@deduce/render/internal';
import type { JSX } from 'preact';
import { counted, grouped } from '../ui/numbers.js';
import { Pager } from '../ui/pager.js';
import { Picture } from '../ui/picture.js';
import { Switcher } from '../ui/switcher.js';
import type { TablesChoice, TablesContent } from '../worker/views/tables.js';
import type { View, ViewProps } from './view.js';

type Part = TablesChoice['part'];

/** Only a parse table is ruled, and there `/` parts the actions of a conflict. A click on one explains it. */
function GridTable({ grid, onConflict }: { grid: Grid; onConflict(number: number): void }): JSX.Element {
  let conflicts = 0;
  const cell = (text: string): JSX.Element | string => {
    if (!grid.ruled || !text.includes('/')) return text;
    const number = ++conflicts;
    return (
      <button type="button" aria-label={`Conflict ${text}`} onClick={() => onConflict(number)}>
        {text}
      </button>
    );
  };
  return (
    <table class={grid.ruled ? 'ruled' : undefined}>
      <thead>
        <tr>
          {grid.head.map((title, at) => (
            <th key={at} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((text, at) => (
              <td key={at}>{cell(text)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The LL and LR tables of the grammar, and their conflicts one at a time. */
function TablesView({ content, update }: ViewProps<TablesContent>): JSX.Element {
  const { name, part, number, last, classes, grids, ambiguity } = content;
  const { member, conflicts, states, title } = classes.find((each) => each.name === name) ?? classes[0];
  const choose = (change: Partial<TablesChoice>): void => {
    const choice = { name, part, number: 1, ...change };
    update({ variant: `${choice.name}/${choice.part}/${choice.number}` });
  };
  const parts: [Part, string][] = [
    ['sets', 'FIRST, FOLLOW'],
    ['states', 'States'],
    ['table', 'Table'],
    ['conflicts', 'Conflicts'],
  ];
  const size = states === undefined ? '' : `${counted(states, 'state')}, `;
  return (
    <div class="view tables">
      <div class="toolbar">
        <Switcher
          label="Class"
          value={name}
          options={classes.map((each) => [each.name, `${each.title} ${each.member ? '✓' : '✗'}`])}
          onChange={(chosen) => choose({ name: chosen })}
        />
        <Switcher
          label="Part"
          value={part}
          options={parts.filter(([each]) => each !== 'states' || states !== undefined)}
          onChange={(chosen) => choose({ part: chosen })}
        />
        {number > 0 && <Pager noun="conflict" number={number} last={last} onTurn={(to) => choose({ number: to })} />}
        <output aria-label="Conflicts">
          {number > 0
            ? `${grouped(number)} of ${grouped(conflicts)}`
            : `${size}${member || conflicts > 0 ? counted(conflicts, 'conflict') : 'a nonterminal derives itself'}`}
        </output>
        {ambiguity && (
          <button type="button" onClick={() => update({ sentence: ambiguity.sentence, view: 'trees' })}>
            Parse it
          </button>
        )}
      </div>
      {grids.length === 0 ? (
        <div class="nothing">
          <h2>{part === 'conflicts' ? `The ${title} table has no conflict` : 'Too large to show here'}</h2>
        </div>
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <section class="grids" aria-label={title} tabIndex={0}>
          {grids.map((grid, at) => (
            <GridTable key={at} grid={grid} onConflict={(chosen) => choose({ part: 'conflicts', number: chosen })} />
          ))}
        </section>
      )}
      {ambiguity && (
        <div class="both-trees">
          {ambiguity.trees.map((svg, at) => (
            <Picture key={at} svg={svg} label={at === 0 ? 'First tree' : 'Second tree'} showsAll />
          ))}
        </div>
      )}
    </div>
  );
}

export const tablesView: View<TablesContent> = {
  name: 'tables',
  title: 'Tables',
  takes: 'grammar',
  Show: TablesView,
  files: ({ name, latex, dot }) => ({ name, LaTeX: latex, DOT: dot }),
};
