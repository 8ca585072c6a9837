/** An integer, exactly, with its thousands marked. */
export function grouped(value: number | string): string {
  return BigInt(value).toLocaleString('en');
}

export function counted(value: number | string, noun: string): string {
  return `${grouped(value)} ${noun}${String(value) === '1' ? '' : 's'}`;
}

/** A weight from its natural logarithm, even where it is too small for a float. */
export function weightOf(logWeight: number): string {
  if (logWeight === -Infinity) return '0';
  if (Math.abs(logWeight) < 13) return String(Number(Math.exp(logWeight).toPrecision(4)));
  const exponent = Math.floor(logWeight / Math.LN10 + 1e-9);
  return `${Number((10 ** (logWeight / Math.LN10 - exponent)).toPrecision(4))}e${exponent}`;
}
