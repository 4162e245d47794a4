import fc from 'fast-check';
import {
  addStyles,
  box,
  expect,
  hover,
  isOnTop,
  isShown,
  mount,
  settled,
  takeWarnings,
  until,
  withStyles,
} from '../../helpers/index.js';
import { $, mountBar, openByClick, toggleOf } from './fixtures.js';
import { THEMES } from './themes.js';

function labelOf(item) {
  const copy = item.cloneNode(true);
  for (const extra of copy.querySelectorAll('.nv-badge, .nv-description')) extra.remove();
  return copy.textContent.trim() + (item.ariaCurrent ? '*' : '');
}

/** The children as a short outline: a link is its text, a subnav `label(children)`, a divider `-`. */
const outline = (parent) =>
  [...parent.children]
    .filter((child) => child.slot !== 'label')
    .map((child) => {
      if (child.localName === 'hr') return '-';
      if (child.matches('h3, h6')) return `#${labelOf(child)}`;
      if (child.localName !== 'ui-subnav') return labelOf(child);
      const parentLink = child.querySelector(':scope > a[slot=label]');
      return `${parentLink ? `[${labelOf(parentLink)}]` : child.label}${child.ariaCurrent ? '*' : ''}(${outline(child)})`;
    })
    .join(' ');

/** How the links of a side menu look, with all its groups open. */
async function looksOf(markup) {
  const bar = await mountBar('from-list vertical multiple style="width: 300px"', markup);
  for (const subnav of bar.querySelectorAll('ui-subnav')) subnav.open = true;
  await settled();
  const looks = [...bar.querySelectorAll('a')].map((link) => {
    const { color, backgroundColor, padding, textDecorationLine } = getComputedStyle(link);
    const { left, width, height } = box(link);
    const { content } = getComputedStyle(link, '::after');
    return [
      link.text,
      left,
      width,
      height,
      color,
      backgroundColor,
      padding,
      textDecorationLine,
      content,
    ];
  });
  document.body.replaceChildren();
  return looks.map((look) => look.join(' '));
}

const PARENTS = [
  (link, list) => `${link()}${list()}`,
  (link, list) => `<a href="#">Group</a>${list()}`,
  (link, list) =>
    `<span>${link()}<button aria-expanded="false">+</button></span><div>${list()}</div>`,
  (link, list) => `<details><summary>${link()}</summary>${list()}</details>`,
  (link, list) => `Text ${link()} ${link()}${list()}${link()}`,
  (link, list) => `${list()}${link()}`,
  (link) => `<span>${link()}<button aria-expanded="false">+</button></span><ul></ul>`,
  (link, list) => `<button class="menu-toggle">${link()}</button>${list()}${list()}`,
  (link, list) => `${link()}<table><tr><td>${list()}</td></tr></table>`,
  (link, list) => `<label class="close">${link()}</label><div><h4>${link()}</h4>${list()}</div>`,
];
const LEAVES = [
  (link) => link(),
  (link) => `<div><p>${link()}</p></div>`,
  (link) => `<i></i>${link()}<small>Note</small>`,
  (link) => `${link()} or ${link()}`,
  (link) => `<form>${link()}<input></form>`,
  () => 'Heading',
  () => '',
];
const { entries: anyList } = fc.letrec((tie) => ({
  entries: fc.array(tie('entry'), { minLength: 1, maxLength: 4 }),
  entry: fc.oneof(
    { maxDepth: 3 },
    fc.record({ shape: fc.constantFrom(...LEAVES) }),
    fc.record({ shape: fc.constantFrom(...PARENTS), inner: tie('entries') }),
  ),
}));

function print(entries, link) {
  const printed = entries.map(({ shape, inner }) => shape(link, () => print(inner, link)));
  return `<ul>${printed.map((entry) => `<li class="menu-item">${entry}</li>`).join('')}</ul>`;
}

describe('from-list', () => {
  for (const [theme, { markup, css, outline: expected }] of Object.entries(THEMES)) {
    const { it } = withStyles(css);
    it(`reads ${theme}`, async () => {
      await addStyles(css);
      const bar = await mountBar('from-list', markup);
      expect(outline(bar)).to.equal(expected);
      const subnav = bar.querySelector('ui-subnav');
      await openByClick(subnav);
      expect(isOnTop(subnav.querySelector('a:not([slot])'))).to.equal(true);
      expect(bar.querySelector('[data-toggle], [role=button], [aria-expanded]')).to.equal(null);
    });

    it(`looks the same under the stylesheet of ${theme}`, async () => {
      const unstyled = await looksOf(markup);
      await addStyles(css);
      expect(await looksOf(markup)).to.eql(unstyled);
    });
  }

  it('leaves what it cannot read as it is, with one warning', async () => {
    const markup =
      '<table><tbody><tr><td><ul><li><a id="a" href="/a">A</a></li></ul></td></tr></tbody></table>';
    const bar = await mountBar('from-list', markup);
    expect([bar.innerHTML, isOnTop($('a'))]).to.eql([markup, true]);
    expect(takeWarnings()).to.have.length(1);
  });

  it('gives every link of any list once, in order, with its attributes', async () => {
    const bar = await mountBar('from-list vertical', '');
    for (const entries of fc.sample(anyList, { numRuns: 150, seed: 13 })) {
      let count = 0;
      const link = () => `<a href="/${count}" rel="me" class="own" data-n="${count++}">Link</a>`;
      const markup = print(entries, link);
      bar.innerHTML = markup;
      const links = [...bar.querySelectorAll('[data-n]')];
      await bar.updateComplete;
      await bar.updateComplete;
      const after = [...bar.querySelectorAll('a.own[rel=me][href^="/"]')];
      expect(
        after.map((each) => links.indexOf(each)),
        markup,
      ).to.eql([...Array(count).keys()]);
      if (count) expect(bar.querySelector(':scope > ul'), markup).to.equal(null);
    }
    expect(takeWarnings().filter((warning) => !warning.includes('<table>'))).to.eql([]);
  });

  it("keeps a group's icon, badge and description apart from its label", async () => {
    const bar = await mountBar(
      'from-list vertical',
      `<ul><li class="nv-keep"><a href="#"><i id="cup" class="icon-cup">cup</i> Drinks <span id="new" class="badge">New</span>
        <span id="note" class="note">Hot and cold</span><i class="icon-down"></i></a>
        <ul><li class="nv-button"><a id="tea" href="/tea">Tea</a><p id="about">By the pot</p></li></ul></li></ul>`,
    );
    const subnav = bar.firstElementChild;
    expect([subnav.label, subnav.className, $('tea').className]).to.eql([
      'Drinks',
      'nv-keep',
      'nv-button',
    ]);
    expect([...subnav.querySelectorAll('[slot=label]')].filter(isShown).map(({ id }) => id)).to.eql(
      ['cup', 'new', 'note'],
    );
    expect(box($('note')).top).to.be.above(box($('new')).top);
    expect($('about').matches('#tea > .nv-description')).to.equal(true);
  });

  it('lets a class that one entry has by choice style it, and one that only paints', async () => {
    await addStyles(`.nav-link { padding: 0 } .menu-item { font-style: italic } .nav-sale { padding: 20px }
      .entry { display: flex; align-items: center }`);
    const entry = (name) =>
      `<li class="menu-item ${name}"><a class="nav-link" href="/a">A</a></li>`;
    const bar = await mountBar(
      'from-list vertical style="width: 300px"',
      `<ul>${entry('')}${entry('')}${entry('nav-sale')}<li class="entry">Group<ul><li><a id="kid" href="/k">K</a></li></ul></li></ul>`,
    );
    const styles = [...bar.children].slice(1, 3).map((item) => getComputedStyle(item));
    expect(styles.map((style) => `${style.fontStyle} ${style.paddingLeft}`)).to.eql([
      'italic 12px',
      'italic 20px',
    ]);
    await openByClick(bar.lastElementChild);
    expect(box($('kid')).width).to.be.above(250);
  });

  it('keeps a mark from a class under current=url, until a link matches', async () => {
    const bar = await mountBar(
      'from-list current="url"',
      '<ul><li class="active"><a href="/blog">Blog</a></li><li><a href="/shop">Shop</a></li></ul>',
    );
    const outlines = [outline(bar)];
    for (const path of ['/shop', '/elsewhere']) {
      history.pushState(null, '', path);
      await until(() => outline(bar) !== outlines.at(-1));
      outlines.push(outline(bar));
    }
    expect(outlines).to.eql(['Blog* Shop', 'Blog Shop*', 'Blog Shop']);
  });

  const A = '<li><a href="/a">A</a></li>';
  const SUB = '<ul><li><a href="/k">K</a></li></ul>';
  for (const [rule, examples] of Object.entries({
    'makes no link of a dummy address': {
      [`<ul><li><a href="#!">P</a>${SUB}</li><li><a href="#0">Q</a>${SUB}</li></ul>`]: 'P(K) Q(K)',
      [`<ul><li><a href="JavaScript:void(0)">P</a>${SUB}</li></ul>`]: 'P(K)',
      [`<ul><li><a href="#!/p">P</a>${SUB}</li><li><a href="#01">Q</a>${SUB}</li></ul>`]:
        '[P](K) [Q](K)',
    },
    "gives a subnav its dummy link's mark, unless one inside has it": {
      [`<ul><li><a href="#" aria-current="page">P</a>${SUB}</li><li class="active"><a href="/a">A</a></li></ul>`]:
        'P*(K) A',
      [`<ul><li class="active"><span><a href="#!">P</a></span>${SUB}</li></ul>`]: 'P*(K)',
      '<ul><li class="active"><a href="#">P</a><ul><li class="active"><a href="/k">K</a></li></ul></li></ul>':
        'P(K*)',
      [`<ul><li class="active"><span>P</span>${SUB}</li></ul>`]: 'P(K)',
    },
    'makes no group of an empty list': {
      '<ul><li class="active"><a href="/a">A</a><ul> <!-- none --> </ul></li></ul>': 'A*',
      '<ul><li><a href="/a">A</a><button aria-expanded="false">+</button><div><ul><li></li></ul></div></li></ul>':
        'A',
      [`<ul><li><details><summary>P</summary><ul></ul></details></li>${A}<li><ul></ul></li></ul>`]:
        '#P A',
      [`<ul><li>P<ul></ul>${SUB}</li></ul>`]: 'P(K)',
    },
    'drops the checkbox that unfolds a list, and its label': {
      [`<ul><li><input type="checkbox" id="c"><label for="c">P</label>${SUB}</li></ul>`]: 'P(K)',
      [`<ul><li><a href="/p">P</a><input type="checkbox" id="c"><div><label for="c">Back</label>${SUB}</div></li></ul>`]:
        '[P](K)',
      [`<nav><input type="checkbox" id="c"><label for="c" class="hamburger">Menu</label><ul>${A}</ul></nav>`]:
        'A',
      [`<nav><label><input type="checkbox" id="menu">Menu</label><ul>${A}</ul></nav>`]: 'A',
      [`<input type="checkbox" id="nav-toggle"><label for="nav-toggle">Menu</label><ul>${A}</ul>`]:
        'A',
      [`<label><input type="checkbox" id="theme-toggle">Dark</label><ul>${A}</ul>`]: 'Dark A',
      [`<nav><label><input type="checkbox" id="dark">Dark</label><ul>${A}</ul></nav>`]: 'Dark A',
    },
    'drops the buttons that open and close a dialog menu': {
      [`<nav><button commandfor="d" command="show-modal">Open</button><dialog id="d"><button commandfor="d" command="close">Done</button><ul>${A}</ul></dialog></nav>`]:
        'A',
      [`<button commandfor="d" command="show-modal">Open</button><dialog id="d"><ul>${A}</ul></dialog>`]:
        'A',
      [`<nav><button aria-haspopup="dialog">Open</button><dialog><form method="dialog"><button>Done</button></form><ul>${A}</ul></dialog></nav>`]:
        'A',
      [`<div role="dialog"><button aria-label="Close">x</button><ul>${A}</ul><button>Log out</button></div>`]:
        'A Log out',
      [`<nav><ul>${A}</ul><button aria-haspopup="dialog">Find</button><dialog><form method="dialog"><button>Done</button></form></dialog></nav>`]:
        'A Find Done',
    },
  })) {
    it(rule, async () => {
      for (const [markup, expected] of Object.entries(examples)) {
        const bar = await mountBar('from-list', markup);
        expect(outline(bar), markup).to.equal(expected);
        bar.remove();
      }
    });
  }

  it('shows, reveals and announces a current page that is printed as #, until a link matches', async () => {
    const bar = await mountBar('from-list vertical current="url"', THEMES.Sphinx.markup);
    const [outer, page] = bar.querySelectorAll('ui-subnav');
    const look = () => getComputedStyle(toggleOf(page)).color;
    const marked = look();
    expect([outer.open, toggleOf(page).ariaCurrent]).to.eql([true, 'true']);
    await openByClick(page);
    await hover(toggleOf(outer));
    await until(() => look() === marked);
    history.pushState(null, '', 'start.html');
    await until(() => outline(bar) === '[Guide](Start* Install(Linux))');
    await until(() => look() !== marked && !toggleOf(page).ariaCurrent);
  });

  const FORM = `<form><button type="button" aria-expanded="false" aria-controls="countries">Country</button><ul id="countries"><li><a id="fr" href="#">France</a></li></ul></form>`;
  const PICKER = `<country-form id="kept">${FORM}</country-form>`;
  for (const [where, markup] of Object.entries({
    'beside the list': `<ul>${A}</ul>${PICKER}`,
    'in boxes': `<div><ul>${A}</ul><div>${PICKER}</div></div>`,
    'in an entry': `<ul>${A}<li>${PICKER}</li></ul>`,
    'in a custom element that holds the menu too': `<menu-drawer><ul>${A}</ul>${PICKER}</menu-drawer>`,
  })) {
    it(`keeps a country picker whole ${where}`, async () => {
      const bar = await mountBar('from-list vertical', markup);
      expect([...bar.children].map((child) => child.outerHTML)).to.eql([
        '<a href="/a">A</a>',
        PICKER,
      ]);
      expect(isOnTop($('fr'))).to.equal(true);
    });
  }

  it('keeps the close button of a dialog around the bar', async () => {
    const dialog = await mount(
      `<dialog id="d" open><ui-navbar from-list vertical><nav><button commandfor="d" command="close">Close</button><ul>${A}</ul></nav></ui-navbar></dialog>`,
    );
    expect(outline(dialog.firstElementChild)).to.equal('Close A');
  });

  it('reads a menu in a page that is one big form', async () => {
    const form = await mount(
      `<form><ui-navbar from-list><nav><button class="menu-toggle">Menu</button><ul>${A}</ul></nav></ui-navbar></form>`,
    );
    expect(outline(form.firstElementChild)).to.equal('A');
  });

  it("keeps buttons that are not the menu's own", async () => {
    const bar = await mountBar(
      'from-list',
      `<nav><ul><li><a href="/a">A</a></li></ul><button class="theme-toggle">Dark</button>
        <button aria-controls="after" aria-expanded="false">Find</button></nav>`,
    );
    expect(outline(bar)).to.equal('A Dark Find');
  });

  it('keeps the links themselves, with classes, ids, hidden and the slot', async () => {
    const bar = await mountBar('', '');
    bar.innerHTML = `<ul><li id="entry" class="cta"><a class="own" href="/a">A</a></li><li hidden><a id="b" href="/b">B</a></li>
      <li class="parent" hidden>P<ul><li><a href="/c">C</a></li></ul></li></ul><ul slot="end"><li><a id="d" href="/d">D</a></li></ul>`;
    const first = bar.querySelector('a');
    bar.fromList = true;
    await settled();
    expect(bar.firstElementChild).to.equal(first);
    expect([first.id, first.className, $('b').hidden, $('d').slot]).to.eql([
      'entry',
      'own cta',
      true,
      'end',
    ]);
    expect(bar.querySelector('ui-subnav').matches('.parent[hidden]')).to.equal(true);
  });

  it("shows a submenu's label as text", async () => {
    const bar = await mountBar(
      'from-list',
      '<ul><li>&lt;img src=x&gt;<ul><li><a href="/a">A</a></li></ul></li></ul>',
    );
    expect(toggleOf(bar.firstElementChild).textContent).to.equal('<img src=x>');
  });

  it('is named in a warning when a list comes without it, and the list is left alone', async () => {
    const markup = '<div><ul><li><a id="a" href="/a">A</a></li></ul></div>';
    const bar = await mountBar('', markup);
    const warnings = takeWarnings();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('from-list');
    expect([bar.innerHTML, isShown($('a'))]).to.eql([markup, true]);
  });
});
