import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { libraries, type Package, published, readManifest, readText, root, run, tool } from './workspace.js';

/** The path of each published package's tarball, by the package's name. */
export type Tarballs = ReadonlyMap<string, string>;

/** Packs with pnpm, as a release does. */
export async function pack(scratch: string): Promise<Tarballs> {
  const folder = join(scratch, 'tarballs');
  mkdirSync(folder);
  const filters = published.flatMap(({ manifest }) => ['--filter', manifest.name]);
  await run(tool('pnpm'), [...filters, 'pack', '--pack-destination', folder]);
  const files = readdirSync(folder);
  return new Map(
    published.map(({ id, manifest }) => {
      const file = files.find((name) => new RegExp(`^deduce-${id}-\\d`).test(name));
      if (!file) throw new Error(`pnpm made no tarball of ${manifest.name}`);
      return [manifest.name, join(folder, file)];
    }),
  );
}

function* contentProblems(it: Package, files: readonly string[]): Generator<string> {
  const { folder, manifest } = it;
  const { engines, license } = readManifest(root);
  if (!manifest.description || !manifest.keywords?.length) yield 'it needs a description and keywords';
  if (!manifest.files || !manifest.exports) yield 'it needs `files` and `exports`';
  if (manifest.engines?.node !== engines?.node) yield "`engines` must be the root's";
  if (manifest.license !== license) yield "`license` must be the root's";
  if (!files.includes('README.md')) yield 'it has no README.md';
  const hasLicense = files.includes('LICENSE') && existsSync(join(folder, 'LICENSE'));
  if (!hasLicense || readText(folder, 'LICENSE') !== readText(root, 'LICENSE')) yield "it needs the root's LICENSE";
  if (!libraries.includes(it)) return;
  if (manifest.sideEffects !== false) yield '`sideEffects` must be false';
  if (!manifest.types || manifest.types !== manifest.exports?.['.']?.types) yield "`types` must be the main entry's";
  for (const file of files.filter((name) => !['package.json', 'README.md', 'LICENSE'].includes(name))) {
    const [, stem] = /^dist\/(.+)\.(?:d\.ts|js)$/.exec(file) ?? [];
    if (!stem || !existsSync(join(folder, 'src', `${stem}.ts`))) yield `${file} is packed, but no source makes it`;
  }
}

/** Each tarball passes publint, down to its suggestions, and holds what it should and no more. */
export async function checkTarballs(tarballs: Tarballs): Promise<string[]> {
  const problems: string[] = [];
  for (const it of published) {
    const path = tarballs.get(it.manifest.name) ?? '';
    const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(path)).buffer } });
    const files = (await run('tar', ['-tzf', path]))
      .trim()
      .split('\n')
      .map((name) => name.replace('package/', ''));
    const found = [...messages.map((message) => formatMessage(message, pkg)), ...contentProblems(it, files)];
    problems.push(...found.map((problem) => `${it.manifest.name}: ${problem}`));
  }
  return problems;
}
