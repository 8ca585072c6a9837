import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Grammar } from '@deduce/grammar';
import { grammarError } from '@deduce/grammar/internal';
import { decodeText } from './decode.js';
import { detect } from './detect.js';
import { type ReadOptions, readDetected, takesLexicon } from './read.js';

/** Options of `loadGrammar`. */
export interface LoadOptions
  extends Pick<ReadOptions, 'format' | 'start' | 'encoding' | 'assume' | 'characters' | 'onWarning'> {
  /** The path of the lexicon. Default: `x.lex` beside `x.rules`, or `NAME.lex` beside `NAME`. */
  readonly lexicon?: string | undefined;
}

const MAX_BYTES = 500_000_000;
const CAUSES = new Map([
  ['ENOENT', 'no such file'],
  ['ENOTDIR', 'no such file'],
  ['EISDIR', 'this is a folder, not a file'],
  ['EACCES', 'permission to read it is denied'],
  ['Z_BUF_ERROR', 'the gzip data is cut short'],
  ['Z_DATA_ERROR', 'the gzip data is damaged'],
  ['ERR_BUFFER_TOO_LARGE', `it is larger than the limit of ${MAX_BYTES / 1e6} MB`],
  ['ERR_FS_FILE_TOO_LARGE', `it is larger than the limit of ${MAX_BYTES / 1e6} MB`],
]);

/** Reads a grammar file, which may be compressed with gzip, and the lexicon beside it if its format has one. */
export function loadGrammar(path: string, options: LoadOptions = {}): Grammar {
  return grammarOfFile(path, loadText(path, options), options);
}

/** The same for a caller that has the file's text already. A pipe can be read only once. */
export function grammarOfFile(path: string, text: string, options: LoadOptions): Grammar {
  const format = options.format ?? detect(text);
  const lexiconFile = options.lexicon ?? findLexicon(path, format, text);
  const lexicon = lexiconFile === undefined ? undefined : readBytes(lexiconFile);
  return readDetected(text, { ...options, file: path, lexicon, lexiconFile }, format);
}

/** The text of a grammar file, unpacked and decoded. */
export function loadText(path: string, options: Pick<LoadOptions, 'encoding' | 'onWarning'> = {}): string {
  return decodeText(readBytes(path), { ...options, file: path });
}

function findLexicon(path: string, format: ReadOptions['format'], text: string): string | undefined {
  // Rules are empty when every production is in the lexicon.
  if (!takesLexicon(format) && !(/\.rules(?:\.gz)?$/.test(path) && text.trim() === '')) return undefined;
  // A PMCFG file with words of its own has no use for a lexicon that happens to share its name.
  if (format === 'pmcfg' && /[=-]>[^\n"']{0,1000}["']/.test(text)) return undefined;
  const name = path.replace(/\.gz$/i, '');
  const stem = name.replace(/\.[^./\\]*$/, '');
  const found = [stem, name].flatMap((base) => [`${base}.lex`, `${base}.lex.gz`]).find((file) => existsSync(file));
  if (found === undefined && (format === 'disco-dop' || format === 'bitpar') && name.endsWith('.rules')) {
    throw grammarError({
      file: path,
      reason: `these ${format} rules need a lexicon, and there is no ${stem}.lex. Put it there, or name another`,
    });
  }
  return found;
}

function readBytes(path: string): Uint8Array {
  try {
    const bytes = readFileSync(path);
    if (bytes.length > MAX_BYTES) throw Object.assign(new Error(), { code: 'ERR_BUFFER_TOO_LARGE' });
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
    // Loaded here, so that a plain file doesn't pay for it at start-up.
    const zlib: typeof import('node:zlib') = createRequire(import.meta.url)('node:zlib');
    return zlib.gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw grammarError({ file: path, reason: CAUSES.get(code) ?? message });
  }
}
