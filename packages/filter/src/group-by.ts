/** Sorts the indexes of `keys` by key, leaving out negative keys: where each key's run starts, and the indexes. */
export function groupBy(keys: Int32Array, keyCount: number): [Int32Array, Int32Array] {
  const starts = new Int32Array(keyCount + 2);
  for (let at = 0; at < keys.length; at++) if (keys[at] >= 0) starts[keys[at] + 2]++;
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  const indexes = new Int32Array(starts[keyCount + 1]);
  for (let at = 0; at < keys.length; at++) if (keys[at] >= 0) indexes[starts[keys[at] + 1]++] = at;
  return [starts, indexes];
}
