import type { JSX } from 'preact';
import { Pager } from '../ui/pager.js';
import { Switcher } from '../ui/switcher.js';
import type { SentencesChoice, SentencesContent } from '../worker/views/sentences.js';
import type { View, ViewProps } from './view.js';

/** What the grammar generates. A click on a sentence parses it. */
function SentencesView({ content, update }: ViewProps<SentencesContent>): JSX.Element {
  const { kind, number, sentences, hasMore, note } = content;
  const choose = (choice: SentencesChoice): void => update({ variant: `${choice.kind}/${choice.number}` });
  const unit = kind === 'list' ? 'page' : 'seed';
  return (
    <div class="view">
      <div class="toolbar">
        <Switcher
          label="Order"
          value={kind}
          options={[
            ['list', 'Shortest first'],
            ['sample', 'Drawn by weight'],
          ]}
          onChange={(chosen) => choose({ kind: chosen, number: 1 })}
        />
        <Pager
          noun={unit}
          number={number}
          last={number + Number(hasMore)}
          onTurn={(to) => choose({ kind, number: to })}
        />
        <output aria-label="Place">
          {unit} {number}
          {note ? `; ${note}` : !hasMore && sentences.length > 0 && ', the last'}
        </output>
      </div>
      {sentences.length === 0 && note === undefined ? (
        <div class="nothing">
          <h2>No sentence</h2>
          <p>{kind === 'list' ? 'The language is empty.' : 'The grammar derives none with a weight above 0.'}</p>
        </div>
      ) : (
        <ul class="sentences" aria-label="Sentences">
          {sentences.map((sentence, at) => (
            <li key={at}>
              <button type="button" onClick={() => update({ sentence, view: 'trees' })}>
                {sentence || 'ε'}
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

export const sentencesView: View<SentencesContent> = {
  name: 'sentences',
  title: 'Sentences',
  takes: 'grammar',
  takesFeatures: true,
  Show: SentencesView,
};
