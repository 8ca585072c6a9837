import { closeSync, openSync } from 'node:fs';
import { fileError, UsageError } from '../errors.js';
import { save } from '../files.js';
import { write, writeAll } from '../output.js';
import { type BatchFlags, outputColumns } from './flags.js';
import type { Answer } from './task.js';

/** Where the answers go. */
export interface Sink<A = Answer> {
  /** Whether it writes over a progress bar. */
  readonly isOnTerminal?: boolean;
  add(answer: A): void;
  end(): void;
}

/** Text, written answer by answer. A file is not touched until there is something to put in it. */
function streamSink(flags: BatchFlags, header: string): Sink {
  const { output, format, shard } = flags;
  let descriptor: number | undefined;
  const put = (text: string): void => {
    if (output === undefined) return void write(text);
    try {
      descriptor ??= openSync(output, 'w');
    } catch (error) {
      throw fileError('write', output, error);
    }
    writeAll(descriptor, text, output);
  };
  let isFirst = (shard?.index ?? 1) === 1;
  return {
    isOnTerminal: outputColumns(flags) !== undefined,
    add({ parts }) {
      put((isFirst ? header : format === 'text' ? '\n' : '') + parts.join(''));
      isFirst = false;
    },
    end() {
      put(isFirst ? header : '');
      if (descriptor !== undefined) closeSync(descriptor);
    },
  };
}

/** A file for each picture: `{}` in the name is the task's number, and its rank too if there may be several. */
function fileEachSink(pattern: string, isRanked: boolean, documentOf: (pictures: string[]) => string): Sink {
  return {
    add({ number, parts }) {
      parts.forEach((picture, rank) => {
        save([[pattern.replaceAll('{}', isRanked ? `${number}-${rank + 1}` : `${number}`), documentOf([picture])]]);
      });
    },
    end() {},
  };
}

/** One document, written at the end. Only LaTeX has pages for several pictures. */
function documentSink({ output, format }: BatchFlags, stem: string, documentOf: (pictures: string[]) => string): Sink {
  const pictures: string[] = [];
  return {
    add({ parts }) {
      for (const picture of parts) pictures.push(picture);
      if (format === 'latex' || pictures.length <= 1) return;
      throw new UsageError(
        `a document in ${format} holds one picture, and there are more. For a file each, add --output '${stem}-{}.${format}'`,
      );
    },
    end() {
      if (pictures.length === 0) return;
      if (output === undefined) write(documentOf(pictures));
      else save([[output, documentOf(pictures)]]);
    },
  };
}

/** `stem` starts the name that is suggested for the pictures' files. Only the first shard gets the `header`. */
export async function openSink(flags: BatchFlags, stem: string, header = ''): Promise<Sink> {
  const { format, output, best = 1 } = flags;
  if (format !== 'svg' && format !== 'dot' && format !== 'latex') return streamSink(flags, header);
  const wrap = format === 'latex' ? (await import('@deduce/render')).latexDocument : ([only]: string[]) => only;
  const documentOf = (pictures: string[]): string => `${wrap(pictures)}\n`;
  return output?.includes('{}') ? fileEachSink(output, best > 1, documentOf) : documentSink(flags, stem, documentOf);
}
