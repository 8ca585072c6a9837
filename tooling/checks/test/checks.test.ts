import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { bundle } from '../src/bundle.js';
import { importProblems } from '../src/imports.js';
import { publicTypes } from '../src/public-types.js';
import { pathsIn, root } from '../src/workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'deduce-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderOf(files) {
  const folder = mkdtempSync(join(scratch, 'package-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), String(text));
  }
  return folder;
}

describe('public types', () => {
  const typesOf = (files) => publicTypes(join(folderOf(files), 'index.d.ts'));
  const split = (field) => ({
    'index.d.ts': "export { f } from './f.js';",
    'f.d.ts': '/** Finds ε. */\nexport declare function f(): import("./a.js").A;',
    'a.d.ts': `export interface A extends B {}\ninterface B {\n  /** A field. */\n  ${field};\n}\nexport type C = any;`,
  });

  test('reach through files, and ignore wording and layout', () => {
    const whole = '/** Other. */\nexport declare function f(): A;\ninterface B {\n  x: 1;\n}\ninterface A extends B {}';
    expect(typesOf(split('x: 1'))).toEqual({ snapshot: typesOf({ 'index.d.ts': whole }).snapshot, problems: [] });
    expect(typesOf(split('x: 2')).snapshot).toContain('x: 2');
  });

  test('may have no any, and no export without a doc comment', () => {
    expect(typesOf(split('x: any[]')).problems).toEqual(['B has an `any`']);
    const text = '/** One. */\nexport declare const a: 1;\nexport declare const b: 2;';
    expect(typesOf({ 'index.d.ts': text }).problems).toEqual(['b has no doc comment']);
  });
});

test('imports must be allowed, declared and used', () => {
  const folder = folderOf({
    'src/index.ts': "import type { A } from '@deduce/cyk'; export * from '../../x.js'; await import('left/pad');",
  });
  const manifest = { name: '@deduce/x', dependencies: { '@deduce/cyk': '*', idle: '*' } };
  expect([...importProblems({ id: 'x', folder, manifest }, ['core'])]).toEqual([
    expect.stringContaining('@deduce/cyk, against the table'),
    expect.stringContaining('../../x.js, outside its package'),
    expect.stringContaining('left/pad, which is not a declared dependency'),
    'x depends on idle, but does not import it',
  ]);
});

test('rules may not import an internal entry', () => {
  const line = "import { a } from '@deduce/core/internal';";
  const folder = folderOf({ 'src/rules.ts': line, 'src/read.ts': line });
  const manifest = { name: '@deduce/x', dependencies: { '@deduce/core': '*' } };
  expect([...importProblems({ id: 'x', folder, manifest }, ['core'])]).toEqual([
    expect.stringContaining('rules.ts imports @deduce/core/internal, but a rule set'),
  ]);
});

test('a Node built-in is found behind other imports', async () => {
  const folder = folderOf({ 'index.js': "export * from './a.js';", 'a.js': "export { stat } from 'fs';" });
  const { builtIns } = await bundle(`export * from ${JSON.stringify(join(folder, 'index.js'))};`);
  expect(builtIns).toEqual([{ name: 'fs', importer: expect.stringContaining('a.js') }]);
});

test('packing drops what no source makes', () => {
  const names = ['src/a.ts', 'dist/a.js', 'dist/a.d.ts', 'dist/b.js', 'dist/old/a.d.ts'];
  const cwd = folderOf(Object.fromEntries(names.map((name) => [name, ''])));
  execFileSync(process.execPath, [join(root, 'tooling/checks/prune-dist.js')], { cwd });
  expect(pathsIn(join(cwd, 'dist'))).toEqual(['a.d.ts', 'a.js', 'old']);
});
