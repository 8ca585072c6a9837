import type { JSX } from 'preact';

interface Props<T> {
  readonly label: string;
  readonly look?: 'tabs' | 'segments';
  readonly value: T;
  readonly options: readonly (readonly [value: T, text: string])[];
  onChange(value: T): void;
}

/** One choice of several. They are plain buttons, which leaves the arrow keys free for stepping. */
export function Switcher<T extends string>({
  label,
  look = 'segments',
  value,
  options,
  onChange,
}: Props<T>): JSX.Element {
  return (
    <fieldset class={look} aria-label={label}>
      {options.map(([option, text]) => (
        <button type="button" key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}
