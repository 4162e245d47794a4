import { NAVGRID, times } from '../sides.js';
import { printTimes } from '../stats.js';

const BAR = `<ui-navbar trigger="click"><a slot="brand" href="#">Acme</a>
  <ui-subnav label="Find"><input aria-label="Words"><a href="#all">Everything</a></ui-subnav></ui-navbar>`;

// Ten elements each.
const card = (n) => `<article><h3>Card ${n}</h3><p>Some <b>bold</b> and <i>slanted</i> words</p>
  <ul><li><a href="#${n}">One</a><li><span>Two</span></ul></article>`;

const pages = { 'Empty page': '', '20,000 elements': `<main>${times(2000, card)}</main>` };

// What the browser itself spends on a page of each size.
const PLAIN = `<nav><button popovertarget="panel">Find</button>
  <div id="panel" popover><input aria-label="Words"><a href="#all">Everything</a></div></nav>`;

const sides = {
  navgrid: { menu: BAR, toggle: 'ui-subnav >>> [part=toggle]' },
  'a plain popover': { menu: PLAIN, toggle: 'button' },
};
const WORDS = 'anvils and rockets';

/** What it costs to watch for guests: opening a panel and typing in it, on a small and a large page. */
export async function guests(lab) {
  for (const [side, { menu, toggle }] of Object.entries(sides)) {
    const tabs = {};
    for (const [name, content] of Object.entries(pages)) {
      tabs[name] = await lab.tab(NAVGRID, menu + content);
    }
    const samples = await lab.interleave(tabs, async (tab) => {
      const { page } = tab;
      await tab.load();
      const button = await page.$(toggle);
      const field = await page.$('input');
      const use = async () => {
        await button.click();
        await tab.painted();
        await field.click();
        for (const letter of WORDS) {
          await page.keyboard.type(letter);
          await tab.painted();
        }
      };
      let script;
      const all = await tab.cpu(async () => (script = await tab.scriptCpu(use)));
      const typed = await field.evaluate(({ value }) => value);
      if (typed !== WORDS) throw new Error(`The field holds "${typed}".`);
      return { all, script };
    });
    for (const kind of ['all', 'script']) {
      console.log(`Opening a panel and typing ${WORDS.length} letters, with ${side}: ${kind}`);
      const cpu = Object.entries(samples).map(([name, runs]) => [
        name,
        runs.map((run) => run[kind]),
      ]);
      printTimes(Object.fromEntries(cpu), 'Empty page');
    }
    await lab.closeTabs();
  }
}
