import { NAVGRID_ALL, times } from '../sides.js';
import { ratio, summary } from '../stats.js';

const page = (n) => `<a href="/${n}">Page ${n}</a>`;
const group = (label, content) => `<ui-subnav label="${label}">${content}</ui-subnav>`;
const chapters = (links) =>
  times(links / 50, (chapter) => {
    const sectionOf = (section) =>
      group(
        'Section',
        times(10, (n) => page(chapter * 50 + section * 10 + n)),
      );
    return group('Unit', times(5, sectionOf));
  });

const MENUS = {
  'groups of ten': (links) =>
    `<ui-navbar vertical filter position="fixed" current="url" remember="bench">${chapters(links)}</ui-navbar>`,
  'one flat list': (links) =>
    `<ui-navbar vertical filter position="fixed">${times(links, page)}</ui-navbar>`,
  'one group': (links) =>
    `<ui-navbar vertical filter position="fixed">${group('Unit', times(links, page))}</ui-navbar>`,
  drilldown: (links) =>
    `<ui-navbar vertical filter position="fixed" drilldown>${chapters(links)}</ui-navbar>`,
};

/** The keys in turn. The first matches every link, and so opens every group. */
const KEYS = {
  'first letter': 'p',
  'same matches': 'a',
  'fewer matches': ' 2',
  'more matches': 'Backspace',
  emptied: 'Escape',
};

/** Runs in the page: holds back what is asked for in a later frame, so that a key is timed alone. */
function holdFrames() {
  const held = [];
  window.requestAnimationFrame = (callback) => held.push(callback);
  window.releaseFrames = () => {
    window.requestAnimationFrame = window.ownRequestFrame;
    for (const callback of held) requestAnimationFrame(callback);
  };
}

/** Runs in the page: waits until a few frames in a row have asked for no other. */
async function untilDone() {
  let asked;
  window.requestAnimationFrame = (callback) => {
    asked = true;
    return window.ownRequestFrame(callback);
  };
  for (let still = 0; still < 3; still = asked ? 0 : still + 1) {
    asked = false;
    await new Promise((resolve) => window.ownRequestFrame(() => setTimeout(resolve, 20)));
  }
}

async function typeInto({ tab, markup, links }) {
  const { page: own } = tab;
  await tab.load();
  await own.evaluate((text) => {
    localStorage.clear();
    window.ownRequestFrame = requestAnimationFrame.bind(window);
    document.getElementById('side').innerHTML = text;
  }, markup);
  await tab.settled();
  const focus = await tab.scriptCpu(() => own.click('ui-navbar >>> [part=filter]'));
  const cpu = { focus: { key: focus, rest: 0 } };
  for (const [name, keys] of Object.entries(KEYS)) {
    if (keys.startsWith(' ')) await own.keyboard.press(' ');
    await own.evaluate(holdFrames);
    const key = await tab.scriptCpu(() => own.keyboard.press(keys.trim()));
    const rest = await tab.scriptCpu(() => own.evaluate(`releaseFrames(); (${untilDone})()`));
    cpu[name] = { key, rest };
    const shown = await own.$$eval('a', (all) => all.filter((a) => a.checkVisibility()).length);
    const isRight = name === 'fewer matches' ? shown > 0 && shown < links : shown === links;
    if (name !== 'emptied' && !isRight) throw new Error(`${name}: ${shown} links show.`);
  }
  return cpu;
}

export async function filter(lab) {
  const tab = await lab.tab(
    NAVGRID_ALL,
    '<div id="side" style="width: 280px; height: 200vh"></div>',
  );
  for (const [shape, menuOf] of Object.entries(MENUS)) {
    const sideOf = (links) => ({ tab, links, markup: menuOf(links) });
    const { small, large } = await lab.interleave(
      { small: sideOf(300), large: sideOf(3000) },
      typeInto,
    );
    const rowOf = (name) => {
      const of = (runs, part) => runs.map((run) => run[name][part]);
      return {
        '300 links': summary(of(small, 'key')),
        '3,000 links': summary(of(large, 'key')),
        growth: ratio(of(large, 'key'), of(small, 'key')),
        'in later frames, 300': summary(of(small, 'rest')),
        'in later frames, 3,000': summary(of(large, 'rest')),
      };
    };
    console.log(`A key in a filter, ms of script: ${shape}`);
    console.table(Object.fromEntries(Object.keys(small[0]).map((name) => [name, rowOf(name)])));
  }
}
