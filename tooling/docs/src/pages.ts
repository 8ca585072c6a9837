import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import GithubSlugger from 'github-slugger';
import { marked, type Token, type Tokens } from 'marked';

export interface Block {
  /** The page and the line of the opening fence. */
  readonly place: string;
  readonly language: string;
  readonly code: string;
  /** The name after the language, by which later blocks can use it. */
  readonly file: string | undefined;
  /** The `text` block that comes directly after it. */
  readonly output: string | undefined;
}

export interface Page {
  readonly path: string;
  readonly blocks: readonly Block[];
  readonly links: readonly string[];
  readonly anchors: ReadonlySet<string>;
  /** The source of each cell of its tables. */
  readonly cells: readonly string[];
}

export const root: string = fileURLToPath(new URL('../../../', import.meta.url));

const GENERATED = new Set(['.git', '.turbo', 'dist', 'node_modules']);

/** The repository's own files, from its root. */
export function repositoryFiles(folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !GENERATED.has(name))
    .flatMap((it) => (it.isDirectory() ? repositoryFiles(`${folder}${it.name}/`) : folder + it.name));
}

function plainText(token: Token): string {
  if ('tokens' in token && token.tokens) return token.tokens.map(plainText).join('');
  return 'text' in token && token.type !== 'html' ? token.text : '';
}

export function readPage(path: string, text = readFileSync(join(root, path), 'utf8')): Page {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type !== 'space') tokens.push(token);
  });
  const fences = text.split('\n').flatMap((line, at) => (/^[\s>]*(```|~~~)\w/.test(line) ? [at + 1] : []));
  const slugger = new GithubSlugger();
  const [blocks, links, anchors]: [Block[], string[], Set<string>] = [[], [], new Set()];
  tokens.forEach((token, at) => {
    if (token.type === 'heading') anchors.add(slugger.slug(plainText(token)));
    if (token.type === 'link' || token.type === 'image') links.push(token.href);
    if (token.type === 'html') links.push(...Array.from(token.raw.matchAll(/\b(?:href|src)="(.+?)"/g), (it) => it[1]));
    if (token.type !== 'code' || !token.lang) return;
    const next = tokens[at + 1];
    const output = next?.type === 'code' && next.lang === 'text' ? next.text : undefined;
    blocks.push({
      place: `${path}:${fences[blocks.length]}`,
      language: token.lang.split(' ')[0],
      code: token.text,
      file: token.lang.split(' ')[1],
      output,
    });
  });
  const cells = tokens.flatMap((it): Tokens.TableCell[] => (it.type === 'table' ? it.rows.flat() : []));
  return { path, blocks, links, anchors, cells: cells.map(({ text }) => text) };
}
