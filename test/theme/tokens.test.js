import '../../src/all.js';
import {
  addStyles,
  click,
  expect,
  hover,
  isShown,
  mount,
  part,
  parts,
  press,
  settled,
  setViewport,
  until,
} from '../helpers/index.js';
import { ICON } from '../pages/example.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const elements = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

const ITEMS = `<a href="/" class="target">${ICON} One</a><a href="/" aria-current="page">Two</a><a href="/">Three</a><h3>Heading</h3>`;
const BAR = `<a slot="brand" href="/">Brand</a>${ITEMS}<a slot="end" href="/" class="nv-button">End</a><a slot="actions" href="/">Act</a>`;
const SEARCH = '<input slot="search" aria-label="Search">';
const SHELL = ['header', 'sidebar', 'aside', 'footer']
  .map((slot) =>
    slot === 'sidebar'
      ? `<ui-navbar slot="sidebar" vertical><a href="/" class="target">${ICON} Home</a></ui-navbar>`
      : `<p slot="${slot}">${slot}</p>`,
  )
  .join('');

const pointAt = (selector) => (host) => hover(host.querySelector(selector));
const toggle = (host) => click(part(host, 'toggle'));
const tab = () => press('Tab');
async function stick(host) {
  await addStyles('#around { height: 300vh }');
  scrollTo(0, 100);
  await until(() => host.matches(':state(stuck)'));
}

/** For each element, markup and steps that between them bring out all that it can show. */
const SCENES = {
  'ui-navbar': [
    [`<ui-navbar>${BAR}</ui-navbar>`, tab, pointAt('.target')],
    [`<ui-navbar position="sticky">${BAR}${SEARCH}</ui-navbar>`, stick],
    [
      `<ui-navbar breakpoint="always" menu="drawer" filter>${BAR}<b slot="menu-header">Head</b><b slot="menu-footer">Foot</b></ui-navbar>`,
      toggle,
    ],
    [
      `<ui-navbar overflow="more" trigger="click">${ITEMS.repeat(8)}</ui-navbar>`,
      (host) => click(part(host, 'more')),
    ],
  ],
  'ui-subnav': [
    [`<ui-subnav label="Menu" trigger="click">${ITEMS}</ui-subnav>`, toggle, pointAt('.target')],
    [`<ui-subnav label="Menu" trigger="click" mega>${ITEMS}</ui-subnav>`, toggle],
    [
      `<ui-navbar vertical drilldown view-all-label="All"><ui-subnav><a slot="label" href="/">Menu</a>${ITEMS}</ui-subnav></ui-navbar>`,
      toggle,
    ],
  ],
  'ui-breadcrumb': [
    [
      `<ui-breadcrumb style="width: 300px"><a href="/" class="target">One</a>${'<a href="/">Step</a>'.repeat(9)}<a href="/" aria-current="page">Two</a></ui-breadcrumb>`,
      pointAt('.target'),
    ],
  ],
  'ui-container': [['<ui-container>Text</ui-container>']],
  'ui-row': [['<ui-row><ui-col>One</ui-col><ui-col>Two</ui-col></ui-row>']],
  'ui-pagination': [
    [
      '<ui-pagination pages="99" page="50"></ui-pagination>',
      tab,
      (host) => hover(part(host, 'next')),
    ],
  ],
  'ui-shell': [
    [`<ui-shell fixed="header">${SHELL}Main</ui-shell>`, tab],
    [`<ui-shell resizable style="--nv-sidebar-width: 300px">${SHELL}</ui-shell>`],
    [`<ui-shell resizable>${SHELL}</ui-shell>`],
    [`<ui-shell sidebar="compact">${SHELL}</ui-shell>`],
    [
      `<ui-shell sidebar="mini">${SHELL}</ui-shell>`,
      pointAt('.target'),
      (host) => until(() => isShown(part(host, 'tooltip'))),
    ],
    [`<ui-shell breakpoint="xxl" sidebar-open>${SHELL}</ui-shell>`],
  ],
};

const VALUES = [
  [/shadow$/, '1px 2px 3px red'],
  [/bg$|color|backdrop/, 'rgb(200 30 90)'],
  [/separator$/, '"- - -"'],
  [/line-height$/, '2.3'],
  [/zindex$/, '7'],
  [/duration$/, '3s'],
  [/easing$/, 'linear'],
  [/width$/, '263px'],
  [/./, '19px'],
];
const PAINT =
  'color background-color box-shadow border-top-color border-bottom-color border-radius font-size line-height padding margin z-index transition-duration transition-timing-function backdrop-filter'.split(
    ' ',
  );

const deep = (element) => [
  element,
  ...[...element.children, ...(element.shadowRoot?.children ?? [])].flatMap(deep),
];

/** The boxes and the paint of everything that an element shows. */
const lookOf = (host) =>
  deep(host)
    .filter(isShown)
    .map((element) => {
      const style = getComputedStyle(element);
      const { width, height } = element.getBoundingClientRect();
      const ring = element.matches(':focus-visible') && style.outlineColor;
      const backdrop =
        element.matches(':modal') && getComputedStyle(element, '::backdrop').backgroundColor;
      return [width, height, ring, backdrop, ...PAINT.map((name) => style.getPropertyValue(name))];
    })
    .join('\n');

/** Plays each of an element's scenes, and calls `inspect` on it. */
async function inScenes(tagName, inspect) {
  await setViewport(1100, 700);
  await addStyles(':root { --nv-duration: 0s }');
  for (const [markup, ...steps] of SCENES[tagName]) {
    const around = await mount(`<div id="around">${markup}</div>`);
    const host = around.querySelector(tagName);
    for (const step of steps) {
      await step(host);
      await settled();
    }
    inspect(host, around);
    around.remove();
    scrollTo(0, 0);
    await settled();
  }
}

/** The tokens that change nothing when they are set, live, on an ancestor or on the element. */
async function deadTokens(tagName, tokens) {
  const dead = new Set(
    tokens.flatMap((token) => [`${token} on an ancestor`, `${token} on the element`]),
  );
  await inScenes(tagName, (host, around) => {
    for (const [where, holder] of [
      ['an ancestor', around],
      ['the element', host],
    ]) {
      for (const token of tokens.filter((name) => dead.has(`${name} on ${where}`))) {
        const before = lookOf(host);
        holder.style.setProperty(token, VALUES.find(([pattern]) => pattern.test(token))[1]);
        if (lookOf(host) !== before) dead.delete(`${token} on ${where}`);
        holder.style.removeProperty(token);
      }
    }
  });
  return [...dead];
}

// The insets move every pinned bar of the page, and the backdrop and the offset are read as a panel opens.
const TESTED_ELSEWHERE = [
  '--nv-inset-top',
  '--nv-inset-bottom',
  '--nv-subnav-backdrop',
  '--nv-subnav-offset',
];

describe('the documented theme', function () {
  this.timeout(120_000);

  for (const { tagName, cssProperties = [], cssParts = [] } of elements) {
    if (cssProperties.length) {
      it(`every token of <${tagName}> changes it, from an ancestor and from itself`, async () => {
        const dead = await deadTokens(tagName, [
          ...cssProperties
            .map(({ name }) => name)
            .filter((name) => !TESTED_ELSEWHERE.includes(name)),
          '--nv-unknown',
        ]);
        expect(dead).to.eql(['--nv-unknown on an ancestor', '--nv-unknown on the element']);
      });
    }

    if (cssParts.length) {
      it(`every part of <${tagName}> is rendered, and takes the page's styles`, async () => {
        const missing = new Set(cssParts.map(({ name }) => name));
        await addStyles(
          [...missing].map((name) => `${tagName}::part(${name}) { --seen-${name}: yes }`).join(''),
        );
        await inScenes(tagName, (host) => {
          for (const name of missing) {
            const isStyled = (element) =>
              getComputedStyle(element).getPropertyValue(`--seen-${name}`);
            if (parts(host, name).filter(isShown).some(isStyled)) missing.delete(name);
          }
        });
        expect([...missing]).to.eql([]);
      });
    }
  }

  it("has the tokens that Sass's `theme` accepts", async () => {
    const sass = await (await fetch('/styles/_tokens.scss')).text();
    const accepted = [...sass.matchAll(/'([\w-]+)'/g)].map(([, name]) => `--nv-${name}`);
    const documented = elements.flatMap(({ cssProperties = [] }) =>
      cssProperties.map(({ name }) => name),
    );
    expect([...new Set(documented)]).to.have.members(accepted);
  });
});
