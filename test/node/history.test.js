// `remember` in pages that Chromium keeps in its back-forward cache, or prerenders.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { after, before, it } from 'node:test';
import { launchChromium } from '../../tools/browsers/chromium.js';
import { serve } from '../../tools/serve.js';

// The pages report to the server, as the driver cannot look into one that is cached or prerendered.
const PAGE = `<!doctype html>
  <ui-shell id="shell" remember="docs" breakpoint="never" toggle-to="compact">
    <button id="fold" slot="header" data-toggle="sidebar">Fold</button>
    <ui-navbar slot="sidebar" vertical multiple current="url" remember="docs">
      <ui-subnav id="chosen" label="Chosen"><a href="/other">Other</a></ui-subnav>
      <ui-subnav id="revealed" label="Revealed"><a href="/second">Second</a></ui-subnav>
    </ui-navbar>
    <a id="next" href="/second">Next</a>
  </ui-shell>
  <script type="module">
    import '/dist/navgrid-all.js';
    const report = (how) => setTimeout(() => {
      const { groups = {} } = JSON.parse(localStorage.getItem('navgrid:docs')) ?? {};
      const state = { how, open: chosen.open, sidebar: shell.sidebar, stored: Object.keys(groups).sort() };
      fetch('/report?' + encodeURIComponent(JSON.stringify(state)));
    });
    report(document.prerendering ? 'prerendering' : 'loaded');
    addEventListener('pageshow', ({ persisted }) => persisted && report('cached'));
    document.addEventListener('prerenderingchange', () => report('prerendered'));
  </script>`;
const PRERENDER = '<script type="speculationrules">{"prerender":[{"urls":["/second"]}]}</script>';

const reports = new EventEmitter();
let browser, server;
before(async () => {
  browser = await launchChromium();
  const report = (request) => {
    const { how, ...state } = JSON.parse(decodeURIComponent(request.url.split('?')[1]));
    reports.emit(how, state);
    return '';
  };
  const routes = { '/first': PAGE, '/second': PAGE, '/ahead': PAGE + PRERENDER, '/report': report };
  server = await serve({ routes });
});
after(() => Promise.all([browser?.close(), server?.close()]));

/** Does something, and gives the state of the page that then reports to have come up in that way. */
async function reported(how, action) {
  const signal = AbortSignal.timeout(60_000);
  const [[state]] = await Promise.all([once(reports, how, { signal }), action()]);
  return state;
}

async function emptyTab(t) {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(`${server.url}/report?${encodeURIComponent('{"how":"empty"}')}`);
  await page.evaluate('localStorage.clear()');
  return page;
}

async function choose(page) {
  await page.click('#chosen >>> [part~=toggle]');
  await page.click('#fold');
  await page.waitForFunction(`localStorage.getItem('navgrid:docs').includes('compact')`);
}

const CHOSEN = { open: true, sidebar: 'compact', stored: ['#chosen', '#revealed'] };

it('a page from the back-forward cache shows what was stored since it was left', async (t) => {
  const page = await emptyTab(t);
  await reported('loaded', () => page.goto(`${server.url}/first`));
  await reported('loaded', () => Promise.all([page.waitForNavigation(), page.click('#next')]));
  await choose(page);
  const goBack = () => page.evaluate('setTimeout(() => history.back())');
  assert.deepEqual(await reported('cached', goBack), CHOSEN);
});

it('a prerendered page stores nothing until it is shown, and then catches up', async (t) => {
  const page = await emptyTab(t);
  const unseen = await reported('prerendering', () => page.goto(`${server.url}/ahead`));
  assert.deepEqual(unseen.stored, []);
  await choose(page);
  const goOn = () => page.evaluate('setTimeout(() => next.click())');
  assert.deepEqual(await reported('prerendered', goOn), CHOSEN);
});
