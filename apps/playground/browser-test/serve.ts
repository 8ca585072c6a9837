import { accessSync, constants, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

function findChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM || onPath.find(isExecutable);
  if (found) return found;
  throw new Error('The browser tests need Chromium: put it on PATH, or set CHROMIUM to its path');
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Builds the page, serves it from a subfolder as a static host might, and starts one browser for all the tests. */
export default async function serve({ provide }) {
  const executablePath = findChromium();
  const outDir = mkdtempSync(join(tmpdir(), 'deduce-playground-'));
  const config = { root: fileURLToPath(new URL('..', import.meta.url)), logLevel: 'warn', build: { outDir } };
  process.env.NODE_ENV = 'production';
  await build({ ...config, build: { outDir, emptyOutDir: true } });
  const server = await preview({ ...config, base: '/course/playground/', preview: { port: 0 } });
  const browser = await chromium.launchServer({
    executablePath,
    host: '127.0.0.1',
    args: ['--disable-gpu', '--disable-quic'],
  });
  provide('address', server.resolvedUrls.local[0]);
  provide('browser', browser.wsEndpoint());
  return async () => {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
