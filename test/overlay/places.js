// Every kind of menu that the overlay serves, on a page of its own, with the same content.
import { click, isQuick, loadPage, part, settled, until } from '../helpers/index.js';

const collapsed = (menu) => ({
  markup: (content) =>
    `<ui-navbar id="menu" breakpoint="always" menu="${menu}">${content}</ui-navbar>`,
  isModal: menu !== 'inline',
});

const KINDS = {
  // Under an ancestor that would trap a fixed box, and in a bar with a z-index.
  panel: {
    markup: (content) => `<header style="transform: translateX(0); overflow: clip; height: 900px">
      <ui-navbar position="sticky" trigger="click">
        <ui-subnav id="menu" label="Menu">${content}</ui-subnav>
      </ui-navbar></header>`,
  },
  More: {
    markup: (content) => `<ui-navbar id="bar" overflow="more" trigger="click" style="width: 400px">
      <a href="#wide" style="width: 250px; box-sizing: border-box">Wide</a>${content}</ui-navbar>`,
    find: (page) => part(page.getElementById('bar'), 'more').getRootNode().host,
  },
  'inline menu': collapsed('inline'),
  drawer: collapsed('drawer'),
  'overlay menu': collapsed('overlay'),
  "shell's drawer": {
    markup: (content) => `<ui-shell id="menu" breakpoint="xxl">
      <div slot="header"><button id="burger" data-toggle="sidebar">Menu</button></div>
      <ui-navbar slot="sidebar" vertical>${content}</ui-navbar>
      <div style="height: 200px"></div></ui-shell>`,
    isModal: true,
    property: 'sidebarOpen',
    toggle: (menu) => menu.querySelector('#burger'),
  },
};

// The quick tests try the two that differ most.
export const PLACES = isQuick ? ['panel', 'drawer'] : Object.keys(KINDS);
export const MODAL_PLACES = PLACES.filter((name) => KINDS[name].isModal);

/** A point of the page that no menu but the overlay covers. */
export const FAR_CORNER = { x: 740, y: 560 };

/**
 * Loads a page with `content` in a menu and `after` at the end of its body, and opens the menu. The
 * page's `choose()` counts in `choices()`.
 */
export async function openPlace(name, content, after = '') {
  const {
    markup,
    isModal = false,
    property = 'open',
    find = (page) => page.getElementById('menu'),
    toggle = (menu) => part(menu, 'toggle'),
  } = KINDS[name];
  const { window, document } = await loadPage(`<html lang="en">
    <script>let chosen = 0; function choose() { chosen++ } function choices() { return chosen }</script>
    <script type="module" src="/src/all.ts"></script>
    <body style="margin: 0; font: 16px sans-serif">
    ${markup(content)}
    <main style="height: 2000px"><button id="behind">Behind</button></main>${after}`);
  const menu = find(document);
  const place = {
    window,
    document,
    menu,
    isModal,
    choices: () => window.choices(),
    $: (selector) => document.querySelector(selector),
    toggle: toggle(menu),
    isOpen: () => menu[property],
    settled: () => settled(document),
    closed: () => until(() => !menu[property], `the ${name} to close`),
    close: () => (menu[property] = false),
    /** Whether the menu keeps the page behind it out of reach, natively or by itself. */
    guardsPage: () => !!menu.shadowRoot.querySelector(':modal, [aria-modal=true]'),
    isNativeModal: () => !!menu.shadowRoot.querySelector(':modal'),
    async open() {
      await click(place.toggle);
      await until(place.isOpen, `the ${name} to open`);
      await place.settled();
    },
    async openByScript() {
      menu[property] = true;
      await place.settled();
    },
  };
  await place.open();
  return place;
}

/** The tags that load one of the libraries in test/libraries/widgets. */
export function tagsFor(library) {
  const address = `/test/libraries/widgets/${library}.bundle`;
  return `<link rel="stylesheet" href="${address}.css"><script type="module" src="${address}.js"></script>`;
}
