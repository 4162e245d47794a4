import { formsOf, rank, wordsOf } from './ranking.js';

const PAGE_SIZE = 8;
const EXCERPT_LENGTH = 180;

const parameters = new URLSearchParams(location.search);
const query = parameters.get('q')?.trim() ?? '';
const words = wordsOf(query).flatMap((word) => [...formsOf(word).keys()]);
const summary = document.getElementById('summary');

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** The part of a text around the first of the words that it has. */
function excerpt(text) {
  const places = words.map((word) => text.toLowerCase().indexOf(word)).filter((at) => at >= 0);
  const start = places.length ? text.lastIndexOf(' ', Math.min(...places) - 60) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function show(entries) {
  const found = rank(entries, query);
  const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  const page = Math.max(1, Math.min(parseInt(parameters.get('page')) || 1, pages));
  summary.textContent = `${found.length || 'No'} result${found.length === 1 ? '' : 's'} for “${query}”`;
  document
    .getElementById('results')
    .append(
      ...found
        .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
        .map(({ title, place, href, text }) =>
          element(
            'li',
            {},
            element('small', {}, place),
            element('a', { href }, title),
            element('p', {}, excerpt(text.trim())),
          ),
        ),
    );
  const href = `?q=${encodeURIComponent(query)}&page={page}`;
  Object.assign(document.querySelector('ui-pagination'), { pages, page, href });
}

if (query) {
  document.getElementById('query').value = query;
  const entries = await fetch('search.json')
    .then((response) => response.json())
    .catch(() => null);
  if (entries) show(entries);
  else summary.textContent = 'The search index could not be loaded. Reload the page to try again.';
}
