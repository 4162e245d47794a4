// What a navbar costs the page around it.
import { ARTICLE, sites, WRAPPED } from '../pages.js';
import { NAVGRID, NAVGRID_ALL, times } from '../sides.js';
import { printTimes } from '../stats.js';

const MOST_TRIES = 20;

const PHONE = 412;

async function withHeads(lab) {
  const pages = {};
  for (const [name, { head, body }] of Object.entries(sites)) {
    pages[name] = { head: await head(lab), body };
  }
  return pages;
}

export async function startUp(lab) {
  // Each sample has a new process, with nothing cached or compiled.
  const samples = await lab.interleave(await withHeads(lab), async ({ head, body }) => {
    const cpu = await (await lab.tab(head, body, PHONE)).start();
    await lab.closeTabs();
    return cpu;
  });
  printTimes(samples, 'Bootstrap');
}

/** Gives a class that no rule uses to the body, and counts the elements that are restyled. */
export async function restyledByClass(tab) {
  // What is left of the start must not be counted.
  for (let tries = 0; await tab.restyled(async () => {}); tries++) {
    if (tries === MOST_TRIES) throw new Error('The page does not stop restyling.');
  }
  return tab.restyled(() => tab.page.evaluate(() => document.body.classList.add('unused')));
}

export async function counts(lab) {
  const restyled = {};
  for (const [name, { head, body }] of Object.entries(await withHeads(lab))) {
    const tab = await lab.tab(head, body + ARTICLE);
    await tab.start();
    restyled[name] = { 'elements restyled for an unused class': await restyledByClass(tab) };
    await lab.closeTabs();
  }
  console.table(restyled);
  const tab = await lab.tab(NAVGRID, WRAPPED);
  await tab.start();
  const sheets = await tab.page.evaluate(() => document.adoptedStyleSheets.length);
  console.log(`Page sheets for 200 wrappers with ids: ${sheets}`);
}

export async function shell(lab) {
  const head = NAVGRID_ALL;
  const group = `<ui-subnav label="Group">${times(10, (n) => `<a href="#${n}">Page</a>`)}</ui-subnav>`;
  const menu = `<ui-navbar slot="sidebar" vertical>${group.repeat(100)}</ui-navbar>`;
  const main = '<div><div id="log" hidden></div></div>';
  const tabs = {
    'No shell': await lab.tab(head, menu + main),
    Shell: await lab.tab(head, `<ui-shell>${menu}${main}</ui-shell>`),
  };
  for (const tab of Object.values(tabs)) await tab.start();
  const change = async () => {
    for (let count = 0; count < 20; count++) {
      document.getElementById('log').append(document.createElement('i'));
      await new Promise(requestAnimationFrame);
    }
  };
  printTimes(
    await lab.interleave(tabs, (tab) => tab.cpu(() => tab.page.evaluate(change))),
    'No shell',
  );
}
