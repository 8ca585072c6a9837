import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'rolldown';

/** The bundle holds other people's packages, whose licences must go with it. */
const licences = {
  name: 'licences',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? [],
    );
    const notices = [...new Set(folders)].map((folder) => {
      const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      const text = file ? readFileSync(join(folder, file), 'utf8') : `By ${author?.name ?? author}.\n`;
      return `${name} ${version} (${license})\n\n${text}`;
    });
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: notices.sort().join('\n\n') });
  },
};

/** string-width makes an `Intl.Segmenter` as it loads, which takes 15 ms, so it waits for text that needs it. */
const lazyStringWidth = {
  name: 'lazy-string-width',
  resolveId: { filter: { id: /^string-width$/ }, handler: () => '\0string-width' },
  load: {
    filter: { id: /^\0string-width$/ },
    handler: () => `export default (text) => /^[ -~\u2500-\u254b]*$/.test(text)
      ? text.length
      : require(${JSON.stringify(fileURLToPath(import.meta.resolve('string-width')))}).default(text);`,
  },
};

// One bundle, split so that a command loads only what it needs: Node takes longer to find and link the packages' many
// small files than to parse most inputs. It is CommonJS because that starts faster still.
export default defineConfig({
  input: { index: 'src/index.ts', worker: 'src/batch/worker.ts' },
  platform: 'node',
  // Its paths lead to the packages' sources.
  tsconfig: '../../tsconfig.json',
  // It loads files of its own at run time.
  external: ['jiti'],
  plugins: [licences, lazyStringWidth],
  output: {
    dir: 'dist',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    cleanDir: true,
    comments: { jsdoc: false },
  },
});
