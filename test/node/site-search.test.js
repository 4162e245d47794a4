import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rank } from '../../demo/js/ranking.js';
import { searchEntries } from '../../tools/site/search-index.js';

const entries = searchEntries();

// Patterns, so that a heading can be reworded.
const FIRST_RESULTS = {
  drawer: /^(manual\/phone-menus\.html|gallery\/menus\.html#drawer$)/,
  hamburger: /^manual\/(phone-menus\.html|navbar\.html#.*(collaps|burger))/,
  mobile: /^manual\/phone-menus\.html#.*menu/,
  'dark mode': /^manual\/theming\.html#.*dark/,
  sticky: /^manual\/pinning\.html#.*(pinned|sticky)/,
  dropdown: /^manual\/subnav\.html#.*(subnav|dropdown)/,
  'active link': /^manual\/current\.html/,
  Tailwind: /tailwind|^manual\/theming\.html#your-own-css/,
  'react.js': /^manual\/frameworks\.html#react/,
  'theme builder': /^builder\.html$/,
};

for (const [query, address] of Object.entries(FIRST_RESULTS)) {
  test(`a search for “${query}” finds its section first`, () => {
    assert.match(rank(entries, query)[0].href, address);
  });
}

const titles = (found, query) => rank(found, query).map(({ title }) => title);

test('a heading beats a synonym in one, which beats a mention', () => {
  const found = [
    { title: 'Sizes', text: 'Smaller on mobile' },
    { title: 'Grid', text: 'Rows and columns' },
    { title: 'Phones', text: 'A small screen' },
    { title: 'Mobile', text: 'A small screen' },
  ];
  assert.deepEqual(titles(found, 'mobile'), ['Mobile', 'Phones', 'Sizes']);
});

test('every word must be there, if only as the start of one', () => {
  const found = [{ title: 'Breadcrumb' }, { title: 'Breadcrumb separator' }];
  assert.deepEqual(titles(found, 'separ breadcrumbs'), ['Breadcrumb separator']);
  for (const query of ['crumb', '', '.*', 'the']) assert.deepEqual(titles(found, query), []);
});

test('a hyphenated name comes before its halves', () => {
  const found = [
    { title: 'Apart', text: 'close after delay' },
    { title: 'Together', text: 'close-delay' },
  ];
  assert.deepEqual(titles(found, 'close-delay'), ['Together', 'Apart']);
});
