import { count, tables } from './dashboard-data.js';

const settings = document.querySelector('#settings');
const search = document.querySelector('[role=search]');
const heading = document.querySelector('h1');
const list = document.querySelector('#list');
const pagination = document.querySelector('ui-pagination');

function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

// The colours

const { style } = document.documentElement;
settings.elements.scheme.value = style.colorScheme;
settings.addEventListener('change', () => {
  style.colorScheme = settings.elements.scheme.value;
  try {
    localStorage.setItem('dashboard-scheme', style.colorScheme);
  } catch {
    // The choice then lasts for this visit.
  }
});

// The chart

const thousands = [42, 47, 45, 53, 58, 54, 61, 66, 63, 71, 75, 84];
document.querySelector('.bars').append(
  ...thousands.map((value, month) => {
    const bar = element('div');
    bar.style.setProperty('--share', value / Math.max(...thousands));
    const name = new Date(2000, month).toLocaleString('en', { month: 'short' });
    return element('li', element('span', name), bar, element('span', `$${value}k`));
  }),
);

// The table

const PAGE_SIZE = 6;
let table;

function cellOf(text, column) {
  if (!column) return Object.assign(element('th', text), { scope: 'row' });
  if (table.columns[column] !== 'Status') return element('td', text);
  const pill = element('span', text);
  pill.classList.add('status', text.toLowerCase());
  return element('td', pill);
}

function showRows(page) {
  const wanted = search.elements.search.value.trim().toLowerCase();
  const found = table.rows.filter((row) => row.join(' ').toLowerCase().includes(wanted));
  const first = (page - 1) * PAGE_SIZE;
  const shown = found.slice(first, first + PAGE_SIZE);
  Object.assign(pagination, { page, pages: Math.ceil(found.length / PAGE_SIZE) });
  list
    .querySelector('tbody')
    .replaceChildren(...shown.map((row) => element('tr', ...row.map(cellOf))));
  list.querySelector('[role=status]').textContent = found.length
    ? `${count(first + 1)}–${count(first + shown.length)} of ${count(found.length)} ${table.noun}`
    : `No ${table.noun} match the search.`;
}

function showTable() {
  const heads = table.columns.map((name) => Object.assign(element('th', name), { scope: 'col' }));
  list.querySelector('h2').textContent = table.title;
  list.querySelector('thead').replaceChildren(element('tr', ...heads));
  showRows(1);
}

pagination.addEventListener('ui-page', ({ detail }) => showRows(detail.page));

// The views. The sidebar marks its own link, by `current="url"`.

const links = [...document.querySelectorAll('[slot=sidebar] a[href^="#/"]:not([slot=brand])')];

function showView() {
  const link = links.find(({ hash }) => hash === location.hash) ?? links[0];
  const view = link.hash.slice(2) || 'overview';
  const texts = [...link.childNodes].filter((node) => node instanceof Text);
  heading.textContent = texts
    .map(({ data }) => data)
    .join('')
    .trim();
  document.title = `${heading.textContent} · Dashboard · navgrid`;
  for (const box of document.querySelectorAll('[data-views]')) {
    box.hidden = !box.dataset.views.split(' ').includes(view);
  }
  table = tables[view === 'overview' ? 'orders' : view];
  list.hidden = !table;
  if (table) showTable();
}

addEventListener('hashchange', () => {
  search.reset();
  showView();
  scrollTo(0, 0);
  // As on a new page, the keyboard and a screen reader go on from its heading.
  heading.focus({ preventScroll: true });
});
if (!location.hash) history.replaceState(null, '', '#/');
showView();

// The search, whose results are the orders

function showResults() {
  if (location.hash !== '#/orders') history.pushState(null, '', '#/orders');
  showView();
  scrollTo(0, 0);
}

search.addEventListener('input', showResults);
search.addEventListener('submit', (event) => {
  event.preventDefault();
  showResults();
});
