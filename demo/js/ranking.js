// Ranks the site's sections for a query, by BM25 over weighted fields.

/** Other words for what the manual says. A synonym counts for less than the word itself. */
const SYNONYMS = [
  ['hamburger', 'burger', 'collapsing'],
  ['mobile', 'phone'],
  ['dropdown', 'submenu', 'subnav'],
  ['active', 'current'],
  ['link', 'item'],
  ['sticky', 'pinned'],
  ['offcanvas', 'drawer'],
  ['color', 'colour'],
  ['center', 'centre', 'centred', 'centered'],
  ['mode', 'scheme'],
];
const SYNONYM_WEIGHT = 0.7;

/** `length` is how much a long field is discounted, from 0 to 1. */
const FIELDS = {
  title: { weight: 8, length: 0.6 },
  summary: { weight: 3, length: 0 },
  place: { weight: 1.5, length: 0 },
  text: { weight: 1, length: 0.4 },
  code: { weight: 0.3, length: 0.4 },
};
const SATURATION = 5;
const PREFIX_WEIGHT = 0.4;
const STOP_WORDS = new Set('a an and do for how i in is of on the to with'.split(' '));

/** Lower case and singular. "React.js" is "react"; "close-delay" is itself and both its halves. */
export const wordsOf = (text = '') =>
  (text.toLowerCase().match(/[\p{L}\p{N}]+(-[\p{L}\p{N}]+)*(\.js\b)?/gu) ?? [])
    .flatMap((word) => (word.includes('-') ? [word, ...word.split('-')] : word))
    .filter((word) => !STOP_WORDS.has(word))
    .map((word) => word.replace(/(?<=...)(\.?js|(?<!s)s)$/, ''));

/** From each word that stands for `word` to how much it counts. */
export const formsOf = (word) =>
  new Map([
    ...(SYNONYMS.find((set) => set.includes(word)) ?? []).map((other) => [other, SYNONYM_WEIGHT]),
    [word, 1],
  ]);

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** How strongly each entry speaks of a word. */
function frequencies(fields, word) {
  const forms = formsOf(word);
  const worth = (found) =>
    forms.get(found) ?? (word.length > 2 && found.startsWith(word) ? PREFIX_WEIGHT : 0);
  const byField = fields.map(({ weight, length, texts }) => {
    const average = sum(texts.map((words) => words.length)) / texts.length || 1;
    return texts.map(
      (words) =>
        (weight * sum(words.map(worth))) / (1 - length + (length * words.length) / average || 1),
    );
  });
  return byField[0].map((_, index) => sum(byField.map((field) => field[index])));
}

/** The entries that have every word of the query, or a synonym, best first. */
export function rank(entries, query) {
  const fields = Object.entries(FIELDS).map(([name, field]) => ({
    ...field,
    texts: entries.map((entry) => wordsOf(entry[name])),
  }));
  const words = [...new Set(wordsOf(query))];
  // The halves of a hyphenated word are enough, as the manual may write them apart.
  const suffices = (score, index) => score || words[index].includes('-');
  const byWord = words.map((word) => {
    const found = frequencies(fields, word);
    const rarity = Math.log(1 + entries.length / (found.filter(Boolean).length || 1));
    return found.map((frequency) => (rarity * frequency) / (frequency + SATURATION));
  });
  return entries
    .map((entry, index) => ({ entry, scores: byWord.map((scores) => scores[index]) }))
    .filter(({ scores }) => scores.length && scores.every(suffices))
    .sort((a, b) => sum(b.scores) - sum(a.scores))
    .map(({ entry }) => entry);
}
