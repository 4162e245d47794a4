import '../../../src/index.js';
import {
  activeElement,
  box,
  click,
  expect,
  isShown,
  mount,
  part,
  settled,
  until,
} from '../../helpers/index.js';

/** An element of the test page, by id. */
export const $ = (id) => document.getElementById(id);
const resolve = (target) => (typeof target === 'string' ? $(target) : target);

export const toggleOf = (menu) => part(resolve(menu), 'toggle');
export const panelOf = (subnav) => part(resolve(subnav), 'panel');

/** A link whose id and fragment are its text in lower case. */
export const link = (text, attributes = '') => {
  const id = text.toLowerCase().replaceAll(' ', '-');
  return `<a id="${id}" href="#to-${id}" ${attributes}>${text}</a>`;
};

/** Links `item-1` and onward, 100px wide whatever the font. */
export const links = (count, attributes = 'style="width: 100px"') =>
  Array.from({ length: count }, (_, index) => link(`Item ${index + 1}`, attributes)).join('');

export const SITE = `
  ${link('Acme', 'slot="brand"')}
  ${link('Docs')}
  <ui-subnav id="products" label="Products">
    ${link('Anvils')}
    <hr>
    <ui-subnav id="rockets" label="Rockets">${link('Small')}${link('Large')}</ui-subnav>
    ${link('Magnets')}
  </ui-subnav>
  <ui-subnav id="services">${link('Services page', 'slot="label"')}${link('Repair')}</ui-subnav>
  ${link('Login', 'slot="end"')}`;

const PAGE = '<style>body { margin: 0; font: 16px sans-serif }</style>';

/** Mounts markup on a page without margins. */
export const mountPage = (markup) => mount(PAGE + markup);

/** Mounts a bar with the id `bar`, followed by a tall page with a button `after`. */
export const mountBar = (attributes = '', content = SITE) =>
  mountPage(`<ui-navbar id="bar" ${attributes}>${content}</ui-navbar>
    <main id="main" style="height: 3000px; padding-top: 450px"><button id="after">After</button></main>`);

export const OUTSIDE = { x: 600, y: 560 };

/** Clicks toggles in turn, each of which must open. */
export async function openByClick(...menus) {
  for (const menu of menus) {
    await click(toggleOf(menu));
    await until(() => resolve(menu).open, `${menu} to open`);
    await settled();
  }
}

/** The ids of the open bars and subnavs. */
export const openIds = () => [...document.querySelectorAll('[open]')].map(({ id }) => id);

/** Where focus is: an id, or `id toggle` for a button of a bar or subnav. */
export function focusName() {
  const active = activeElement();
  const { host } = active.getRootNode();
  if (!host) return active.id || active.localName;
  return host.id ? `${host.id} ${active.part[0]}` : 'more';
}

export function expectInViewport(element) {
  const { left, top, right, bottom } = box(element);
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  expect(isShown(element), 'shown').to.equal(true);
  expect(left).to.be.at.least(-0.5);
  expect(top).to.be.at.least(-0.5);
  expect(right).to.be.at.most(clientWidth + 0.5);
  expect(bottom).to.be.at.most(clientHeight + 0.5);
}

export async function setWidth(element, width) {
  element.style.width = `${width}px`;
  await settled();
}

export async function scrollPage(top) {
  scrollTo(0, top);
  await settled();
}
