// A set of small numbers is the bits of a bigint.

export const only = (member: number): bigint => 1n << BigInt(member);

export const has = (set: bigint, member: number): boolean => (set & only(member)) !== 0n;

/** Adding the members one by one would copy the set each time. */
export function setOf(members: readonly number[]): bigint {
  const digits = new Uint8Array((members.reduce((a, b) => Math.max(a, b), 0) >> 2) + 1);
  for (const member of members) digits[member >> 2] |= 1 << (member & 3);
  let text = '0x';
  for (let at = digits.length - 1; at >= 0; at--) text += '0123456789abcdef'[digits[at]];
  return BigInt(text);
}

/** In rising order. */
export function membersOf(set: bigint): number[] {
  const members: number[] = [];
  const text = set.toString(16);
  for (const { 0: digit, index } of text.matchAll(/[^0]/g)) {
    const bits = Number.parseInt(digit, 16);
    for (let bit = 3; bit >= 0; bit--) if (bits & (1 << bit)) members.push(4 * (text.length - 1 - index) + bit);
  }
  return members.reverse();
}

export const union = (sets: readonly bigint[]): bigint => sets.reduce((a, b) => a | b, 0n);

/** The members that are in two or more of the sets. */
export function overlap(sets: readonly bigint[]): bigint {
  let [once, twice] = [0n, 0n];
  for (const set of sets) {
    twice |= once & set;
    once |= set;
  }
  return twice;
}
