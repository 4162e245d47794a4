// How what is typed is compared with a label.

/**
 * The accents of Latin, Greek and Cyrillic, the vowel points of Hebrew and Arabic, and what is not drawn.
 * The marks of other scripts stay, as they tell words apart.
 */
const IGNORED = /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u064b-\u0670]|[\u0640\p{DI}]/gu;

/** What Unicode does not take apart, and how it is typed on a keyboard that lacks it. */
const PLAIN: Record<string, string> = {
  Æ: 'AE',
  Œ: 'OE',
  Ø: 'O',
  Ł: 'L',
  Đ: 'D',
  Ħ: 'H',
  '’': "'",
};
const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** A text without its case and accents. It ends in capitals, where ß is SS and sigma has one form. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(IGNORED, '')
    .toLowerCase()
    .toUpperCase()
    .replace(UNPLAIN, (letter) => PLAIN[letter]!);

/** The folded words of a query. */
export const wordsIn = (query: string): string[] => fold(query).match(/\S+/g) ?? [];

export const holdsAll = (foldedLabel: string, words: string[]): boolean =>
  words.every((word) => foldedLabel.includes(word));
