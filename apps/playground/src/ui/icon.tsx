import type { JSX } from 'preact';

const PATHS = {
  first: 'M7 6v12M17 6l-6 6 6 6',
  back: 'M15 6l-6 6 6 6',
  forward: 'M9 6l6 6-6 6',
  last: 'M17 6v12M7 6l6 6-6 6',
  play: 'M8 5.5v13l11-6.5z',
  pause: 'M9 6v12M15 6v12',
  close: 'M7 7l10 10M17 7L7 17',
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  link: 'M9.5 14.5l5-5M11 6.5l1.5-1.5a4.5 4.5 0 016.5 6.5L17.5 13M13 17.5L11.5 19A4.5 4.5 0 015 12.5L6.5 11',
  panel: 'M5 5h14a1 1 0 011 1v12a1 1 0 01-1 1H5a1 1 0 01-1-1V6a1 1 0 011-1zM10 5v14',
  theme: 'M12 4a8 8 0 100 16 8 8 0 000-16v16M12 9l4-3.5M12 14l7-6M12 19l8-7',
  smaller: 'M6 12h12',
  larger: 'M6 12h12M12 6v12',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  readonly icon: IconName;
  readonly label: string;
  /** An idle button does nothing but keeps the focus, which a disabled one would lose. */
  readonly isIdle?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, isIdle, onClick }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="square"
      aria-label={label}
      title={label}
      aria-disabled={isIdle}
      onClick={isIdle ? undefined : onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
