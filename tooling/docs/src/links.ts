import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Page, root } from './pages.js';

/** The page's relative links that lead to no file of the repository, or to no heading. */
export function brokenLinks(page: Page, pages: readonly Page[]): string[] {
  return page.links.filter((link) => {
    if (/^([a-z]+:|\/\/)/i.test(link)) return false;
    const [file, anchor] = link.split('#').map(decodeURIComponent);
    const path = file === '' ? page.path : posix.join(posix.dirname(page.path), file);
    if (path.startsWith('..') || !existsSync(join(root, path))) return true;
    const target = pages.find((it) => it.path === path || it.path === posix.join(path, 'README.md'));
    return anchor !== undefined && target !== undefined && !target.anchors.has(anchor);
  });
}
