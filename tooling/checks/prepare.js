// The root package's `prepare`: bundles the command line for `npm install git+…`, where there may be only Node and npm.
import { execSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD = '.', npm_command: command } = process.env;

// An install in the checkout itself runs `prepare` too, as does the one that npm makes in its clone before packing it.
const isCalledInside = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync('.') + sep);

if (!isCalledInside || command === 'pack') {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  // The flags of the user's own call, such as --global or --omit=dev, are not meant for the build.
  const userFlags = /^(npm_config_(global|location|prefix|omit|production|dry_run)|NODE_ENV)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !userFlags.test(name)));
  const run = (line, cwd) => execSync(line, { cwd, env, stdio: ['ignore', 2, 2] });
  run(`npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --filter @deduce/cli...`, '.');
  run('npm run build', 'apps/cli');
}
