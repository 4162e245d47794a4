// The dashboard's tables, by the name of their view. All of it is made up.
const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' }).format;
export const count = new Intl.NumberFormat('en').format;

const cycle = (list, index) => list[index % list.length];
const rowsOf = (length, rowAt) => Array.from({ length }, (_, index) => rowAt(index));
const daysAgo = (days) =>
  new Date(2000, 11, 28 - days).toLocaleString('en', { month: 'short', day: 'numeric' });

const products = [
  { name: 'Desk lamp', collection: 'Lighting', price: 48, stock: 132 },
  { name: 'Oak desk', collection: 'Furniture', price: 420, stock: 3 },
  { name: 'Notebook set', collection: 'Paper', price: 18.5, stock: 1240 },
  { name: 'Task chair', collection: 'Furniture', price: 265, stock: 41 },
  { name: 'Monitor arm', collection: 'Accessories', price: 89, stock: 77 },
  { name: 'Cable tray', collection: 'Accessories', price: 24, stock: 310 },
  { name: 'Wool desk mat', collection: 'Accessories', price: 36, stock: 58 },
];
const collections = [...new Set(products.map(({ collection }) => collection))];
const channels = ['Online shop', 'Marketplaces', 'Online shop', 'Wholesale', 'Counter'];
const statuses = ['Pending', 'Shipped', 'Delivered', 'Delivered', 'Refunded', 'Delivered'];
const cities = ['Leeds', 'Porto', 'Ghent', 'Lyon', 'Turin'];

const orders = rowsOf(1284, (index) => {
  const { name, price } = cycle(products, index);
  const status = cycle(statuses, index + Math.floor(index / 11));
  const total = dollars(price * (1 + (index % 3)));
  return [`#${11284 - index}`, name, cycle(channels, index), status, total];
});
const ordersThatAre = (wanted) => orders.filter(([, , , status]) => status === wanted);
const ORDER = ['Order', 'Product', 'Channel', 'Status', 'Total'];

export const tables = {
  orders: { title: 'Recent orders', noun: 'orders', columns: ORDER, rows: orders },
  customers: {
    title: 'Accounts',
    noun: 'customers',
    columns: ['Account', 'City', 'Orders', 'Spent'],
    rows: rowsOf(86, (index) => [
      `C-${2086 - index}`,
      cycle(cities, index),
      count(1 + ((index * 7) % 23)),
      dollars(64.5 * (1 + ((index * 7) % 23))),
    ]),
  },
  products: {
    title: 'On sale',
    noun: 'products',
    columns: ['Product', 'Collection', 'Price'],
    rows: products.map(({ name, collection, price }) => [name, collection, dollars(price)]),
  },
  collections: {
    title: 'In the shop',
    noun: 'collections',
    columns: ['Collection', 'Products'],
    rows: collections.map((name) => [
      name,
      count(products.filter(({ collection }) => collection === name).length),
    ]),
  },
  stock: {
    title: 'In the warehouse',
    noun: 'products',
    columns: ['Product', 'Units', 'Value'],
    rows: products.map(({ name, stock, price }) => [name, count(stock), dollars(stock * price)]),
  },
  transfers: {
    title: 'Between warehouses',
    noun: 'transfers',
    columns: ['Transfer', 'Product', 'To', 'Status', 'Units'],
    rows: rowsOf(18, (index) => [
      `T-${418 - index}`,
      cycle(products, index).name,
      cycle(cities, index),
      index < 2 ? 'Shipped' : 'Delivered',
      count(10 + 5 * (index % 6)),
    ]),
  },
  suppliers: {
    title: 'Workshops',
    noun: 'suppliers',
    columns: ['Supplier', 'Collection', 'Lead time'],
    rows: collections.map((name, index) => [
      `${cities[index]} works`,
      name,
      `${7 + 4 * index} days`,
    ]),
  },
  deliveries: {
    title: 'On their way',
    noun: 'deliveries',
    columns: ORDER,
    rows: ordersThatAre('Shipped'),
  },
  returns: { title: 'Sent back', noun: 'returns', columns: ORDER, rows: ordersThatAre('Refunded') },
  channels: {
    title: 'Revenue in December',
    noun: 'channels',
    columns: ['Channel', 'Share', 'Revenue'],
    rows: [
      ['Online shop', '52%', dollars(43790)],
      ['Marketplaces', '25%', dollars(21050)],
      ['Wholesale', '15%', dollars(12630)],
      ['Counter', '8%', dollars(6740)],
    ],
  },
  payouts: {
    title: 'To the bank',
    noun: 'payouts',
    columns: ['Payout', 'Date', 'Amount'],
    rows: rowsOf(26, (week) => [`P-${126 - week}`, daysAgo(7 * week), dollars(18420 - 310 * week)]),
  },
};
