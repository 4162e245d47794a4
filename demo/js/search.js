const PAGE_SIZE = 8;
const EXCERPT_LENGTH = 180;

const parameters = new URLSearchParams(location.search);
const query = parameters.get('q')?.trim() ?? '';
const words = query.toLowerCase().split(/\s+/);
const summary = document.getElementById('summary');

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** 0 unless the entry has every word. A word in the title outweighs any number in the text. */
function score({ title, text, keywords = '' }) {
  const scores = words.map((word) => {
    const mentions = `${text} ${keywords}`.toLowerCase().split(word).length - 1;
    return (title.toLowerCase().includes(word) ? 10 : 0) + Math.min(mentions, 5);
  });
  return scores.includes(0) ? 0 : scores.reduce((sum, each) => sum + each);
}

function excerpt(text) {
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(words[0]) - 60) + 1;
  const end = start + EXCERPT_LENGTH;
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function show(entries) {
  const found = entries.filter(score).sort((a, b) => score(b) - score(a));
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
