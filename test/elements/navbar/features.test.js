import { box, click, expect, isShown, loadPage, part, settled } from '../../helpers/index.js';
import { links } from './fixtures.js';

const FOLDER = '/src/elements/navbar';
const FEATURES = ['overflow', 'pinning', 'current', 'from-list'];
const script = (path) => `<script type="module" src="${FOLDER}/${path}.ts"></script>`;

const BODY = `<body style="margin: 0; font: 16px sans-serif">
  <ui-navbar position="fixed" overflow="more" current="url" from-list breakpoint="never" style="width: 500px">
    <ul><li><a id="here" href="/test/page.html">Here</a></li></ul>${links(9)}
  </ui-navbar><div style="height: 3000px"></div>`;

/** The features that can be seen at work on the page. */
function working({ document }) {
  const bar = document.querySelector('ui-navbar');
  const signs = {
    overflow: isShown(part(bar, 'more')),
    pinning: getComputedStyle(part(bar, 'bar')).position === 'fixed',
    current: document.getElementById('here').ariaCurrent === 'page',
    'from-list': !bar.querySelector('ul'),
  };
  return FEATURES.filter((name) => signs[name]);
}

describe("the bar's features", () => {
  it('leave a whole bar behind when there is none', async () => {
    const page = await loadPage(script('define') + BODY);
    expect(working(page)).to.eql([]);
    expect([...page.document.links].filter(isShown)).to.have.length(10);

    const bar = page.document.querySelector('ui-navbar');
    bar.breakpoint = 'always';
    await settled(page.document);
    await click(part(bar, 'toggle'));
    expect(box(page.document.links[2]).top).to.be.above(box(page.document.links[1]).top);
  });

  for (const order of [FEATURES, FEATURES.toReversed()]) {
    it(`work when loaded as ${order.join(', ')}`, async () => {
      const features = order.map((name) => script(`${name}/index`)).join('');
      expect(working(await loadPage(features + script('define') + BODY))).to.eql(FEATURES);
    });
  }

  it('join a bar that exists, one at a time', async () => {
    const page = await loadPage(script('define') + BODY);
    const added = [];
    for (const name of ['from-list', 'pinning', 'current', 'overflow']) {
      await page.window.eval(`import('${FOLDER}/${name}/index.ts')`);
      await settled(page.document);
      added.push(name);
      expect(working(page)).to.have.members(added);
    }
  });
});
