// A bare 0 is a length anywhere but in calc(), and users write it for any token.
import { box, expect, loadPage, settled, setViewport } from '../helpers/index.js';
import { ICON, ITEMS, STYLESHEET } from '../pages/example.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const LENGTH = /padding|margin|radius|width|gutter|inset|icon-height/;
const TOKENS = new Set(
  manifest.modules
    .flatMap(({ declarations }) => declarations ?? [])
    .flatMap(({ cssProperties }) => cssProperties ?? [])
    .map(({ name }) => name)
    .filter((name) => LENGTH.test(name)),
);

const CONTENT = `${ITEMS.replace('label="Products"', '$& open')}
  <a href="/a" aria-label="Find">${ICON}</a>
  <a href="/b">${ICON} A label <b>that</b> is long enough to wrap in a side menu</a>
  <ui-subnav label="Reports">${ICON.replace('<svg', '<svg slot="label"')}<a href="/1">One</a></ui-subnav>`;
const bar = (attributes, content = CONTENT) => `<ui-navbar ${attributes}>${content}</ui-navbar>`;
const PAGE = `<body style="margin: 0">
  ${['variant="tabs" rounded', 'variant="underline" container', 'layout="two-rows"', 'icon-position="top"'].map((it) => bar(it)).join('')}
  ${bar('breakpoint="always" open')}
  ${bar('', '<ui-subnav label="Wide" mega="full" open><a href="/w">Wide</a></ui-subnav>')}
  <div style="width: 200px; height: 1500px">${bar('vertical position="fixed"')}</div>
  <ui-shell fixed="sidebar aside" layout="sidebar-first" breakpoint="never">
    ${bar('slot="sidebar" vertical')}<p slot="aside">Aside</p>
    <ui-breadcrumb><a href="/">Home</a><span>Here</span></ui-breadcrumb>
    <ui-pagination pages="5"></ui-pagination>
    <ui-container><ui-row><ui-col span="6">One</ui-col><ui-col span="6">Two</ui-col></ui-row></ui-container>
    <div style="height: 1500px"></div>
  </ui-shell>`;

const everyElement = (root) =>
  [...root.querySelectorAll('*')].flatMap((node) => [
    node,
    ...(node.shadowRoot ? everyElement(node.shadowRoot) : []),
  ]);

describe('a length token of 0', function () {
  this.timeout(120_000);

  for (const [moment, script] of Object.entries({
    'before the script': '<style>:not(:defined) { animation: none !important }</style>',
    'with the script': '<script type="module" src="/dist/navgrid-all.js"></script>',
  })) {
    it(`gives the same boxes as 0px, ${moment}`, async () => {
      await setViewport(1280);
      const { document } = await loadPage(STYLESHEET + script + PAGE);
      const { style } = document.documentElement;
      style.setProperty('--nv-duration', '0s');
      const boxesWith = async (token, value) => {
        style.setProperty(token, value);
        await settled(document);
        // Firefox gives stale boxes for what `content-visibility` skips.
        const rendered = everyElement(document.body).filter((node) => node.checkVisibility());
        return rendered.map((node) => {
          const { x, y, width, height } = box(node);
          const numbers = [x, y, width, height].map(Math.round);
          return `${node.localName}.${node.classList} ${numbers} ${getComputedStyle(node).top}`;
        });
      };

      const faults = [];
      for (const token of TOKENS) {
        const [withUnit, bare] = [await boxesWith(token, '0px'), await boxesWith(token, '0')];
        const index = bare.findIndex((text, place) => text !== withUnit[place]);
        if (index >= 0) faults.push(`${token}: ${bare[index]}, not ${withUnit[index]}`);
        style.removeProperty(token);
      }
      expect(TOKENS.size).to.be.above(20);
      expect(faults.join('\n')).to.equal('');
    });
  }
});
