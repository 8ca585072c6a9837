/** The right-aligned numbers under a heading `ms`. Their width varies, so the padding goes too. */
function maskColumn(table: string): string {
  const lines = table.split('\n');
  const heading = lines.findIndex((line) => / {2}ms( {2}|$)/.test(line));
  if (heading < 0) return table;
  const end = lines[heading].search(/(?<= {2}ms)( {2}|$)/);
  const mask = (line: string): string => line.slice(0, end).replace(/ +(ms|[\d.]+)$/, '  <time>') + line.slice(end);
  return lines.map((line, at) => (at < heading ? line : mask(line))).join('\n');
}

/** Hides what differs from run to run. */
export function maskTimes(output: string): string {
  const masked = output.split('\n\n').map(maskColumn).join('\n\n');
  return masked.replace(/(\bms"?: ?)[\d.e+-]+/g, '$1<time>').replace(/\b\d+(\.\d+)? ms\b/g, '<time>');
}
