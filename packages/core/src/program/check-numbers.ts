/** Refuses an option that is set, and is no number from 0. A string such as "1" would pass a mere comparison. */
export function checkNumbers(kind: 'number' | 'whole number', options: Record<string, unknown>): void {
  for (const [name, value = 0] of Object.entries(options)) {
    if ((kind === 'number' ? Number.isFinite : Number.isInteger)(value) && (value as number) >= 0) continue;
    throw new RangeError(`${name} must be a ${kind} from 0, not ${typeof value === 'string' ? `"${value}"` : value}`);
  }
}
