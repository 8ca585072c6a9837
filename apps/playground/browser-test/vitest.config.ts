import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// The time-outs are only for failures: each wait ends as soon as the page is as expected.
export default defineConfig({
  test: {
    root: fileURLToPath(new URL('.', import.meta.url)),
    globalSetup: './serve.ts',
    maxWorkers: 2,
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 20 } },
  },
});
