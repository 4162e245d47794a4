// These load dist/, so they need a build.
import { box, click, expect, loadPage, part, settled } from '../../helpers/index.js';

describe('<ui-pagination> in a whole page', () => {
  for (const width of [320, 800]) {
    it(`has its height before its script arrives, at ${width} px`, async () => {
      const attributes = [
        'pages="50"',
        'pages="50" size="sm"',
        'pages="50" size="lg" href="/{page}"',
        'pages="9" simple',
        'pages="9" style="--nv-item-padding-y: 14px; --nv-font-size: 20px; --nv-item-margin: 3px"',
        'pages="1"',
        'pages="0"',
        '',
        'pages="9" hidden',
      ];
      const { document } = await loadPage(
        `<link rel="stylesheet" href="/dist/navgrid.css">
        ${attributes.map((text) => `<ui-pagination ${text}></ui-pagination>`).join('')}`,
        { width },
      );
      const heights = () =>
        [...document.querySelectorAll('ui-pagination')].map((host) => box(host).height);
      const before = heights();
      const script = Object.assign(document.createElement('script'), {
        type: 'module',
        src: '/dist/navgrid-all.js',
      });
      document.head.append(script);
      await document.defaultView.customElements.whenDefined('ui-pagination');
      await settled(document);
      expect(before[0]).to.equal(48);
      heights().forEach((height, index) =>
        expect(height, attributes[index]).to.be.closeTo(before[index], 0.1),
      );
    });
  }

  it('works under a strict content security policy, loaded twice', async () => {
    const { document } = await loadPage(`<head>
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'">
      <script type="module" src="/dist/navgrid-all.js"></script>
      <script type="module" src="/dist/navgrid-all.js?again"></script>
      </head><ui-pagination pages="5"></ui-pagination>`);
    const host = document.querySelector('ui-pagination');
    await click(part(host, 'next'));
    expect([part(host, 'current').textContent, box(host).height]).to.eql(['2', 48]);
  });

  it('is not part of the core bundle', async () => {
    const { window } = await loadPage('<script type="module" src="/dist/navgrid.js"></script>');
    const defined = ['ui-row', 'ui-pagination'].map((tag) => !!window.customElements.get(tag));
    expect(defined).to.eql([true, false]);
  });
});
