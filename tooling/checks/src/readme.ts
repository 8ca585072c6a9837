import assert from 'node:assert/strict';
import { type Block, readPage } from '../../docs/src/pages.js';

/** What a library's README says to install, and its first example. */
export function readmeOf(id: string): { names: string[]; example: Block } {
  const { blocks } = readPage(`packages/${id}/README.md`);
  const install = blocks.find(({ code }) => code.startsWith('npm install '));
  const example = blocks.find(({ language }) => language === 'ts');
  assert(install && example, `the README of ${id} needs an npm install line and an example`);
  return { names: install.code.split(' ').slice(2), example };
}
