import '../../../src/all.js';
import {
  activeElement,
  addStyles,
  box,
  click,
  devtools,
  expect,
  expectAccessible,
  followedLinks,
  isOnTop,
  isShown,
  loadPage,
  mount,
  part,
  press,
  settled,
  takeWarnings,
  until,
  withDevtools,
} from '../../helpers/index.js';
import { STYLESHEET } from '../../pages/example.js';

const $ = (id) => document.getElementById(id);
const step = (id) =>
  `<a id="${id}" href="/${id}" style="width: 100px; box-sizing: border-box">${id}</a>`;
const STEPS = `${['a', 'b', 'c', 'd'].map(step).join('')}<span id="e" aria-current="page">End</span>`;

/** The steps as they are drawn: `text`, `text>path` for a link, and `*` after the current one. */
const trailOf = (crumb) =>
  [...crumb.shadowRoot.querySelectorAll('li:not(.more) > *')]
    .map((node) => node.assignedNodes?.()[0] ?? node)
    .map(
      (node) =>
        node.textContent +
        (node.pathname ? `>${node.pathname}` : '') +
        (node.ariaCurrent ? '*' : ''),
    )
    .join(' ');

describe('a breadcrumb', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`stays on one line, and folds its middle under a button, ${dir}`, async () => {
      await addStyles('* { margin: 0; padding: 0 } a { color: red }');
      const crumb = await mount(
        `<ui-breadcrumb dir="${dir}" more-label="Mehr" style="margin-inline: 20px">${STEPS}</ui-breadcrumb>`,
      );
      const { height } = box(crumb);
      const rows = [];
      for (const width of [600, 420, 310, 200, 600]) {
        crumb.style.width = `${width}px`;
        await settled();
        const shown = [...crumb.children].filter(isShown);
        rows.push(shown.map(({ id }) => id).join(''));
        expect(shown.every(isOnTop)).to.equal(true);
        expect(box(crumb).height).to.equal(height);
      }
      expect(rows).to.eql(['abcde', 'acde', 'ade', 'ae', 'abcde']);

      $('b').focus();
      crumb.style.width = '310px';
      await settled();
      expect([activeElement(), activeElement().ariaLabel]).to.eql([part(crumb, 'more'), 'Mehr']);
      await press('Enter', 'Tab', 'Tab');
      await settled();
      expect([activeElement(), isOnTop($('c'))]).to.eql([$('c'), true]);
      await expectAccessible();
      await press('Enter');
      await until(() => !isShown($('c')));
      expect(followedLinks()).to.have.length(1);
    });
  }

  it('follows its children, and asks a flex parent for the room that it needs', async () => {
    const row = await mount(
      `<div style="display: flex"><ui-breadcrumb>${STEPS}</ui-breadcrumb><b>After</b></div>`,
    );
    expect([...row.firstChild.children].every(isShown)).to.equal(true);
    $('b').remove();
    $('c').hidden = true;
    $('e').before('Text');
    await settled();
    expect(trailOf(row.firstChild)).to.equal('a>/a d>/d Text End*');
    expect(box(row.lastChild).left - box($('e')).right).to.be.within(0, 10);
  });

  withDevtools.it('is a landmark with a list, whose separators are not read', async () => {
    await mount(`<ui-breadcrumb style="--nv-breadcrumb-separator: '›'">${STEPS}</ui-breadcrumb>`);
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    const named = (role) =>
      nodes
        .filter((node) => !node.ignored && node.role.value === role)
        .map(({ name }) => name.value);
    expect([named('navigation'), named('listitem').length]).to.eql([['Breadcrumb'], 5]);
    expect(named('StaticText').join('')).to.equal('abcdEnd');
  });

  for (const attributes of ['', 'size="sm" dir="rtl"']) {
    it(`shows its links before the script, and shifts nothing: ${attributes}`, async () => {
      const { document, window } =
        await loadPage(`${STYLESHEET}<style>* { animation: none !important }</style><ui-breadcrumb ${attributes}>${STEPS}</ui-breadcrumb>
        <ui-breadcrumb for="bar"></ui-breadcrumb><p>Text</p><ui-navbar id="bar"></ui-navbar>`);
      const watched = [...document.querySelectorAll('a, span, p')];
      const before = watched.map(box);
      expect(watched.every(isOnTop)).to.equal(true);
      document.head.append(
        Object.assign(document.createElement('script'), { type: 'module', src: '/src/all.ts' }),
      );
      await window.customElements.whenDefined('ui-shell');
      await settled(document);
      for (const [index, node] of watched.entries()) {
        for (const edge of ['left', 'top'])
          expect(box(node)[edge]).to.be.closeTo(before[index][edge], 0.6);
      }
    });
  }
});

describe('a breadcrumb with `for`', () => {
  const BAR = `<ui-navbar id="site" vertical current="url"><a href="/">Start</a>
    <ui-subnav><a slot="label" href="/docs/"><i>icon</i> Docs</a><a href="/docs">Overview</a>
      <ui-subnav id="layout" label="&lt;Layout&gt;"><a id="grid" href="/docs/grid">Grid <b class="nv-badge">New</b></a></ui-subnav>
    </ui-subnav></ui-navbar>`;
  const crumbFor = (id) => `<ui-breadcrumb for="${id}"><a href="/">Home</a></ui-breadcrumb>`;
  const expectTrail = (crumb, trail) =>
    until(() => trailOf(crumb) === trail).catch(() => expect(trailOf(crumb)).to.equal(trail));
  const WHOLE = 'Home>/ Docs>/docs/ <Layout> Grid>/docs/grid*';
  beforeEach(() => history.replaceState(null, '', '/docs/grid'));

  it('follows the current item and every change, with no address twice', async () => {
    const crumb = await mount(crumbFor('site') + BAR);
    await expectTrail(crumb, WHOLE);
    await expectAccessible();
    $('layout').label = 'Pages';
    await expectTrail(crumb, WHOLE.replace('<Layout>', 'Pages'));
    for (const [path, trail] of [
      ['/docs', 'Home>/ Docs>/docs/*'],
      ['/', 'Home>/'],
    ]) {
      history.pushState(null, '', path);
      await expectTrail(crumb, trail);
    }
  });

  it("lets the bar's router take a click", async () => {
    const crumb = await mount(crumbFor('site') + BAR);
    await expectTrail(crumb, WHOLE);
    let routed = 0;
    $('site')
      .querySelector('[slot=label]')
      .addEventListener('click', (event) => {
        event.preventDefault();
        routed++;
      });
    await click(crumb.shadowRoot.querySelector('a'));
    expect([routed, followedLinks()]).to.eql([1, []]);
  });

  it('warns once of a bar that is not there, and picks it up when it comes or is replaced', async () => {
    const crumb = await mount(crumbFor('late'));
    await settled();
    expect([takeWarnings().length, isShown(crumb.firstChild)]).to.eql([1, true]);
    await mount(BAR.replace('"site"', '"late"'));
    await expectTrail(crumb, WHOLE);
    $('late').outerHTML = BAR.replace('"site"', '"late"').replace('Grid ', 'Rows ');
    await expectTrail(crumb, WHOLE.replace('Grid', 'Rows'));
  });

  it('takes `for` and `htmlFor` as properties', async () => {
    const crumb = await mount(`<ui-breadcrumb><a href="/">Home</a></ui-breadcrumb>${BAR}`);
    crumb.for = 'site';
    await expectTrail(crumb, WHOLE);
    crumb.htmlFor = undefined;
    await expectTrail(crumb, 'Home>/');
    expect(crumb.for).to.equal(undefined);
  });
});
