import { NAVGRID, times } from '../sides.js';
import { printTimes } from '../stats.js';

/** Chapters of five sections, each of ten links. */
const menuOf = (links) =>
  times(links / 50, (chapter) => {
    const sectionOf = (section) =>
      `<ui-subnav label="Section ${section}">${times(10, (n) => `<a href="/${chapter}/${section}/${n}">Page ${n}</a>`)}</ui-subnav>`;
    return `<ui-subnav label="Chapter ${chapter}">${times(5, sectionOf)}</ui-subnav>`;
  });

/** Runs in the page: goes to the last link's address, and waits until that link is in view. */
async function revealLast() {
  const link = [...document.links].at(-1);
  history.pushState(null, '', link.href);
  await window.painted();
  const { top, bottom } = link.getBoundingClientRect();
  if (top <= 0 || bottom > innerHeight) throw new Error('The current link is not in view.');
}

export async function sideMenu(lab) {
  const sides = {};
  for (const links of [300, 3000]) {
    sides[`${links} links`] = {
      tab: await lab.tab(NAVGRID, '<div id="side" style="width: 280px; height: 200vh"></div>'),
      markup: `<ui-navbar vertical position="fixed" current="url" remember="bench">${menuOf(links)}</ui-navbar>`,
    };
  }
  const samples = await lab.interleave(sides, async ({ tab, markup }) => {
    await tab.load();
    await tab.page.evaluate((text) => {
      localStorage.clear();
      window.markup = text;
    }, markup);
    const mount = await tab.cpu(() =>
      tab.page.evaluate(() => {
        document.getElementById('side').innerHTML = window.markup;
        return window.painted();
      }),
    );
    await tab.painted();
    return { mount, reveal: await tab.cpu(() => tab.page.evaluate(revealLast)) };
  });
  for (const step of ['mount', 'reveal']) {
    console.log(`A side menu: ${step}`);
    const cpu = Object.entries(samples).map(([name, runs]) => [name, runs.map((run) => run[step])]);
    printTimes(Object.fromEntries(cpu), '300 links');
  }
}
