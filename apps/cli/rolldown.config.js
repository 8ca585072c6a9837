import { defineConfig } from 'rolldown';

// One bundle, split so that a command loads only what it needs: Node takes longer to find and link the packages' many
// small files than to parse most inputs.
export default defineConfig({
  input: { index: 'src/index.ts', worker: 'src/parse/worker.ts' },
  platform: 'node',
  // Its paths lead to the packages' sources.
  tsconfig: '../../tsconfig.json',
  // These two load files of their own at run time.
  external: ['jiti', 'piscina'],
  output: { dir: 'dist', cleanDir: true, comments: { jsdoc: false } },
});
