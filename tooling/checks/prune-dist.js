// A library's `prepack`. Neither tsc nor Turbo's cache removes what was built from a source that has since gone.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

for (const name of readdirSync('dist', { recursive: true })) {
  const source = join('src', name.replace(/\.(d\.ts|js)$/, '.ts'));
  if (!existsSync(source) && statSync(join('dist', name)).isFile()) rmSync(join('dist', name));
}
