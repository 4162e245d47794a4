import { setTimeout as pause } from 'node:timers/promises';
import { NAVGRID, times } from '../sides.js';
import { summary } from '../stats.js';

const CONTENT = `<div><button id="use">Use</button></div>
  <div><button id="ask" onclick="list.hidden = false">Ask</button></div><a href="#all">Everything</a>`;
const MENUS = {
  'A panel': `<ui-navbar trigger="click"><ui-subnav id="menu" label="Find">${CONTENT}</ui-subnav></ui-navbar>`,
  'A drawer': `<ui-navbar id="menu" breakpoint="always" menu="drawer">${CONTENT}</ui-navbar>`,
};

const positioned = (
  n,
) => `<div style="position: absolute; z-index: ${n % 40}; left: ${(n * 37) % 1200}px;
  top: ${80 + ((n * 53) % 700)}px; width: 60px; height: 30px; background: #ddd">${n}</div>`;
const PAGE = `${times(2000, positioned)}<div id="list" role="listbox" hidden
  style="position: fixed; z-index: 50; top: 170px; left: 20px; padding: 40px; background: white"></div>`;

/** Each state, and what is clicked to reach it from the one before. */
const STATES = {
  Closed: undefined,
  Open: '#menu >>> [part=toggle]',
  'A control used': '#use',
  'A guest showing': '#ask',
};
const [REST, WATCHED] = [700, 1000];

/** What an open menu costs a still page of 2,000 positioned boxes, in ms of CPU a second. */
export async function still(lab) {
  const tabs = {};
  for (const [name, menu] of Object.entries(MENUS))
    tabs[name] = await lab.tab(NAVGRID, menu + PAGE);
  const samples = await lab.interleave(tabs, async (tab) => {
    await tab.load();
    const costs = {};
    for (const [state, target] of Object.entries(STATES)) {
      if (target) await tab.page.click(target);
      await pause(REST);
      costs[state] = ((await tab.cpu(() => pause(WATCHED))) * 1000) / WATCHED;
    }
    const isOnTop = await tab.page.evaluate(() => document.elementFromPoint(60, 210).id === 'list');
    if (!isOnTop) throw new Error('The guest does not show.');
    return costs;
  });
  const rowOf = (runs) =>
    Object.fromEntries(
      Object.keys(STATES).map((state) => [state, summary(runs.map((run) => run[state]))]),
    );
  console.log('CPU on a still page of 2,000 positioned boxes, in ms a second');
  console.table(
    Object.fromEntries(Object.entries(samples).map(([name, runs]) => [name, rowOf(runs)])),
  );
}
