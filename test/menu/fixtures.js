import '../../src/all.js';
import { box, click, mount, part, settled, setViewport } from '../helpers/index.js';

export const svg = (attributes = '') =>
  `<svg ${attributes} aria-hidden="true" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>`;

const SQUARE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1"/></svg>')}`;

export const avatar = (attributes = 'alt=""', size = 32) =>
  `<img ${attributes} src="${SQUARE}" width="${size}" height="${size}">`;

/** The line boxes of the text node that has some words. */
export function linesOf(element, words) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.includes(words));
  const range = new Range();
  range.selectNode(walker.currentNode);
  return [...range.getClientRects()].filter(({ width }) => width > 1);
}

/** The share of an element that no box around it cuts off. */
export const shareShown = (element) =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(([{ intersectionRatio }]) => {
      observer.disconnect();
      resolve(intersectionRatio);
    });
    observer.observe(element);
  });

/** How far a box is from the start, or from the end, of an item. */
export function insetsOf(inner, item) {
  const [left, right] = [inner.left - box(item).left, box(item).right - inner.right];
  return item.matches(':dir(rtl)') ? { start: right, end: left } : { start: left, end: right };
}

const bar = (attributes, content) =>
  `<ui-navbar trigger="click" ${attributes}>${content}</ui-navbar>`;
const collapsed = (menu) => (content, attributes) => [
  bar(
    `breakpoint="always" menu="${menu}" ${attributes} style="width: 280px; --nv-drawer-width: 280px"`,
    content,
  ),
  (host) => part(host, 'toggle'),
];
const panel = (mega) => (content, attributes) => [
  bar(
    `${attributes} style="--nv-subnav-width: 260px; --nv-subnav-larger-width: 260px"`,
    `<ui-subnav label="Menu" ${mega}>${mega ? `<div>${content}</div>` : content}</ui-subnav>`,
  ),
  (host) => part(host.firstChild, 'toggle'),
];

const COLUMN_KINDS = {
  panel: panel(''),
  'mega panel': panel('mega'),
  More: (content, attributes) => [
    bar(
      `overflow="more" ${attributes} style="width: 400px; --nv-subnav-width: 260px"`,
      `<a href="#wide" style="width: 260px">Wide</a>${content}`,
    ),
    (host) => part(host, 'more'),
  ],
  'inline menu': collapsed('inline'),
  drawer: collapsed('drawer'),
  'side menu': (content, attributes) => [
    bar(`vertical ${attributes} style="width: 260px"`, content),
  ],
};

export const COLUMNS = Object.keys(COLUMN_KINDS);

/** Shows items in one of the places where they form a column, some 250px wide. */
export async function mountColumn(name, content, attributes = '') {
  await setViewport(800, 800);
  const [markup, toggleOf] = COLUMN_KINDS[name](content, attributes);
  const host = await mount(markup);
  if (toggleOf) await click(toggleOf(host));
  await settled();
  return host;
}
