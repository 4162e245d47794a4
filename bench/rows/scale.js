import { grids, mountMarkup, NAVGRID_ALL, times, untilLaidOut } from '../sides.js';
import { ratio, summary } from '../stats.js';

const tenLinks = times(10, (n) => `<a href="/page-${n}">Page ${n}</a>`);
const subnav = (content) => `<ui-subnav label="Group">${tenLinks}${content}</ui-subnav>`;
const fiftyLinks = subnav(subnav(subnav('')).repeat(2));
const bar = (links) => `<ui-navbar breakpoint="md">${fiftyLinks.repeat(links / 50)}</ui-navbar>`;

/** Runs in the page. The second frame holds what the bar does on learning its size. */
async function untilBarIsShown() {
  await window.painted();
  await window.painted();
  if (!document.querySelector('ui-subnav').shadowRoot.querySelector('[aria-expanded]')) {
    throw new Error('The subnavs did not render.');
  }
}

const flat = (count) => times(count, (n) => `<a href="/page-${n}">Page ${n}</a>`);

/** Runs in the page. */
async function untilFirstLinkIsShown() {
  await window.painted();
  await window.painted();
  if (!document.links[0].checkVisibility()) throw new Error('The links do not show.');
}

const CASES = {
  columns: [2000, grids.navgrid.markup, untilLaidOut],
  links: [100, bar, untilBarIsShown],
  'links in a flat side menu': [
    2000,
    (count) => `<ui-navbar vertical>${flat(count)}</ui-navbar>`,
    untilFirstLinkIsShown,
  ],
  'links in one group': [
    2000,
    (count) =>
      `<ui-navbar vertical><ui-subnav label="All" open>${flat(count)}</ui-subnav></ui-navbar>`,
    untilFirstLinkIsShown,
  ],
  'items with More': [
    100,
    (count) => `<ui-navbar breakpoint="never" overflow="more">${flat(count)}</ui-navbar>`,
    untilFirstLinkIsShown,
  ],
  'breadcrumb steps': [
    100,
    (count) => `<ui-breadcrumb>${flat(count)}</ui-breadcrumb>`,
    untilFirstLinkIsShown,
  ],
  'levels of ten links': [
    10,
    (count) =>
      `<ui-navbar vertical current="url">${`<ui-subnav label="Part" open>${tenLinks}`.repeat(count)}${'</ui-subnav>'.repeat(count)}</ui-navbar>`,
    untilFirstLinkIsShown,
  ],
};

export async function scale(lab) {
  const tab = await lab.tab(NAVGRID_ALL);
  const table = {};
  for (const [things, [count, markup, until]] of Object.entries(CASES)) {
    const sizes = { small: count, large: count * 10 };
    const samples = await lab.interleave(sizes, async (size) => {
      await tab.load();
      const before = await tab.heap();
      const cpu = await mountMarkup(tab, markup(size), until, 4);
      await tab.page.evaluate(() => delete window.markup);
      return { 'CPU, ms': cpu, 'heap, MB': ((await tab.heap()) - before) / 1e6 };
    });
    for (const measure of ['CPU, ms', 'heap, MB']) {
      const [small, large] = Object.values(samples).map((side) => side.map((run) => run[measure]));
      table[`${count} ${things}: ${measure}`] = {
        'this size': summary(small),
        'ten times it': summary(large),
        growth: ratio(large, small),
      };
    }
  }
  console.table(table);
}
