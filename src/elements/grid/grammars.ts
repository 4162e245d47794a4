import { widthOf, type Grammar } from '../../core/lists.js';
import { settings } from '../../core/settings.js';
import { readLength, readWidth } from './lengths.js';

const NAMED_SHARES = new Map([
  ['half', '1/2'],
  ['one-third', '1/3'],
  ['two-thirds', '2/3'],
  ['one-fourth', '1/4'],
  ['three-fourths', '3/4'],
]);
const TRACKS = `a number of tracks, a fraction, ${[...NAMED_SHARES.keys()].join(', ')}, auto`;
const GAPS_IN_REM = [0, 0.25, 0.5, 1, 1.5, 3];
const BEYOND_ANY_ORDER = 1e9;

/** Reads tracks or a share, as the factor of a row's width that it stands for in `calc()`. */
function readShare(text: string): string | undefined {
  const [, count, whole] =
    /^(\d{1,4}(?:\.\d+)?)(?:columns?|\/([1-9]\d{0,3}))?$/.exec(NAMED_SHARES.get(text) ?? text) ??
    [];
  if (!count || +count > +whole!) return undefined;
  return +count ? `${count}/${whole ?? 'var(--_row-columns,12)'}` : '0';
}

const readCount = (text: string): string | false => /^[1-9]\d{0,3}$/.test(text) && text;

const keywords = (words: string[], toCss: (word: string) => string = String): Grammar => [
  (text) => words.includes(text) && toCss(text),
  words.join(', '),
];

export const span: Grammar = [
  (text) => (text === 'auto' || text === 'fill' ? text : (readShare(text) ?? readWidth(text))),
  `${TRACKS}, fill, a length`,
];

export const offset: Grammar = [(text) => (text === 'auto' ? text : readShare(text)), TRACKS];

export const order: Grammar = [
  (text) =>
    text === 'first'
      ? `${-BEYOND_ANY_ORDER}`
      : text === 'last'
        ? `${BEYOND_ANY_ORDER}`
        : /^-?\d{1,9}$/.test(text) && text,
  'a whole number, first, last',
];

export const gap: Grammar = [
  (text) => (/^[0-5]$/.test(text) ? `${GAPS_IN_REM[+text]}rem` : readLength(text)),
  '0 to 5, a length with a unit',
];

export const columns: Grammar = [readCount, 'a whole number from 1'];

export const cols: Grammar = [
  (text) => (text === 'auto' ? text : readCount(text) || readWidth(text)),
  `${columns[1]}, auto, a length`,
];

export const direction = keywords(['forward', 'reverse']);

export const alignment = keywords(['stretch', 'start', 'center', 'end', 'baseline']);

export const justification = keywords(
  ['start', 'center', 'end', 'between', 'around', 'evenly'],
  // `flex-start` and `flex-end` turn round with a reversed row.
  (word) => (word === 'center' ? word : /start|end/.test(word) ? `flex-${word}` : `space-${word}`),
);

export const measure = keywords(['viewport', 'self']);

export const side = keywords(['center', 'start', 'end']);

export const size: Grammar = [
  (text) => (text === 'fluid' ? text : settings.breakpoints.get(text)),
  'NAMES',
];

export const max: Grammar = [
  (text) => readWidth(widthOf(text) ?? text) || undefined,
  'NAMES or a length above 0',
];
