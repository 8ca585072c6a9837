import { dirname, isAbsolute, join } from 'node:path';
import { type Declaration, type DeclarationFile, type Reference, readDeclarations } from './declarations.js';
import { libraries } from './workspace.js';

export interface PublicTypes {
  readonly snapshot: string;
  readonly problems: readonly string[];
}

type Target = Reference & { readonly declarations: readonly Declaration[] };

const files = new Map<string, DeclarationFile>();

function open(path: string): DeclarationFile {
  const file = files.get(path) ?? readDeclarations(path);
  files.set(path, file);
  return file;
}

/**
 * Follows imports to a declaration. There is none for a global, a type parameter or an export of another package.
 * What comes from another package's internal entry is this one's promise, and so is followed.
 */
function follow({ module, name }: Reference, entry: string): Target {
  for (const { folder, manifest } of libraries) {
    const dist = join(folder, 'dist');
    if (module === `${manifest.name}/internal`) return follow({ module: join(dist, 'internal.d.ts'), name }, entry);
    const isOthers = dist !== dirname(entry) && module.startsWith(dist);
    if (isOthers && open(join(dist, 'index.d.ts')).exported.includes(name))
      return { module: manifest.name, name, declarations: [] };
  }
  if (!isAbsolute(module)) return { module, name, declarations: [] };
  const link = open(module).links.get(name);
  return link ? follow(link, entry) : { module, name, declarations: open(module).declarations.get(name) ?? [] };
}

/** An entry's exports and all that they reach, sorted so that moving code between files changes nothing. */
export function publicTypes(entry: string): PublicTypes {
  const problems: string[] = [];
  const exports: string[] = [];
  const reached = new Map<Declaration, string>();
  for (const exported of [...new Set(open(entry).exported)].sort()) {
    const { module, name, declarations } = follow({ module: entry, name: exported }, entry);
    if (!isAbsolute(module)) exports.push(`export { ${name} as ${exported} } from '${module}';`);
    else if (!declarations.some((it) => it.isDocumented)) problems.push(`${exported} has no doc comment`);
    for (const declaration of declarations) {
      exports.push(`export ${name === exported ? '' : `/* as ${exported} */ `}${declaration.text}`);
      reached.set(declaration, exported);
    }
  }

  const imports = new Set<string>();
  const hidden: string[] = [];
  // The map grows as it is read.
  for (const [{ uses, hasAny }, owner] of reached) {
    if (hasAny) problems.push(`${owner} has an \`any\``);
    for (const { module, name, declarations } of uses.map((use) => follow(use, entry))) {
      if (!isAbsolute(module)) imports.add(`import type { ${name} } from '${module}';`);
      for (const declaration of declarations.filter((it) => !reached.has(it))) {
        reached.set(declaration, name);
        hidden.push(declaration.text);
      }
    }
  }

  const parts = [[...imports].sort().join('\n'), ...exports];
  if (hidden.length > 0) parts.push('// Not exported, but reached from the above.', ...hidden.sort());
  // tsc names the file of an inferred type, which is no part of the promise.
  const snapshot = parts
    .filter(Boolean)
    .join('\n\n')
    .replace(/import\(["'][^"']+["']\)\./g, '');
  return { snapshot: `${snapshot}\n`, problems };
}
