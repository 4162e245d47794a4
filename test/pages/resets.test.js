import '../../src/index.js';
import {
  addStyles,
  box,
  click,
  expect,
  hover,
  isShown,
  mount,
  part,
  settled,
  until,
} from '../helpers/index.js';
import { ICON, ITEMS, picture } from './example.js';

const text = async (path) => (await fetch(path)).text();
const navgridCss = await text('/dist/navgrid.css');
const tailwind4 = await text('/test/libraries/node_modules/tailwindcss4/preflight.css');

// Tailwind's compiler only fills in the fonts and the border colour, and puts version 4 in layers.
const PAGES = {
  'Tailwind 3': (
    await text('/test/libraries/node_modules/tailwindcss3/lib/css/preflight.css')
  ).replace(/theme\('[^']*', (.*)\);/g, '$1;'),
  'Tailwind 4': `@layer theme, base, components, utilities; @layer base { ${tailwind4} }`,
  Bootstrap: await text('/test/libraries/node_modules/bootstrap/dist/css/bootstrap.css'),
  'a universal reset': '* { margin: 0; padding: 0; box-sizing: content-box }',
  'bare element rules': `
    a { color: red; padding: 9px; font-size: 22px; border-bottom: 3px dotted; text-transform: uppercase }
    a:link, a:visited { color: green; text-decoration: underline; font-weight: 900 }
    a:hover, button:hover { color: orange; background: black; text-decoration: underline }
    button { margin: 7px; padding: 20px; border: 4px solid; background: pink; font: 9px serif; width: 300px }
    hr { margin: 30px 0; height: 5px; border: 0; background: red }
    h3 { margin: 1em 0; color: purple; font: italic 30px serif; border-bottom: 1px solid }
    ul { margin: 1em; padding-left: 3em }
    img, svg { display: block; margin: 1em }`,
};

const CONTENT = `${ITEMS.replace('Acme', `<img alt="" src="${picture(40, 40)}" width="40" height="40"> Acme`)}
  <button id="help">${ICON} Help</button><hr>
  <ui-subnav id="mega" label="Mega" mega>
    <ui-row><ui-col><h3>Group</h3><ul><li><a id="deep" href="/deep">Deep</a></li></ul></ui-col></ui-row>
  </ui-subnav>
  <div style="display: contents"><a href="/wrapped">Wrap</a></div>`;
const PAINT = [
  'color',
  'backgroundColor',
  'fontSize',
  'fontWeight',
  'fontStyle',
  'textDecorationLine',
  'textTransform',
  'borderBottomWidth',
];

const styleOf = (element) => PAINT.map((name) => getComputedStyle(element)[name]).join(' ');
const lookOf = (bar) =>
  [bar, ...bar.querySelectorAll('a, button, hr, h3, svg, img, ui-subnav')]
    .filter(isShown)
    .map((element) => {
      const { left, top, width, height } = box(element);
      const paint = element.matches('a, button, h3') ? styleOf(element) : '';
      return `${element.localName} ${element.textContent.trim().slice(0, 8)} ${[left, top, width, height].map(Math.round)} ${paint}`;
    });

async function withStyles(sheets, inspect) {
  const styles = sheets.map((textContent) =>
    Object.assign(document.createElement('style'), { textContent }),
  );
  document.head.append(...styles);
  await settled();
  try {
    return inspect();
  } finally {
    for (const style of styles) style.remove();
  }
}

// The font is the page's to choose.
beforeEach(() => addStyles('html body { margin: 0; font: 16px sans-serif; --nv-duration: 0s }'));

describe("under a page's stylesheet", () => {
  for (const [mode, attributes, hovered] of [
    ['expanded', 'breakpoint="never"', '#deep'],
    ['expanded, over a button', 'breakpoint="never"', '#help'],
    ['collapsed', 'breakpoint="always" open', '#deep'],
  ]) {
    for (const [name, css] of Object.entries(PAGES)) {
      it(`a bar looks the same: ${name}, ${mode}`, async () => {
        const bar = await mount(`<ui-navbar trigger="click" ${attributes}>${CONTENT}</ui-navbar>`);
        await click(part(bar.querySelector('#mega'), 'toggle'));
        await settled();
        await hover(bar.querySelector(hovered));
        await until(() => bar.querySelector(hovered).matches(':hover'));
        const expected = lookOf(bar);
        for (const sheets of [[css], [css, navgridCss], [navgridCss, css]]) {
          expect(await withStyles(sheets, () => lookOf(bar))).to.eql(expected);
        }
      });
    }
  }

  const UTILITIES =
    '.bg-red { background-color: rgb(255 0 0) } .px-8 { padding-inline: 32px } .hidden { display: none } .size-8 { width: 32px; height: 32px }';
  for (const [name, utilities] of [
    ['Tailwind 3', UTILITIES],
    ['Tailwind 4', `@layer utilities { ${UTILITIES} }`],
  ]) {
    it(`a utility of ${name} wins, under the pointer too`, async () => {
      await addStyles(PAGES[name] + utilities);
      const bar = await mount(
        `<ui-navbar><a href="/" class="bg-red px-8">${ICON.replace('<svg', '<svg class="size-8"')} Buy</a><a href="/" class="hidden">No</a></ui-navbar>`,
      );
      const [link, hidden] = bar.children;
      await hover(link);
      const { backgroundColor, paddingLeft, paddingTop } = getComputedStyle(link);
      expect([backgroundColor, paddingLeft, paddingTop]).to.eql(['rgb(255, 0, 0)', '32px', '8px']);
      expect([box(link.firstChild).height, isShown(hidden)]).to.eql([32, false]);
    });
  }

  it('a Bootstrap button looks as it does outside, under the pointer too', async () => {
    await addStyles(`${PAGES.Bootstrap} .btn { transition: none }`);
    const button = '<a href="/" class="btn btn-primary">Buy</a>';
    const links = (
      await mount(`<div><ui-navbar>${button}</ui-navbar>${button}</div>`)
    ).querySelectorAll('a');
    const looks = [];
    for (const link of links) {
      const resting = styleOf(link);
      await hover(link);
      await until(() => styleOf(link) !== resting);
      looks.push([resting, styleOf(link), Math.round(box(link).width), box(link).height]);
    }
    expect(looks[0]).to.eql(looks[1]);
  });

  it('a class on the bar can style its links', async () => {
    await addStyles('.header a { color: rgb(1 2 3) }');
    const bar = await mount('<ui-navbar class="header"><a href="/">Home</a></ui-navbar>');
    expect(getComputedStyle(bar.firstChild).color).to.equal('rgb(1, 2, 3)');
  });

  it('a class around the bar can style its links, and a:hover still cannot', async () => {
    await addStyles('.header a { color: rgb(1 2 3) } a:hover { text-decoration: underline }');
    const header = await mount(
      '<div class="header"><ui-navbar><a href="/">Home</a></ui-navbar></div>',
    );
    const link = header.querySelector('a');
    expect(getComputedStyle(link).color).to.equal('rgb(1, 2, 3)');
    await hover(link);
    await until(() => link.matches(':hover'));
    expect(getComputedStyle(link).textDecorationLine).to.equal('none');
  });

  it('a class that comes later counts too: around the bar, on a subnav, or on a box inside', async () => {
    await addStyles('a:link { color: red } .own a { color: rgb(1, 2, 3) }');
    const page =
      await mount(`<div><ui-navbar breakpoint="never"><div slot="brand"><a href="/">Acme</a></div>
      <a href="/">Plain</a><ui-subnav label="Mega" mega open><div><a href="/">Deep</a></div></ui-subnav></ui-navbar></div>`);
    const links = [...page.querySelectorAll('a')];
    const [brand, , deep] = links;
    const colors = () => links.map((link) => getComputedStyle(link).color);
    const usual = colors();
    for (const holder of [page, brand.parentNode, deep.parentNode, deep.closest('ui-subnav')]) {
      holder.className = 'own';
      await settled();
      expect(colors()).to.eql(
        links.map((link, index) => (holder.contains(link) ? 'rgb(1, 2, 3)' : usual[index])),
      );
      holder.removeAttribute('class');
    }
  });

  it('the look comes back when the page overwrites adoptedStyleSheets', async () => {
    await addStyles(PAGES['bare element rules']);
    const bar = await mount(`<ui-navbar breakpoint="never">${CONTENT}</ui-navbar>`);
    const expected = lookOf(bar).join('\n');
    const own = new CSSStyleSheet();
    document.adoptedStyleSheets = [own];
    expect(lookOf(bar).join('\n')).to.not.equal(expected);
    await until(() => lookOf(bar).join('\n') === expected);
    expect(document.adoptedStyleSheets.includes(own)).to.equal(true);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== own);
  });
});

describe('what counts as an item', () => {
  const isItem = (element) => getComputedStyle(element).paddingLeft === '12px';
  const expectItems = (root) => {
    const controls = [...root.querySelectorAll('a, button')];
    expect(controls.filter(isItem).map((item) => item.textContent)).to.eql(
      controls.map((item) => item.textContent).filter((label) => label.startsWith('yes')),
    );
  };
  const define = (name, markup) =>
    customElements.define(
      name,
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = markup;
        }
      },
    );
  define(
    'site-header',
    `<ui-navbar breakpoint="never"><slot></slot><ui-subnav label="Mega" mega open><slot name="mega"></slot></ui-subnav></ui-navbar>`,
  );
  define(
    'site-link',
    '<style>:host { display: contents } a { padding: 0 }</style><a href="/">yes</a>',
  );

  beforeEach(() => addStyles('* { padding: 0 } .contents, #boxless { display: contents }'));

  it('links behind wrappers and deep in a mega panel, but not those in content', async () => {
    expectItems(
      await mount(`<div><ui-navbar breakpoint="never">
        <div class="contents"><a href="/">yes 1</a><span class="contents"><button>yes 2</button></span></div>
        <div id="boxless"><a href="/">yes 3</a></div>
        <ui-subnav label="Sub"><ui-subnav label="Nested"><div class="contents"><a href="/">yes 5</a></div></ui-subnav></ui-subnav>
        <div><a href="/">no 1</a></div>
        <form><a href="/">no 2</a><button>no 3</button></form>
        <ui-subnav label="Mega" mega open><div><p><a href="/">yes 4</a></p><form><input><button>no 4</button></form><form><button>yes 6</button></form></div></ui-subnav>
      </ui-navbar><div class="contents"><a href="/">no 5</a></div></div>`),
    );
  });

  it('links forwarded through a slot, even once their holder has a new class', async () => {
    const page = await mount(`<div><site-header>
        <a href="/">yes 1</a><div class="contents"><a href="/">yes 2</a></div><form><input><button>no 1</button></form>
        <ul slot="mega"><li><a href="/">yes 3</a></li></ul>
      </site-header><div class="contents"><a href="/">no 2</a></div></div>`);
    expectItems(page);
    page.firstChild.className = 'scrolled';
    expectItems(page);
  });

  it('a link in the shadow root of a wrapper', async () => {
    const bar = await mount('<ui-navbar><site-link></site-link></ui-navbar>');
    expectItems(bar.firstChild.shadowRoot);
  });
});

describe('pictures', () => {
  const middle = (element) => box(element).top + box(element).height / 2;

  it('icons and badges are centred, and leave an item as tall as the others', async () => {
    const bar = await mount(`<ui-navbar><a href="/">Plain</a><a href="/">${ICON} Icon</a>
      <a href="/" aria-label="Alone">${ICON}</a><a href="/">Inbox <small style="padding: 2px 6px">3</small></a></ui-navbar>`);
    for (const item of bar.children) expect(box(item).height).to.be.closeTo(40, 0.5);
    for (const icon of bar.querySelectorAll('svg')) {
      expect(box(icon).height).to.equal(20);
      expect(middle(icon)).to.be.closeTo(middle(icon.parentNode), 1.5);
    }
  });

  it('a logo keeps the size that it states, and is whole and centred', async () => {
    const bar = await mount(
      `<ui-navbar><a slot="brand" href="/"><img alt="Acme" src="${picture(90, 60)}" width="90" height="60"></a></ui-navbar>`,
    );
    const logo = bar.querySelector('img');
    expect(box(logo).height).to.equal(60);
    expect(box(logo.parentNode).height).to.be.at.least(60);
    expect(middle(logo)).to.be.closeTo(middle(part(bar, 'container')), 1);
  });

  it("an icon keeps its own paint and the page's", async () => {
    await addStyles('svg { fill: rgb(1 2 3) }');
    const bar = await mount(
      '<ui-navbar><a href="/"><svg stroke="rgb(4, 5, 6)"></svg> Icon</a></ui-navbar>',
    );
    const { fill, stroke } = getComputedStyle(bar.querySelector('svg'));
    expect([fill, stroke]).to.eql(['rgb(1, 2, 3)', 'rgb(4, 5, 6)']);
  });
});
