import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const folder = resolve(process.env.DEDUCE_DATA ?? join(here, '../../../shared/data'));

/** Whether the public grammars and treebanks are there. Their licences keep them out of the repository. */
export const hasData: boolean = existsSync(join(folder, 'alpino'));
if (!hasData) console.warn(`No public data in ${folder}: skipping what needs it. Set DEDUCE_DATA to its folder.`);

/** The path of a file of the public data. */
export const dataPath = (name: string): string => join(folder, name);

/** The path of one of the project's own small grammars, or of `cases.jsonl`. */
export const casePath = (name: string): string => join(here, 'cases', name);
