import { setTimeout as sleep } from 'node:timers/promises';
import { NAVGRID, times } from '../sides.js';
import { printTimes } from '../stats.js';

const SECTIONS = 8;
// Down through several sections and partly back, so that the bar leaves and returns.
const WHEEL_STEPS = [...Array(20).fill(150), ...Array(10).fill(-150)];
const IDLE_MS = 2000;

const pageWith = (attributes) =>
  `<ui-navbar ${attributes}>${times(SECTIONS, (n) => `<a href="#s${n}">Section ${n}</a>`)}</ui-navbar>` +
  times(
    SECTIONS,
    (n) => `<section id="s${n}">${times(20, (p) => `<p>Paragraph ${p}</p>`)}</section>`,
  );

async function wheel(tab) {
  for (const deltaY of WHEEL_STEPS) {
    await tab.page.mouse.wheel({ deltaY });
    await tab.painted();
  }
}

async function rewind(tab) {
  await tab.page.mouse.move(600, 500);
  await tab.page.evaluate(() => scrollTo(0, 0));
  await settle();
}

// Longer than the bar's transitions.
const settle = () => sleep(500);

/** How many events of one name happen inside a script, which therefore had to wait for them. */
function forced(events, name) {
  const scripts = events.filter((event) => /^(FunctionCall|RunMicrotasks)$/.test(event.name));
  const inScript = ({ pid, tid, ts }) =>
    scripts.some(
      (run) => run.pid === pid && run.tid === tid && ts >= run.ts && ts < run.ts + run.dur,
    );
  return events.filter((event) => event.name === name && inScript(event)).length;
}

async function inspect(tab) {
  await rewind(tab);
  const events = await tab.trace(() => wheel(tab));
  const idleCalls = await tab.calls(
    () => wheel(tab).then(settle),
    () => sleep(IDLE_MS),
  );
  const idleEvents = await tab.trace(() => sleep(IDLE_MS));
  return {
    'forced layouts': forced(events, 'Layout'),
    'forced restyles': forced(events, 'UpdateLayoutTree'),
    'idle calls': idleCalls,
    'idle frames': idleEvents.filter(({ name }) => name === 'PrePaint').length,
  };
}

export async function scroll(lab) {
  const tabs = {
    plain: await lab.tab(NAVGRID, pageWith('')),
    pinned: await lab.tab(NAVGRID, pageWith('position="sticky" hide-on-scroll current="scroll"')),
  };
  for (const tab of Object.values(tabs)) await tab.load();
  const times = await lab.interleave(tabs, async (tab) => {
    await rewind(tab);
    return (await tab.cpu(() => wheel(tab))) / WHEEL_STEPS.length;
  });
  const current = await tabs.pinned.page.$eval('[aria-current]', (link) => link.hash);
  if (current === '#s0') throw new Error('The pinned bar did not follow the scrolling.');

  const counts = { plain: await inspect(tabs.plain), pinned: await inspect(tabs.pinned) };
  printTimes(times, 'plain', (name) => counts[name]);
}
