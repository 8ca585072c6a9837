import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parseSync, Visitor } from 'oxc-parser';
import { bundle } from './bundle.js';
import { apps, libraries, type Package, pathsIn, readManifest, readText, root } from './workspace.js';

const SCOPE = '@deduce/';
/** Rules must be ones that a user could have written. */
const RULE_SET = /^packages\/(cyk|earley|lcfrs-[a-z]+|classic|eisner|spans)\/|^packages\/.*\/rules\.ts$/;

/** What each library may import, by the table of packages in docs/architecture.md. */
function allowedImports(): Map<string, string[]> {
  const section =
    readText(root, 'docs/architecture.md')
      .split(/^## /m)
      .find((it) => it.startsWith('Packages')) ?? '';
  const allowed = new Map<string, string[]>();
  for (const [, names, imports] of section.matchAll(/^\| (`[^|]+)\|[^|]+\|([^|]+)\|$/gm)) {
    for (const [, id] of names.matchAll(/`(.+?)`/g)) allowed.set(id, imports.trim().split(', '));
  }
  return allowed;
}

function specifiersOf(file: string): string[] {
  const found: string[] = [];
  const add = ({ source }: { source: object | null }): void => {
    if (source && 'value' in source && typeof source.value === 'string') found.push(source.value);
  };
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
    TSImportType: add,
  }).visit(parseSync(file, readText(file)).program);
  return found;
}

/** `allowed` is for a library. An app may import any package, and bundles its development dependencies. */
export function* importProblems({ id, folder, manifest }: Package, allowed?: readonly string[]): Generator<string> {
  const source = join(folder, 'src');
  const declared = { ...manifest.dependencies, ...(allowed ? {} : manifest.devDependencies) };
  const unused = new Set(Object.keys(manifest.dependencies ?? {}));
  for (const path of pathsIn(source).filter((it) => /\.tsx?$/.test(it))) {
    const file = join(source, path);
    for (const specifier of specifiersOf(file)) {
      const place = `${relative(root, file)} imports ${specifier}`;
      if (specifier.startsWith('.')) {
        if (allowed && !resolve(dirname(file), specifier).startsWith(source + sep))
          yield `${place}, outside its package`;
      } else if (!isBuiltin(specifier)) {
        const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
        unused.delete(name);
        if (specifier === `${name}/internal` && RULE_SET.test(`packages/${id}/src/${path}`))
          yield `${place}, but a rule set has only the public API`;
        if (!Object.hasOwn(declared, name)) yield `${place}, which is not a declared dependency`;
        if (allowed && name.startsWith(SCOPE) && !allowed.includes(name.slice(SCOPE.length)))
          yield `${place}, against the table in docs/architecture.md`;
      }
    }
  }
  // An app's styles and assets can use a dependency too, which the check for unused code sees.
  if (!manifest.private) for (const name of unused) yield `${id} depends on ${name}, but does not import it`;
  if (id === 'core' && Object.keys(declared).length > 0) yield 'core must have no dependency';
}

/** Imports point one way and match the manifests, and each library's main entry can run in a browser. */
export async function checkImports(): Promise<string[]> {
  const table = allowedImports();
  const problems = apps.flatMap((app) => [...importProblems(app)]);
  for (const library of libraries) {
    if (!table.has(library.id)) problems.push(`${library.id} is not in the table in docs/architecture.md`);
    problems.push(...importProblems(library, table.get(library.id) ?? []));
    for (const { name, importer } of (await bundle(`export * from '${library.manifest.name}';`)).builtIns)
      problems.push(`the main entry of ${library.id} reaches ${name}, in ${relative(root, importer)}`);
  }
  if (!isDeepStrictEqual(readManifest(root).dependencies, readManifest(join(root, 'apps/cli')).dependencies))
    problems.push("the root's dependencies must be those of apps/cli, since an install from git runs on them");
  return problems;
}
