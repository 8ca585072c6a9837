import { position } from '@deduce/core';
import type { Sink } from '../batch/sinks.js';
import { UsageError } from '../errors.js';
import { save } from '../files.js';
import { cellCount, forEachCell, writeNpy } from '../numpy/npy.js';
import { MAX_ARCHIVE_BYTES, writeNpz } from '../numpy/npz.js';
import { warn, writeAll } from '../output.js';
import type { ByRow } from './findings.js';
import type { RunAnswer, RunFlags, Slice } from './job.js';
import type { Formatter } from './outcome.js';

const MAX_SUFFIX = '_max';

/** The names of the arrays that the flags ask for. */
export function arrayNames({ marginals = [], maxMarginals = [], inside, entropy }: RunFlags): string[] {
  return [
    ...marginals,
    ...maxMarginals.map((name) => name + MAX_SUFFIX),
    ...(inside ? ['inside'] : []),
    ...(entropy ? ['entropy'] : []),
  ];
}

export const numpyFormatter: Formatter = ({ checked, findings }) => {
  const slices = new Map<string, Slice>();
  const add = (suffix: string, list: readonly ByRow[] = []): void => {
    for (const { table, values, padded } of list) {
      slices.set(table.relation.name + suffix, { shape: table.dense?.shape ?? [values.length], padded, values });
    }
  };
  add('', findings.marginals);
  add(MAX_SUFFIX, findings.maxMarginals);
  for (const name of ['inside', 'entropy'] as const) {
    const value = findings[name];
    if (value !== undefined) slices.set(name, { shape: [], values: Float64Array.of(value) });
  }
  return { parts: [], slices, lengths: checked?.lengths };
};

/** The slices along a new first axis, padded to one shape. A missing one is all NaN, so that the others keep their places. */
function stacked(name: string, slices: readonly (Slice | undefined)[], padding: number): Slice {
  const shape: number[] = [];
  for (const slice of slices) {
    if (slice === undefined) continue;
    if (shape.length > 0 && slice.shape.length !== shape.length) {
      throw new UsageError(
        `${name} is dense in some inputs and sparse in others; write a file for each, with {} in its name`,
      );
    }
    for (const [axis, size] of (slice.padded ?? slice.shape).entries()) shape[axis] = Math.max(shape[axis] ?? 0, size);
  }
  const cells = cellCount(shape);
  if (8 * cells * slices.length > MAX_ARCHIVE_BYTES) throw tooLarge();
  const values = new Float64Array(cells * slices.length).fill(padding);
  const strides = shape.map((_, axis) => cellCount(shape.slice(axis + 1)));
  slices.forEach((slice, index) => {
    const part = values.subarray(index * cells, (index + 1) * cells);
    if (slice === undefined) part.fill(Number.NaN);
    else {
      forEachCell(slice.shape, strides, (cell, offset) => {
        part[offset] = slice.values[cell];
      });
    }
  });
  return { shape, values };
}

const tooLarge = (): UsageError =>
  new UsageError('the output would have over 2 GiB; use --shard, or {} in its name for a file each');

function fileOf(answers: readonly RunAnswer[], flags: RunFlags, isSingle: boolean): Uint8Array {
  const batch = isSingle ? [] : [answers.length];
  const files = new Map<string, Uint8Array>();
  for (const name of arrayNames(flags)) {
    const isLogarithm = flags.maxMarginals?.some((relation) => relation + MAX_SUFFIX === name);
    const { shape, values } = stacked(
      name,
      answers.map(({ slices }) => slices?.get(name)),
      isLogarithm ? -Infinity : 0,
    );
    files.set(name, writeNpy([...batch, ...shape], values));
    if (flags.format === 'npy') return files.get(name) as Uint8Array;
  }
  for (const domain of answers.find(({ lengths }) => lengths)?.lengths?.keys() ?? []) {
    const lengths = BigInt64Array.from(answers, (answer) => BigInt(answer.lengths?.get(domain) ?? -1));
    files.set(domain === position.name ? 'lengths' : `${domain}_lengths`, writeNpy(batch, lengths));
  }
  return writeNpz(files);
}

/** One file, written at the end; or with `{}` in its name, one for each input. `isSingle` leaves out the batch's axis. */
export function numpySink(flags: RunFlags, isSingle: boolean): Sink<RunAnswer> {
  const { output } = flags;
  const held: RunAnswer[] = [];
  let bytes = 0;
  return {
    add(answer) {
      if (!output?.includes('{}')) {
        held.push(answer);
        for (const { values } of answer.slices?.values() ?? []) bytes += values.byteLength;
        if (bytes > MAX_ARCHIVE_BYTES) throw tooLarge();
      } else if (answer.slices?.size)
        save([[output.replaceAll('{}', `${answer.number}`), fileOf([answer], flags, true)]]);
    },
    end() {
      if (output?.includes('{}')) return;
      if (!held.some(({ slices }) => slices?.size)) warn('no input has a result, so nothing is written');
      else if (output === undefined) writeAll(1, fileOf(held, flags, isSingle), 'standard output');
      else save([[output, fileOf(held, flags, isSingle)]]);
    },
  };
}
