import { Idiomorph } from '../../libraries/idiomorph.js';
import {
  activeElement,
  box,
  click,
  expect,
  isOnTop,
  isShown,
  part,
  press,
  settled,
  until,
} from '../../helpers/index.js';
import { $, link, mountBar, SITE, toggleOf } from './fixtures.js';

const SEEDS = Array.from({ length: 10 }, (_, index) => index + 1);
const STEPS = 30;

const ATTRIBUTES = {
  breakpoint: ['auto', 'auto', 'always', 'never', 'lg', '450px'],
  measure: ['viewport', 'self'],
  overflow: ['wrap', 'more', 'scroll'],
  menu: ['inline', 'drawer', 'drawer-end', 'overlay'],
  position: ['static', 'sticky', 'fixed'],
  edge: ['top', 'top', 'bottom'],
  justify: ['start', 'center', 'end', 'fill'],
  variant: ['plain', 'underline', 'pills', 'tabs'],
  size: ['md', 'sm', 'lg'],
  current: ['manual', 'url', 'scroll'],
  dir: ['ltr', 'rtl'],
  container: ['false', '', 'fluid'],
  vertical: ['false', 'false', ''],
  flyout: ['false', ''],
  multiple: ['false', ''],
  'hide-on-scroll': ['false', ''],
  layout: ['row', 'row', 'centered', 'two-rows'],
  'toggle-position': ['end', 'start'],
  'icon-position': ['start', 'start', 'top'],
  drilldown: ['false', ''],
};
const KEYS = [
  'Enter',
  'Space',
  'Escape',
  'ArrowDown',
  'ArrowUp',
  'ArrowLeft',
  'ArrowRight',
  'Home',
  'End',
  'Tab',
];

/** Gives a function that picks from a list, the same way for the same seed. */
function picker(seed) {
  let state = seed * 2654435761;
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

const subnavs = () => [...$('bar').querySelectorAll('ui-subnav')];
const moreOf = (bar) => part(bar, 'more')?.getRootNode().host;
const menus = () => [$('bar'), ...subnavs(), moreOf($('bar'))].filter(Boolean);
const items = () => [...$('bar').querySelectorAll('a')];

/** Replaces an element's text nodes, as a browser's translator does. */
function wrapTextsOf(element) {
  for (const text of [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE)) {
    const wrapper = Object.assign(document.createElement('font'), { textContent: text.data });
    text.replaceWith(wrapper);
  }
}

const isInView = (node) =>
  isShown(node) && box(node).top >= 0 && box(node).bottom <= innerHeight && isOnTop(node);

/** Opens a popup in the body from a link in view, and ends it by a click or by Escape. */
async function visitGuest(pick) {
  const opener = pick(items().filter(isInView));
  if (!opener) return;
  const guest = Object.assign(document.createElement('div'), { role: 'dialog', tabIndex: -1 });
  const { left, top } = box(opener);
  guest.style.cssText = `position: fixed; z-index: 5000; left: ${left}px; top: ${top}px; width: 40px; height: 30px; background: gold`;
  guest.addEventListener('click', () => guest.remove());
  guest.addEventListener('keydown', ({ key }) => key === 'Escape' && guest.remove());
  const show = (event) => {
    event.preventDefault();
    document.body.append(guest);
    guest.focus();
  };
  opener.ariaHasPopup = 'dialog';
  opener.addEventListener('click', show, { once: true });
  const openMenus = () => menus().filter(({ open }) => open);
  const openBefore = openMenus();
  const wasModal = !!$('bar').shadowRoot.querySelector(':modal, [aria-modal=true]');

  await click(opener);
  await until(() => isOnTop(guest) && activeElement() === guest, 'the guest on top, with focus');
  await pick([() => click(guest), () => press('Escape')])();
  opener.ariaHasPopup = null;
  expect(guest.isConnected).to.equal(false);
  const around = (menu) =>
    menu.contains(opener.slot === 'label' ? opener.parentNode.parentNode : opener);
  expect(
    openMenus().map(({ id }) => id),
    `around ${opener.id}`,
  ).to.include.members(openBefore.filter(around).map(({ id }) => id));
  if (wasModal)
    await until(
      () => $('bar').shadowRoot.querySelector(':modal, [aria-modal=true]'),
      'a modal again',
    );
}

function expectConsistent() {
  for (const menu of menus().filter((menu) => isShown(toggleOf(menu)))) {
    const shown = (part(menu, 'panel') ?? part(menu, 'menu')).checkVisibility();
    expect([toggleOf(menu).ariaExpanded, menu.open], menu.id || 'More').to.eql([
      String(shown),
      shown,
    ]);
  }
  const focused = activeElement();
  expect(focused === document.body || isShown(focused), `focus on ${focused.id}`).to.equal(true);
  const isModal = !!$('bar').shadowRoot.querySelector(':modal, [aria-modal=true]');
  expect(isModal).to.equal($('bar').open && $('bar').menu !== 'inline');
  expect(getComputedStyle(document.documentElement).overflowY === 'hidden', 'locked').to.equal(
    isModal,
  );
  expect(document.documentElement.scrollWidth).to.be.at.most(document.documentElement.clientWidth);
}

/** Tabs through the bar, opening every closed toggle, and gives the links that had focus. */
async function linksReachedByKeyboard() {
  const reached = new Set();
  const seen = new Set();
  for (const menu of menus()) menu.open = false;
  await settled();
  $('before').focus();
  const step = async () => {
    await press('Tab');
    const focused = activeElement();
    if (focused === $('after') || seen.has(focused)) return false;
    seen.add(focused);
    expect(isShown(focused), `focus on ${focused.id}`).to.equal(true);
    if (focused.localName === 'a') reached.add(focused.id);
    if (focused.ariaExpanded === 'false') await press('Enter');
    if (activeElement().part.contains('back')) await walkLevel(activeElement().getRootNode().host);
    return true;
  };
  // A drilldown shows one level, which Escape leaves.
  const walkLevel = async (group) => {
    const toggles = [...group.querySelectorAll('ui-subnav')].map((inner) => part(inner, 'toggle'));
    const stops = [...group.querySelectorAll('a, button'), ...toggles].filter(isShown);
    for (let left = stops.length; left > 0; left--) await step();
    await press('Escape');
  };
  while (await step());
  // A modal menu keeps Tab to itself, and the brand may come after its toggle.
  if ($('bar').shadowRoot.querySelector(':modal, [aria-modal=true]')) {
    $('bar').open = false;
    await settled();
    while (await step());
  }
  return reached;
}

describe('a random mix of attributes, sizes, input and children', function () {
  this.timeout(120_000);

  for (const seed of SEEDS) {
    it(`leaves the bar whole (seed ${seed})`, async () => {
      const pick = picker(seed);
      const attributes = Object.entries(ATTRIBUTES).map(
        ([name, values]) => `${name}="${pick(values)}"`,
      );
      const bar = await mountBar(`trigger="click" ${attributes.join(' ')}`, SITE);
      bar.insertAdjacentHTML('beforebegin', '<button id="before">Before</button>');
      let added = 0;

      const actions = {
        attribute() {
          const name = pick(Object.keys(ATTRIBUTES));
          bar.setAttribute(name, pick(ATTRIBUTES[name]));
        },
        resize: () => (bar.style.maxWidth = `${pick([240, 320, 440, 560, 780])}px`),
        key: () => bar.matches(':focus-within') && press(pick(KEYS)),
        async click() {
          const targets = [...menus().map(toggleOf), pick(items())].filter(isInView);
          await click(pick(targets) ?? { x: 700, y: 400 });
        },
        outside: () => click({ x: 700, y: 400 }),
        scroll: () => scrollBy(0, pick([-300, -300, 200])),
        open: () => (pick([bar, ...subnavs()]).open = pick([true, false])),
        add: () =>
          pick([bar, bar, ...subnavs()]).insertAdjacentHTML(
            pick(['afterbegin', 'beforeend']),
            link(`New ${++added}`),
          ),
        remove: () => items().length > 5 && pick(items()).remove(),
        move: () => bar.append(pick([...bar.children])),
        guest: () => visitGuest(pick),
        navigate: () => history.pushState(null, '', pick(['/a', '/b', '?q=1', '#/route'])),
        replace() {
          const item = pick(items());
          item.replaceWith(item.cloneNode(true));
        },
        morph: () => Idiomorph.morph(bar, bar.innerHTML, { morphStyle: 'innerHTML' }),
        translate: () => wrapTextsOf(pick(items())),
      };
      const names = [
        ...Object.keys(actions),
        'attribute',
        'resize',
        'key',
        'key',
        'key',
        'click',
        'click',
        'click',
        'click',
        'guest',
      ];

      const story = [];
      for (let step = 0; step < STEPS; step++) {
        story.push(pick(names));
        try {
          await actions[story.at(-1)]();
          await settled();
          expectConsistent();
        } catch (error) {
          throw new Error(
            `${error.message} after ${story.join(', ')} in ${bar.cloneNode().outerHTML}`,
            { cause: error },
          );
        }
      }

      expect([...(await linksReachedByKeyboard())]).to.have.members(items().map(({ id }) => id));
      bar.remove();
      await settled();
      expect(document.adoptedStyleSheets).to.have.length(0);
    });
  }
});
