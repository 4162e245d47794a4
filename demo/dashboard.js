const settings = document.querySelector('#settings');
const search = document.querySelector('[role=search]');
const pagination = document.querySelector('ui-pagination');

function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

// The colours

function applyScheme() {
  document.documentElement.style.colorScheme = settings.elements.scheme.value;
}
settings.addEventListener('change', applyScheme);
applyScheme();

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
const products = [
  ['Desk lamp', 48],
  ['Oak desk', 420],
  ['Notebook set', 18.5],
  ['Task chair', 265],
  ['Monitor arm', 89],
  ['Cable tray', 24],
  ['Wool desk mat', 36],
];
const channels = ['Online shop', 'Marketplaces', 'Online shop', 'Wholesale', 'Counter'];
const statuses = ['Pending', 'Shipped', 'Delivered', 'Delivered', 'Refunded', 'Delivered'];
const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

const orders = Array.from({ length: 1284 }, (_, index) => {
  const [product, price] = products[index % products.length];
  return {
    number: `#${11284 - index}`,
    product,
    channel: channels[index % channels.length],
    status: statuses[(index + Math.floor(index / 11)) % statuses.length],
    total: dollars.format(price * (1 + (index % 3))),
  };
});

function rowOf({ number, product, channel, status, total }) {
  const head = Object.assign(element('th', number), { scope: 'row' });
  const pill = element('span', status);
  pill.classList.add('status', status.toLowerCase());
  const cells = [product, channel, pill, total].map((content) => element('td', content));
  return element('tr', head, ...cells);
}

function showOrders(page) {
  const wanted = search.elements.search.value.trim().toLowerCase();
  const found = orders.filter((order) =>
    Object.values(order).join(' ').toLowerCase().includes(wanted),
  );
  const first = (page - 1) * PAGE_SIZE;
  const shown = found.slice(first, first + PAGE_SIZE);
  Object.assign(pagination, { page, pages: Math.ceil(found.length / PAGE_SIZE) });
  document.querySelector('tbody').replaceChildren(...shown.map(rowOf));
  document.querySelector('.paging p').textContent = found.length
    ? `${first + 1}–${first + shown.length} of ${found.length.toLocaleString('en')} orders`
    : 'No order matches the search.';
}

pagination.addEventListener('ui-page', ({ detail }) => showOrders(detail.page));
search.addEventListener('input', () => showOrders(1));
search.addEventListener('submit', (event) => {
  event.preventDefault();
  document.querySelector('#orders').scrollIntoView();
});
showOrders(1);
