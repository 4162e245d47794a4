import {
  box,
  click,
  expect,
  isShown,
  loadPage,
  part,
  settled,
  takeWarnings,
} from '../../helpers/index.js';
import { links } from './fixtures.js';

// The npm entries, as a run against the bundle puts every feature in each source file's place.
const FOLDER = '/dist/lib/elements/navbar';
const FEATURES = ['overflow', 'pinning', 'current', 'from-list', 'drilldown', 'remember'];
const script = (path) => `<script type="module" src="${path}"></script>`;
const feature = (name) => `${FOLDER}/features/${name}/index.js`;
const LITE = script('/dist/lib/lite.js');

const BODY = `<body style="margin: 0; font: 16px sans-serif">
  <ui-navbar position="fixed" overflow="more" current="url" from-list breakpoint="never" style="width: 500px">
    <ul><li><a id="here" href="/test/page.html">Here</a></li></ul>${links(9)}
  </ui-navbar>
  <ui-navbar id="side" label="Side" vertical drilldown><ui-subnav id="deep" label="Deep">${links(1)}</ui-subnav></ui-navbar>
  <ui-navbar label="Kept" vertical remember="features"><ui-subnav id="kept" label="Kept">${links(1)}</ui-subnav></ui-navbar>
  <div style="height: 3000px"></div>`;
const STORED = JSON.stringify({ version: 1, groups: { '#kept': true } });

/** The features that can be seen at work on the page. */
async function working({ document }) {
  const bar = document.querySelector('ui-navbar');
  const deep = document.getElementById('deep');
  deep.open = true;
  await settled(document);
  const signs = {
    overflow: isShown(part(bar, 'more')),
    pinning: getComputedStyle(part(bar, 'bar')).position === 'fixed',
    current: document.getElementById('here').ariaCurrent === 'page',
    'from-list': !bar.querySelector('ul'),
    drilldown: isShown(part(deep, 'back')),
    remember: document.getElementById('kept').open,
  };
  return FEATURES.filter((name) => signs[name]);
}

const importsNamed = () =>
  takeWarnings().map((text) => /navgrid\/features\/([\w-]+)/.exec(text)[1]);

describe("the bar's features", () => {
  beforeEach(() => localStorage.setItem('navgrid:features', STORED));
  afterEach(() => localStorage.clear());

  it('leave a whole bar behind in the lite build, which names each import once', async () => {
    const page = await loadPage(LITE + BODY);
    expect(await working(page)).to.eql([]);
    const bar = page.document.querySelector('ui-navbar');
    expect([...bar.querySelectorAll('a')].filter(isShown)).to.have.length(10);

    bar.breakpoint = 'always';
    await settled(page.document);
    await click(part(bar, 'toggle'));
    expect(box(page.document.links[2]).top).to.be.above(box(page.document.links[1]).top);
    expect(importsNamed()).to.have.members(FEATURES);
  });

  it('are not asked for by default values, and are by one that is set later', async () => {
    const { document } = await loadPage(
      `${LITE}<ui-navbar overflow="Wrap" position="static" current="manual" drilldown="false">${links(2)}</ui-navbar>`,
    );
    expect(takeWarnings()).to.eql([]);
    document.querySelector('ui-navbar').hideOnScroll = true;
    await settled(document);
    expect(takeWarnings().join()).to.match(/hide-on-scroll.*navgrid\/features\/pinning/);
  });

  for (const order of [FEATURES, FEATURES.toReversed()]) {
    it(`work when loaded as ${order.join(', ')}`, async () => {
      const [first, ...others] = order.map(feature).map(script);
      const page = await loadPage(first + LITE + others.join('') + BODY);
      expect(await working(page)).to.eql(FEATURES);
    });
  }

  for (const order of [
    ['navgrid-lite', 'navgrid'],
    ['navgrid', 'navgrid-lite'],
  ]) {
    it(`all work with the bundles ${order.join(', then ')}`, async () => {
      const scripts = order.map((name) => script(`/dist/${name}.js`)).join('');
      expect(await working(await loadPage(scripts + BODY))).to.eql(FEATURES);
    });
  }

  it('join a bar that exists, one at a time', async () => {
    const page = await loadPage(LITE + BODY);
    takeWarnings();
    const added = [];
    for (const name of ['from-list', 'remember', 'pinning', 'drilldown', 'current', 'overflow']) {
      await page.window.eval(`import('${feature(name)}')`);
      await settled(page.document);
      added.push(name);
      expect(await working(page)).to.have.members(added);
    }
  });
});
