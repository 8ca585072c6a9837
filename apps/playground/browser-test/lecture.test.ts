import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CYK_RULES, linkTo, open, shipped } from './playground.js';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
const attachment = {
  grammar: read('apps/cli/examples/attachment.cfg'),
  sentence: 'she saw the comet with a telescope',
};
const arithmetic = { grammar: "E -> E '+' T | T\nT -> T '×' F | F\nF -> 'a'", sentence: 'a + a × a' };
const copy = { grammar: read('apps/cli/examples/copy.lcfrs'), sentence: 'a b a b' };

async function project(link) {
  const opened = await open(link);
  await opened.page.setViewportSize({ width: 1024, height: 768 });
  await opened.settled();
  return opened;
}

/** Runs in the page: goes through the steps, and reports each part that moves or leaves the screen. */
async function watchSteps(most) {
  const PARTS = ['.tab-bar', '.transport input', '.inference', '.words', '.chart', '[aria-label="Agenda"]', '.cell'];
  const boxOf = (element) => element.getBoundingClientRect();
  const isInSight = (element) => {
    const { left, top, right, bottom } = boxOf(element);
    const corners = [left + 6, right - 6].flatMap((x) => [top + 4, bottom - 4].map((y) => [x, y]));
    return corners.every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
  };
  const layout = () =>
    PARTS.map((part) =>
      [...document.querySelectorAll(`.results ${part}`)]
        .map(boxOf)
        // Cells scroll with their chart.
        .map(({ x, y, width, height }) => (part === '.cell' ? [width, height] : [x, y, width, height]).map(Math.round))
        .join(),
    );
  await document.fonts.ready;
  const faults = [];
  const slider = document.querySelector('.transport input');
  const first = layout();
  const stride = Math.ceil(slider.max / most);
  for (let step = 1; step <= slider.max; step += stride) {
    slider.value = step;
    slider.dispatchEvent(new Event('input'));
    await new Promise((resolve) => setTimeout(resolve));
    for (const [at, now] of layout().entries()) if (now !== first[at]) faults.push(`${step}: ${PARTS[at]} moved`);
    const formula = document.querySelector('.formula');
    if (formula.scrollWidth > formula.clientWidth || boxOf(formula.firstChild).height > formula.clientHeight + 2)
      faults.push(`${step}: the rule is cut off`);
    const isInChart = !document.querySelector('[aria-label="Consequent"] :is(.goal, .dropped)');
    const wanted = ['[aria-label="Consequent"] .chip', '[aria-label="Agenda"] h2'];
    if (isInChart) wanted.push('.chart :is(.chip, .row).consequent');
    if (document.querySelector('[aria-label="Agenda"] .consequent')) wanted.push('[aria-label="Agenda"] .consequent');
    for (const part of wanted) {
      const element = document.querySelector(part);
      if (!element || !isInSight(element)) faults.push(`${step}: ${part} is out of sight`);
    }
  }
  const tabs = [...document.querySelectorAll('.results .tab-bar button')];
  if (!tabs.every(isInSight)) faults.push('a tab is out of sight');
  if (document.documentElement.scrollHeight > innerHeight) faults.push('the page scrolls');
  return faults;
}

it('keeps the item, the panels and the agenda in place and in sight at 1024×768', async () => {
  const { page, settled } = await project({ ...attachment, view: 'steps' });
  for (const link of [
    attachment,
    { ...attachment, schema: 'earley', filter: 'left-corner' },
    { ...attachment, schema: 'left-corner', file: 'classic/src/left-corner.ts' },
    { ...arithmetic, schema: 'shift-reduce', agenda: 'depth-first' },
    { ...arithmetic, schema: 'lr' },
    { ...copy, schema: 'lcfrs-earley' },
    { schema: 'itg', sentence: 'a b ||| c d' },
    { schema: 'eisner', sentence: 'she saw the comet', editor: 'hidden' },
  ]) {
    await page.goto(linkTo({ ...link, view: 'steps' }));
    await expect.poll(() => page.locator('#schema').inputValue()).toBe(link.schema ?? 'cyk');
    await settled();
    expect([link.schema, await page.evaluate(watchSteps, 25)]).toEqual([link.schema, []]);
  }
});

it('shows the stack as it backtracks, and the successful path alone', async () => {
  const link = { ...arithmetic, schema: 'shift-reduce', agenda: 'depth-first', view: 'steps', step: 38 };
  const { page, labelled, text, texts, download } = await project(link);
  await text('What happens').toContain('backtracks');
  await texts('.row.consequent > span').toEqual(['E + E', '× a', '']);
  expect(await download('LaTeX')).toContain('Backtrack to 9');
  await page.getByLabel('Successful').check();
  await text('Step').toBe('Step 1 of 15');
  await page.keyboard.press('End');
  await texts('[aria-label="Moves"] li:nth-last-child(-n + 2) .row > span').toEqual([
    ...['E + T', 'ε', "Reduce E → E '+' T"],
    ...['E', 'ε', 'Accept'],
  ]);
  await labelled('Sentence').fill('a +');
  await page.getByRole('button', { name: 'Show every step' }).click();
  await page.locator('#positions').selectOption('1');
  await text('Consequent').toBe('[ε •, 1]');
});

it('offers the transformation that a schema needs, shows its result, and undoes it', async () => {
  const { page, button, text, texts, write } = await project({ ...arithmetic, schema: 'top-down' });
  await button('Remove the left recursion').press('Enter');
  await text('Outcome').toBe('1 parse');
  await texts('.cm-line').toContain("E/E -> '+' T E/E");
  await page.locator('#schema').selectOption('shift-reduce');
  await button('Remove the empty productions').click();
  await text('Outcome').toBe('1 parse');
  await text('Transformation').toContain('remove-empty');
  await button('Undo').click();
  await text('Problems').toContain('empty productions');
  await page.goBack();
  await page.goBack();
  await texts('.cm-line').toEqual(arithmetic.grammar.split('\n'));
  await write("S(X Y) -> A(X, Y)\nA('a' '+', 'a' '×' 'a') -> ε");
  await button('Use lcfrs-earley').click();
  await text('Outcome').toBe('1 parse');
});

it('draws the whole forest over its words, and marks where it is ambiguous', async () => {
  const { page, button, texts } = await project({ ...attachment, schema: 'earley', view: 'forest' });
  const clipped = () =>
    page.evaluate(() => {
      const [frame, picture] = ['.frame', '.canvas svg'].map((it) =>
        document.querySelector(it).getBoundingClientRect(),
      );
      const isOutside = (box, { left, top, right, bottom }) =>
        box.left < left || box.top < top || box.right > right || box.bottom > bottom;
      const boxes = [...document.querySelectorAll('.canvas :is(path, rect, circle, text)')].map((it) =>
        it.getBoundingClientRect(),
      );
      return boxes.filter((box) => isOutside(box, frame) || isOutside(box, picture)).length;
    });
  for (const [nodes, ambiguous] of [
    ['Constituents', 'VP'],
    ['Items', '[S → NP VP •, 0, 7]'],
  ]) {
    await button(nodes).click();
    await texts('.canvas .ambiguous + text').toEqual([ambiguous]);
    await texts('.canvas .word').toEqual(attachment.sentence.split(' '));
    await expect.poll(clipped).toBe(0);
  }
});

it('reads by characters, and offers to where that would help', async () => {
  const { page, button, text, texts } = await project({ grammar: "S -> 'a' S 'b' | 'a' 'b'", sentence: 'aabb' });
  await text('Outcome').toBe('No parse');
  await button('Read it by characters').click();
  await texts('.brackets').toEqual(['(S a (S a b) b)']);
  await expect.poll(() => page.url()).toContain('characters=true');
  await page.reload();
  await text('Outcome').toBe('1 parse');
});

it('lets Tab reach every control of every view, each with a visible focus', async () => {
  const { page, button, settled } = await project({ ...attachment, filter: 'length', step: 20 });
  for (const view of await page.locator('[aria-label="View"] button').allTextContents()) {
    await button(view).press('Enter');
    await page.waitForSelector(`[aria-pressed="true"]:text-is("${view}")`);
    await settled();
    await page.evaluate(() => {
      const controls = 'button, select, input, textarea, .cm-content';
      const isReachable = (it) => !it.disabled && (it.tabIndex >= 0 || it.isContentEditable);
      globalThis.unseen = new Set([...document.querySelectorAll(controls)].filter(isReachable));
      document.onkeyup = () => {
        const { activeElement } = document;
        const { outlineStyle, outlineWidth } = getComputedStyle(activeElement.closest('.cm-editor') ?? activeElement);
        if (outlineStyle === 'solid' && Number.parseFloat(outlineWidth) >= 2) unseen.delete(activeElement);
      };
    });
    const stops = await page.evaluate(() => unseen.size);
    for (let presses = 0; presses < stops + 8; presses++) await page.keyboard.press('Tab');
    expect([view, await page.evaluate(() => [...unseen].map((it) => it.outerHTML))]).toEqual([view, []]);
  }
});

it('goes from the sentence to the steps and through the items by keys alone', async () => {
  const { page, labelled, text } = await project({ ...attachment, view: 'steps' });
  await labelled('Sentence').press('Enter');
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await text('Consequent').toBe('[Det, 2, 3]');
  await page.locator('.chart .consequent').focus();
  await page.keyboard.press('ArrowUp');
  await text('Consequent').toBe('[V, 1, 2]');
  await expect.poll(() => page.evaluate(() => document.activeElement.title)).toBe('[V, 1, 2]');
  await page.keyboard.press('Escape');
  await text('Consequent').toBe('[Det, 2, 3]');
});

it("makes the manual's edit, which leaves one reading, and explains an edit that leaves none", async () => {
  const [imports, condition] = Array.from(
    read('docs/playground.md').matchAll(/```txt\n(.*)\n```/g),
    ([, line]) => line,
  );
  const edited = `${imports}\n${shipped(CYK_RULES).replace('where: [binary(A, B, C)],', condition)}`;
  const { page, button, text, texts, write } = await project();
  await text('Outcome').toBe('2 parses');
  await button('Schema').click();
  await write(edited);
  await text('Outcome').toBe('1 parse');
  await texts('.brackets').toEqual([expect.stringContaining('(V saw) (NP (NP (Det the) (N comet)) (PP')]);
  await write(edited.replace('plus(i, 2)', 'plus(i, 1)'));
  await expect.poll(() => page.locator('.nothing').textContent()).toContain('The shipped rules parse this sentence');
});
