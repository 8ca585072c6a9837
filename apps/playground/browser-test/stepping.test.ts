import { expect, it } from 'vitest';
import { CATALAN, open, times } from './playground.js';

const grammar = "S -> A B\nA -> 'a'\nB -> 'b'";
const AGENDA = '[aria-label="Agenda"] .chip';
const ANTECEDENTS = '[aria-label="Antecedents"] .chip';

it('steps forwards and back by button and key, and explains an item that is clicked', async () => {
  const { page, labelled, button, text, texts, download } = await open({
    grammar,
    sentence: 'a b',
    view: 'steps',
    agenda: 'fifo',
  });
  await text('Step').toBe('Step 1 of 7');
  await texts('.katex-html').toEqual([expect.stringContaining('Scan')]);
  await button('Next step').click();
  await texts(AGENDA).toEqual(['[A, 0, 1]', '[B, 1, 2]']);
  await page.keyboard.press('ArrowRight');
  await texts(AGENDA).toEqual(['[B, 1, 2]']);
  await texts('.triangle .chip:not(.waiting)').toEqual(['A']);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await text('Consequent').toBe('[S, 0, 2]');
  await texts('.katex-html').toEqual([expect.stringContaining('Complete')]);
  await page.keyboard.press('ArrowLeft');
  await texts('.triangle .chip').toEqual(['A', 'B']);
  await page.keyboard.press('End');
  await text('What happens').toContain('accepted');

  await labelled('Chart').getByRole('button', { name: '[S, 0, 2]' }).click();
  await texts(ANTECEDENTS).toEqual(['[A, 0, 1]', '[B, 1, 2]']);
  await texts('.triangle .antecedent').toEqual(['A', 'B']);
  await texts('.words mark').toEqual(['a', 'b']);
  await labelled('Antecedents').getByRole('button', { name: '[B, 1, 2]' }).click();
  await texts('.words mark').toEqual(['b']);
  expect(await download('LaTeX')).toContain('\\begin{tabular}');

  await page.locator('#agenda').selectOption('lifo');
  await text('Step').toBe('Step 1 of 7');
  await button('Next step').click();
  await texts(AGENDA).toEqual(['[B, 1, 2]', '[A, 0, 1]']);
});

it("shows Earley's sets, and what a filter removed", async () => {
  const link = { grammar: "S -> 'a' | 'b'", sentence: 'a', schema: 'earley', view: 'steps', step: 99 };
  const { page, button, texts, settled } = await open(link);
  await texts('[aria-label="Set 0"] .chip').toEqual(['[S → • a, 0, 0]', '[S → • b, 0, 0]']);
  await texts('[aria-label="Set 1"] .chip').toEqual(['[S → a •, 0, 1]']);
  await page.getByLabel('left-corner').check();
  await settled();
  await button('Last step').click();
  await texts('[aria-label="Removed items"] li > *').toEqual(['[S → • b, 0, 0]', 'left-corner']);
  await texts('[aria-label="Set 0"] .chip').toEqual(['[S → • a, 0, 0]']);
});

it('keeps the document small for a long trace, and says that the trace is cut short', async () => {
  const link = { grammar: CATALAN, sentence: times(80, 'a'), view: 'steps', seconds: 60 };
  const { page, text, texts } = await open(link);
  await text('Step').toBe('Step 1 of 50,000');
  await texts('.caution').toEqual([expect.stringContaining('goes on')]);
  await page.keyboard.press('End');
  await text('Step').toBe('Step 50,000 of 50,000');
  await page.locator('.chart .chip.consequent').waitFor();
  expect(await page.locator('.board .chip').count()).toBeLessThan(100);
});
