const MAX_LENGTH = 60;

/** A user's text for a message: whole if it is short, else its first 60 code units and `…`. */
export function excerpt(text: string): string {
  return text.length <= MAX_LENGTH ? text : `${text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** The same in double quotes. */
export const quote = (text: string): string => JSON.stringify(excerpt(text));
