import { readFileSync } from 'node:fs';
import { type BrowserContext, chromium } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';

export const CYK_RULES = 'cyk/src/rules.ts';
export const CATALAN = "S -> S S | 'a'";

export const shipped = (path) => readFileSync(new URL(`../../../packages/${path}`, import.meta.url), 'utf8');
export const times = (count, token) => Array(count).fill(token).join(' ');
export const linkTo = (fields) => `${inject('address')}#${new URLSearchParams(fields)}`;

/** Shared, so that its cache spares each test the loading of the page. */
let context: BrowserContext | undefined;

/** Opens the page in a new tab. The test fails if the page throws, or tries an address but its own and `mock`. */
export async function open(link = inject('address'), { mock = inject('address') } = {}) {
  context ??= await (await chromium.connect(inject('browser'))).newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  const mishaps = [];
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('request', (request) => {
    const url = request.url();
    if (![inject('address'), mock, 'blob:'].some((start) => url.startsWith(start))) mishaps.push(url);
  });
  onTestFinished(async () => {
    await page.close();
    expect(mishaps).toEqual([]);
  });
  await page.goto(typeof link === 'string' ? link : linkTo(link));

  const labelled = (label) => page.locator(`[aria-label="${label}"]`);
  const button = (name) => page.getByRole('button', { name, exact: true });
  /** Waits until the texts of what matches are as expected. */
  const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents());
  return {
    page,
    labelled,
    button,
    texts,
    text: (label) => expect.poll(async () => (await labelled(label).allTextContents()).join()),
    settled: () => page.waitForSelector('main[aria-busy="false"]'),
    async write(text) {
      await page.locator('.cm-content').focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
    async download(format) {
      const [file] = await Promise.all([page.waitForEvent('download'), button(`Download ${format}`).click()]);
      return Buffer.concat(await (await file.createReadStream()).toArray()).toString();
    },
  };
}
