export const sum = (values: readonly number[] = []): number => values.reduce((a, b) => a + b, 0);

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export const time = (seconds: number): string =>
  seconds < 0.9995 ? `${(seconds * 1000).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;

export const times = (ratio: number): string =>
  `${ratio < 100 ? ratio.toFixed(ratio < 10 ? 2 : 1) : ratio.toFixed(0)}×`;

export const megabytes = (size: number): string => `${Math.round(size)} MB`;

export const whole = (count: number): string => Math.round(count).toLocaleString('en');

/** Prints a Markdown table, a row as soon as it is measured. */
export function startTable(title: string, ...headings: string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map(() => '---'));
  return row;
}

/** Compares answers with the right ones, where there are any. A wrong one makes the whole benchmark fail. */
export function check(answers: readonly unknown[], expected: readonly unknown[]): string {
  const agrees = (answer: unknown, right: unknown): boolean =>
    typeof right === 'number' ? typeof answer === 'number' && Math.abs(answer - right) < 1e-6 : answer === right;
  const known = [...expected.keys()].filter((at) => expected[at] !== undefined);
  const right = known.filter((at) => agrees(answers[at], expected[at])).length;
  if (right === known.length) return known.length === 0 ? 'none known' : `${right} right`;
  process.exitCode = 1;
  return `${known.length - right} of ${known.length} WRONG`;
}
