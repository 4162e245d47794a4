// How a filter compares what is typed with a label.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { fold, holdsAll, wordsIn } from '../../dist/lib/elements/navbar/features/filter/words.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 26, numRuns: 2000 });
const finds = (query, label) => holdsAll(fold(label), wordsIn(query));

/** Each plain letter, and other ways to write it. Some would mean something in a pattern. */
const SPELLINGS = {
  a: ['a', 'A', 'á', 'Å', 'a\u0308', 'ａ'],
  i: ['i', 'I', 'İ', 'ı', 'ï'],
  o: ['o', 'Ø', 'ộ', 'o\u00ad'],
  σ: ['σ', 'ς', 'Σ'],
  е: ['е', 'Ё'],
  '.': ['.'],
  '*': ['*'],
  ' ': [' ', '\u00a0', '\u3000', '\n'],
};
const letter = fc.constantFrom(
  ...Object.entries(SPELLINGS).flatMap(([plain, all]) =>
    all.map((written) => ({ plain, written })),
  ),
);
const text = (maxLength) => fc.array(letter, { maxLength, size: 'max' });
const spell = (letters, form) => letters.map((each) => each[form]).join('');

it('a label is found just when its plain letters hold every word of the query', () =>
  holds(text(4), text(16), (query, label) => {
    const words = spell(query, 'plain').split(' ');
    const expected = words.every((word) => spell(label, 'plain').includes(word));
    assert.equal(finds(spell(query, 'written'), spell(label, 'written')), expected);
  }));

it('any label is found by any of its pieces, in any order', () =>
  holds(fc.array(fc.string({ unit: 'grapheme', maxLength: 4 })), (pieces) => {
    assert.ok(finds(pieces.toReversed().join(' '), pieces.join('')));
  }));

it('letters with no accent to take off are found as they are typed without them', () => {
  const pairs = {
    strasse: 'Straße',
    lodz: 'Łódź',
    oeuvre: 'Œuvre',
    "what's": 'What’s',
    שלום: 'שָׁלוֹם',
    كتب: 'كَتَبَ',
  };
  for (const [query, label] of Object.entries(pairs)) assert.ok(finds(query, label), label);
});

it('marks that make another word are not passed over', () => {
  for (const [query, label] of [
    ['कि', 'का'],
    ['パン', 'バン'],
    ['١', '٢'],
  ])
    assert.ok(!finds(query, label), label);
});
