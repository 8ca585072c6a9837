import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { format } from 'node:util';
import { runInNewContext } from 'node:vm';
import { rolldown } from 'rolldown';
import { root } from './workspace.js';

export interface Bundle {
  readonly code: string;
  /** Each Node built-in that was reached, with the file that imports it. */
  readonly builtIns: readonly { readonly name: string; readonly importer: string }[];
}

const ENTRY = '\0entry';

/** Bundles and minifies a module for a browser, from the built libraries and their dependencies. */
export async function bundle(source: string): Promise<Bundle> {
  const builtIns: { name: string; importer: string }[] = [];
  const build = await rolldown({
    input: ENTRY,
    platform: 'browser',
    tsconfig: false,
    plugins: {
      name: 'entry',
      load: (id) => (id === ENTRY ? source : null),
      resolveId(name, importer = '') {
        if (name === ENTRY) return ENTRY;
        if (importer === ENTRY && name.startsWith('@deduce/'))
          return this.resolve(join(root, name.replace('@deduce', 'packages'), 'dist/index.js'));
        if (!isBuiltin(name)) return null;
        builtIns.push({ name, importer });
        return { id: name, external: true };
      },
    },
  });
  const { output } = await build.generate({ minify: true, codeSplitting: false });
  await build.close();
  return { code: output[0].code, builtIns };
}

/** What a program prints once it is bundled, in a realm that has the web's globals and none of Node's. */
export async function runBundled(file: string): Promise<string> {
  const { code } = await bundle(`import ${JSON.stringify(file)};`);
  let output = '';
  const log = (...values: unknown[]): void => {
    output += `${format(...values)}\n`;
  };
  const globals = { console: { log }, performance, setTimeout, clearTimeout, TextDecoder, TextEncoder };
  await runInNewContext(`(async () => {${code}\n})()`, globals);
  return output;
}
