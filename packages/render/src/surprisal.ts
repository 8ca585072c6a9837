import { escapeXml } from './escape/xml.js';
import { ACCENT, svgPicture, svgText } from './svg.js';
import { PROPORTIONAL } from './tree/geometry.js';

/** What is plotted for a word, or for the end of the sentence, in bits. */
interface PlottedMeasures {
  readonly surprisal?: number | undefined;
  readonly entropy?: number | undefined;
  readonly entropyReduction?: number | undefined;
  /** Why it has no value. It is written in place of the bar. */
  readonly status?: string | undefined;
}

/** A sentence as `measure` of @deduce/surprisal gives it. */
interface PlottedSentence {
  readonly words: readonly (PlottedMeasures & { readonly word: string })[];
  readonly end: PlottedMeasures;
}

const PANELS = [
  ['surprisal', 'Surprisal (bits)', ACCENT],
  ['entropy', 'Entropy (bits)', '#2a9d8f'],
  ['entropyReduction', 'Entropy reduction (bits)', '#d9822b'],
] as const;

const MARGIN = 12;
const AXIS = 40;
/** A panel's title, the room for the number over its tallest bar, its plot, and the words under it. */
const [TITLE, HEADROOM, PLOT, WORDS] = [20, 20, 130, 38];
const [BAR, LEAST_COLUMN, LONGEST_WORD] = [26, 48, 24];

interface Column extends PlottedMeasures {
  readonly word: string;
  readonly label: string;
  readonly x: number;
}

/** Round values that enclose these and 0. */
function ticksFor(values: readonly number[]): number[] {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b), 0), values.reduce((a, b) => Math.max(a, b), 1)];
  const power = 10 ** Math.floor(Math.log10((high - low) / 4));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (power * factor) <= 5) ?? 10);
  const first = Math.floor(low / step);
  const length = Math.ceil(high / step - 1e-9) - first + 1;
  return Array.from({ length }, (_, at) => Number(((first + at) * step).toPrecision(6)));
}

function panel([measure, title, colour]: (typeof PANELS)[number], columns: readonly Column[], right: number): string[] {
  const ticks = ticksFor(columns.map((column) => column[measure] as number).filter(Number.isFinite));
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  const yOf = (value: number): number => Math.round(TITLE + HEADROOM + (PLOT * (high - value)) / (high - low));
  const mark = (column: Column): string[] => {
    const { word, x, status } = column;
    const value = column[measure] ?? Number.NaN;
    const upright = `class="status" font-size="12" text-anchor="start" opacity=".7" transform="rotate(-90)"`;
    const reason = status === undefined || measure !== 'surprisal' ? [] : [svgText(status, 8 - yOf(0), x, upright)];
    if (Number.isNaN(value)) return reason;
    const [top, bottom] = [yOf(Math.min(high, Math.max(0, value))), yOf(Math.min(0, value))];
    const shown = (digits: number): string => (value === Infinity ? '∞' : value.toFixed(digits));
    const paint = value === Infinity ? `fill="none" stroke="${colour}" stroke-dasharray="4 3"` : `fill="${colour}"`;
    const box = `x="${x - BAR / 2}" y="${top}" width="${BAR}" height="${bottom - top}"`;
    return [
      `<rect class="${measure}" ${box} ${paint}><title>${escapeXml(`${word}: ${shown(4)}`)}</title></rect>`,
      svgText(shown(value < 100 ? 2 : 0), x, top - 9, 'class="value" font-size="12"'),
      ...reason,
    ];
  };
  const last = columns.length - 1;
  return [
    svgText(title, MARGIN, TITLE / 2, 'class="measure" font-weight="600" text-anchor="start"'),
    ...ticks.flatMap((tick) => [
      `<path d="M${MARGIN + AXIS} ${yOf(tick)}H${right}" stroke="currentColor" opacity="${tick === 0 ? 0.6 : 0.12}"/>`,
      svgText(String(tick), MARGIN + AXIS - 6, yOf(tick), 'class="tick" font-size="12" text-anchor="end" opacity=".7"'),
    ]),
    ...columns.flatMap(mark),
    ...columns.map(({ label, x }, at) =>
      svgText(label, x, yOf(low) + 14, at === last ? 'class="end" font-style="italic" opacity=".7"' : 'class="word"'),
    ),
  ];
}

/** Plots surprisal as a bar over each word, in SVG. The entropy and its reduction get a panel each, if they are there. */
export function surprisalToSvg({ words, end }: PlottedSentence): string {
  let right = MARGIN + AXIS;
  const columns = [...words, { ...end, word: '(end)' }].map((each): Column => {
    const characters = [...each.word];
    const label = characters.length > LONGEST_WORD ? `${characters.slice(0, LONGEST_WORD - 1).join('')}…` : each.word;
    const width = Math.max(LEAST_COLUMN, PROPORTIONAL.measure(label) + PROPORTIONAL.gap);
    right += width;
    return { ...each, label, x: Math.round(right - width / 2) };
  });
  const panels = PANELS.filter(
    ([measure]) => measure === 'surprisal' || columns.some((column) => column[measure] !== undefined),
  );
  const height = TITLE + HEADROOM + PLOT + WORDS;
  const body = panels.map(
    (each, at) =>
      `<g transform="translate(0 ${MARGIN + at * height})">\n${panel(each, columns, right).join('\n')}\n</g>`,
  );
  const width = panels.reduce((most, [, title]) => Math.max(most, MARGIN + PROPORTIONAL.measure(title)), right);
  const title = `Surprisal of ${words.map(({ word }) => word).join(' ')}`;
  return svgPicture('surprisal', title, width + MARGIN, MARGIN + panels.length * height, body);
}
