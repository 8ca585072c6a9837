import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@deduce\/([a-z-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@deduce\/([a-z-]+)\/node$/, replacement: `${root}packages/$1/src/node.ts` },
    ],
  },
  test: {
    include: ['{packages,apps,tooling}/*/test/**/*.test.ts'],
    testTimeout: 120_000,
  },
});
