import '../../../src/all.js';
import {
  activeElement,
  box,
  click,
  devtools,
  expect,
  expectAccessible,
  isOnTop,
  isShown,
  loadPage,
  onCleanup,
  part,
  pixels,
  press,
  recordEvents,
  setMedia,
  settled,
  setViewport,
  tap,
  type,
  until,
  withDevtools,
  withMedia,
  withTouch,
} from '../../helpers/index.js';
import {
  $,
  focusName,
  link,
  links,
  mountPage,
  openByClick,
  openIds,
  toggleOf,
} from './fixtures.js';

const group = (label, content, attributes = '') =>
  `<ui-subnav id="${label.toLowerCase()}" label="${label}" ${attributes}>${content}</ui-subnav>`;
const CAFE = '<a id="cafe" href="#to-cafe">Café menus</a>';
const HOT = group('Hot', link('Green tea') + link('Cocoa'));
const MENU = `${link('Home')}${group('Drinks', link('Iced tea') + link('Milk') + HOT)}
  ${group('Food', CAFE + link('Cake'))}${link('Team', 'slot="end"')}`;
const TEA = ['iced-tea', 'green-tea', 'team'];

const bar = (attributes, content = MENU) =>
  `<ui-navbar id="bar" filter ${attributes}>${content}</ui-navbar>`;
const side = (attributes = '', content = MENU) =>
  bar(`vertical position="fixed" style="width: 260px" ${attributes}`, content);
const shell = (attributes, content = MENU) =>
  `<ui-shell id="shell" fixed="sidebar" ${attributes}>${bar('slot="sidebar" vertical', content)}<p>Text</p></ui-shell>`;

const field = () => part($('bar'), 'filter');
const shown = (selector = 'a') =>
  [...$('bar').querySelectorAll(selector)].filter(isShown).map(({ id }) => id);
const openGroups = () => openIds().filter((id) => id !== 'bar');
const inBar = (selector) => $('bar').shadowRoot.querySelector(selector);
const said = () => until(() => inBar('.filter-box [role=status]').textContent, 'an announcement');

/** A search is done a slice to a frame, so a slow machine needs a few. */
async function eventually(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected)).catch(() => undefined);
  await settled();
  expect(read()).to.eql(expected);
}

async function search(text) {
  await click(field());
  field().select();
  await type(text);
  await settled();
}

describe('filter', () => {
  for (const [name, [markup, open]] of Object.entries({
    'a side menu': [side()],
    'a right-to-left side menu': [`<div dir="rtl">${side()}</div>`],
    'a side menu with flyout': [side('flyout')],
    'a side menu with drilldown': [side('drilldown')],
    'a sidebar': [shell('breakpoint="never"')],
    'a compact sidebar': [shell('breakpoint="never" sidebar="compact"')],
    "a shell's drawer": [shell('breakpoint="always"'), () => ($('shell').sidebarOpen = true)],
    'an inline menu': [bar('breakpoint="always"'), () => openByClick('bar')],
    'a drawer': [bar('breakpoint="always" menu="drawer" drilldown'), () => openByClick('bar')],
  })) {
    it(`finds items in ${name}, and Escape empties the field before it closes anything`, async () => {
      await mountPage(markup);
      await open?.();
      await settled();
      expect(activeElement(), 'no keyboard comes up unasked').not.to.equal(field());
      await search('tea');
      await eventually(shown, TEA);
      expect([shown('ui-subnav'), openGroups()]).to.eql(Array(2).fill(['drinks', 'hot']));
      expect(TEA.map($).every(isOnTop)).to.equal(true);
      expect(await said()).to.equal('Filter: 3');
      await expectAccessible();

      await press('ArrowDown');
      expect(focusName()).to.equal('iced-tea');
      await press('Escape');
      await eventually(shown, ['home', 'team']);
      expect([field().value, focusName(), openGroups()]).to.eql(['', 'bar filter', []]);
      await type('milk');
      await press('Escape');
      await eventually(shown, ['home', 'team']);
      await press('Escape');
      await settled();
      expect(isShown(field())).to.equal(!open);
    });
  }

  it('wants every word, in any order, whatever the case and accents', async () => {
    await mountPage(side());
    await search('MENU cafe');
    await eventually(() => [shown(), openGroups()], [['cafe'], ['food']]);
    await search('menu cake');
    await eventually(shown, []);
    await search('  ');
    await eventually(shown, ['home', 'team']);
  });

  it('keeps all the items of a group whose own label matches', async () => {
    await mountPage(side());
    await search('drinks');
    await eventually(() => shown('a, ui-subnav'), ['drinks', 'iced-tea', 'milk', 'hot']);
    await press('Enter');
    expect(focusName()).to.equal('drinks toggle');
    await press('ArrowUp');
    expect(focusName()).to.equal('bar filter');
    await search('dri');
    await press('Backspace', 'Backspace');
    await eventually(shown, ['iced-tea', 'milk', 'cafe', 'cake']);
  });

  it('reads a label as it is seen, and an icon by its name', async () => {
    await mountPage(
      side(
        '',
        `<a id="hook" href="#a">use<wbr><b>State</b></a>
        <a id="inbox" href="#b"><i class="icon">state</i>Inbox<span class="nv-badge">state</span></a>
        <button id="icon" aria-label="Estates"><svg></svg></button>
        <ui-subnav><a id="parent" slot="label" href="#c">States</a>${link('Ohio')}</ui-subnav>`,
      ),
    );
    await search('state');
    await eventually(() => shown('a, button'), ['hook', 'icon', 'parent', 'ohio']);
    await search('usestate');
    await eventually(() => shown('a, button'), ['hook']);
  });

  it('does not find what the page hides or disables', async () => {
    await mountPage(`<style>.off { display: none }</style>
      ${side('', link('Tea') + group('A', link('Tea 1', 'hidden') + link('Tea 2', 'class="off"')) + group('B', link('Tea 3'), 'disabled') + group('C', link('Tea 4'), 'class="off"'))}`);
    await search('tea');
    expect([await said(), shown('a, ui-subnav')]).to.eql(['Filter: 1', ['tea']]);
  });

  it('keeps the headings over results, a divider between them, and a list of them alone', async () => {
    await mountPage(
      side(
        '',
        `<hr id="first"><h2 id="a">A</h2>${link('One')}${link('Tea 1')}<h3 id="b">B</h3>${link('Two')}
        <hr id="second">Words<h2 id="c">C</h2>${link('Three')}<hr id="third">
        <h2 id="d">D</h2><h3 id="e">E</h3>${link('Four')}${link('Tea 2')}<hr id="last"><p id="note">Tea</p>`,
      ),
    );
    const tops = () => [...$('bar').children].map((child) => box(child).top);
    const before = tops();
    await search('tea');
    const left = ['a', 'tea-1', 'second', 'd', 'e', 'tea-2'];
    await eventually(() => shown('*'), left);
    expect(left.toSorted((a, b) => box($(a)).top - box($(b)).top)).to.eql(left);
    expect($('bar').shadowRoot.querySelectorAll('[role=listitem]:not([hidden])')).to.have.length(2);
    await search('four');
    await eventually(() => shown('*'), ['d', 'e', 'four']);
    await press('Escape');
    await eventually(tops, before);
  });

  it('shows a wrapper whole if any of its items matches', async () => {
    const wrap = (content) => `<div style="display: contents">${content}</div>`;
    await mountPage(
      side(
        '',
        `${wrap(link('Tea') + link('Milk'))}${wrap(link('Cake') + link('Pie'))}${wrap(HOT)}
        ${wrap(link('Home'))}<div><p>See ${link('Teapots')}</p></div>`,
      ),
    );
    await search('tea');
    await eventually(shown, ['tea', 'milk', 'green-tea', 'teapots']);
    await press('Escape');
    await eventually(shown, ['tea', 'milk', 'cake', 'pie', 'home', 'teapots']);
  });

  it('searches a list that from-list has converted', async () => {
    const items = (...each) => `<ul>${each.map((item) => `<li>${item}</li>`).join('')}</ul>`;
    await mountPage(
      side('from-list', items(link('Home'), link('Drinks') + items(link('Tea'), link('Milk')))),
    );
    await search('tea');
    await eventually(shown, ['drinks', 'tea']);
  });

  it('writes nothing on the page but `open`, and tells of that by ui-toggle', async () => {
    await mountPage(side());
    const before = $('bar').outerHTML;
    const events = recordEvents($('hot'), 'ui-beforetoggle', 'ui-toggle');
    await search('green');
    await eventually(shown, ['green-tea']);
    expect($('bar').outerHTML.replaceAll(' open=""', '')).to.equal(before);
    await press('Escape');
    await eventually(() => $('bar').outerHTML, before);
    expect(events.map((event) => `${event.type} ${event.detail.open}`)).to.eql([
      'ui-toggle true',
      'ui-toggle false',
    ]);
  });

  it('has labels that can be translated, and that stay text', async () => {
    await mountPage(side('filter-label="<b>Suche</b>" no-match-label="<img src=x>"'));
    expect([field().ariaLabel, field().placeholder]).to.eql(['<b>Suche</b>', '<b>Suche</b>']);
    await search('<i>(.*');
    expect([await said(), inBar('.no-match').innerText]).to.eql(['<img src=x>', '<img src=x>']);
    expect([inBar('img, b, i'), isShown(part($('bar'), 'end'))]).to.eql([null, false]);
    await search('milk');
    expect([await said(), isShown(inBar('.no-match'))]).to.eql(['<b>Suche</b>: 1', false]);
  });

  it("keeps typing from the page's shortcuts", async () => {
    await mountPage(side());
    await click(field());
    const keys = recordEvents(document, 'keydown');
    await press('/', 'Tab');
    expect(keys.map(({ key }) => key)).to.eql(['Tab']);
  });

  it('lets the visitor close and open a group of results without losing the others', async () => {
    await mountPage(side());
    await search('c');
    await eventually(openGroups, ['drinks', 'hot', 'food']);
    await click(toggleOf('drinks'));
    $('home').textContent = 'Start';
    await eventually(shown, ['cafe', 'cake']);
    await click(toggleOf('drinks'));
    await eventually(shown, ['iced-tea', 'cocoa', 'cafe', 'cake']);
  });

  describe('puts back', () => {
    const LONG = group('Long', links(60, ''), 'open') + MENU;
    const scroller = () => part($('bar'), 'bar');

    it('the groups and the scroll position, and stores nothing meanwhile', async () => {
      onCleanup(() => localStorage.clear());
      await mountPage(side('remember="filter" multiple', LONG));
      scroller().scrollTop = 700;
      const stored = () => localStorage.getItem('navgrid:filter');
      const before = await until(stored);
      await search('e');
      await eventually(openGroups, ['long', 'drinks', 'hot', 'food']);
      expect([isOnTop($('item-1')), isOnTop(field())]).to.eql([true, true]);
      await click(toggleOf('long'));
      await settled();
      dispatchEvent(new Event('pagehide'));
      expect(stored()).to.equal(before);

      await click(inBar('.clear'));
      await eventually(() => [openGroups(), scroller().scrollTop], [['long'], 700]);
      dispatchEvent(new Event('pagehide'));
      expect([stored(), focusName()]).to.eql([before, 'bar filter']);
      $('food').open = true;
      await until(() => JSON.parse(stored()).groups?.['#food']);
    });

    for (const [name, [markup, open]] of Object.entries({
      'a sidebar': [shell('breakpoint="never"', LONG)],
      'a drawer': [bar('breakpoint="always" menu="drawer"', LONG), () => openByClick('bar')],
    })) {
      it(`the scroll position of ${name}, in which the field stays in view`, async () => {
        await mountPage(markup);
        await open?.();
        $('item-30').scrollIntoView({ block: 'center' });
        await settled();
        const { top } = box($('item-30'));
        await search('cake');
        expect([isOnTop($('cake')), isOnTop(field())]).to.eql([true, true]);
        await press('Escape');
        await eventually(() => box($('item-30')).top, top);
      });
    }

    it('what is stored of groups that came during the search', async () => {
      onCleanup(() => localStorage.clear());
      localStorage.setItem('navgrid:filter', '{ "version": 1, "groups": { "#food": true } }');
      await mountPage(side('remember="filter"', ''));
      await search('tea');
      $('bar').innerHTML = MENU;
      await eventually(openGroups, ['drinks', 'hot']);
      await press('Escape');
      await eventually(openGroups, ['food']);
    });

    it("a drilldown's level, with focus still in the field", async () => {
      await mountPage(side('drilldown'));
      await openByClick('drinks', 'hot');
      await search('cake');
      await eventually(shown, ['cake']);
      await press('Escape');
      await eventually(shown, ['green-tea', 'cocoa']);
      expect([isOnTop(part($('hot'), 'back')), focusName()]).to.eql([true, 'bar filter']);
    });

    it('groups that fly out', async () => {
      await mountPage(side('flyout trigger="click"'));
      await search('cake');
      await press('Escape');
      await eventually(openGroups, []);
      await openByClick('food');
      expect(box($('cake')).left).to.be.above(250);
    });

    it('all but the groups above a page that the visitor has gone to', async () => {
      await mountPage(side());
      await search('c');
      $('cake').ariaCurrent = 'page';
      await settled();
      await press('Escape');
      await eventually(openGroups, ['food']);
    });

    it('a menu of many groups, also when a new search cuts that short', async () => {
      const many = Array.from({ length: 150 }, (_, n) => group(`G${n}`, link(`Page ${n}`)));
      await mountPage(side('', many.join('')));
      await search('page');
      await until(() => openGroups().length === 150, 'every group to open', 20_000);
      await press('Escape');
      await type('149');
      await eventually(shown, ['page-149']);
      await press('Escape');
      await eventually(() => [openGroups(), shown('ui-subnav').length], [[], 150]);
    });

    for (const [when, [markup, change]] of Object.entries({
      'the attribute goes': [side(), () => ($('bar').filter = false)],
      'the sidebar becomes mini': [
        shell('breakpoint="never"'),
        () => ($('shell').sidebar = 'mini'),
      ],
      'the bar expands': [bar('breakpoint="always" open'), () => ($('bar').breakpoint = 'never')],
    })) {
      it(`every item when ${when}, and the field with it`, async () => {
        await mountPage(markup);
        await search('cake');
        change();
        await eventually(() => shown('a, ui-subnav'), ['home', 'drinks', 'food', 'team']);
        expect([openGroups(), isShown(part($('bar'), 'menu-header'))]).to.eql([[], false]);
      });
    }

    it('a collapsed menu once a result has been chosen', async () => {
      await mountPage(bar('breakpoint="always"'));
      await openByClick('bar', 'drinks');
      await search('cake');
      await click($('cake'));
      await settled();
      await openByClick('bar');
      expect([field().value, shown(), openGroups()]).to.eql(['', ['home', 'team'], []]);
    });
  });

  describe('follows a menu that', () => {
    it('arrives during a search, and is drawn anew', async () => {
      await mountPage(side('', ''));
      await search('tea');
      expect(await said()).to.equal('No matches');
      for (let turn = 0; turn < 2; turn++) {
        $('bar').innerHTML = MENU;
        await eventually(shown, TEA);
        expect([await said(), focusName()]).to.eql(['Filter: 3', 'bar filter']);
      }
      await press('Escape');
      await eventually(() => [shown(), openGroups()], [['home', 'team'], []]);
    });

    it('gains, loses and renames items and groups', async () => {
      await mountPage(side());
      await search('tea');
      $('food').insertAdjacentHTML('beforeend', link('Teacake') + link('Bun'));
      $('iced-tea').remove();
      $('milk').firstChild.data = 'Milk tea';
      await eventually(shown, ['milk', 'green-tea', 'teacake', 'team']);
      $('hot').label = 'Teatime';
      await eventually(shown, ['milk', 'green-tea', 'cocoa', 'teacake', 'team']);
    });
  });

  for (const [name, brand] of [
    ['alone', ''],
    ['under a brand', '<a slot="brand" href="/">Acme</a>'],
  ]) {
    it(`has its room before the script comes, ${name}`, async () => {
      const { document: page } = await loadPage(`<!doctype html>
        <link rel="stylesheet" href="/dist/navgrid.css">${bar('vertical style="width: 260px"', brand + MENU)}`);
      const places = () => ['home', 'team'].map((id) => box(page.getElementById(id)).top);
      const before = places();
      const script = { type: 'module', src: '/src/all.ts' };
      page.head.append(Object.assign(page.createElement('script'), script));
      await until(() => page.getElementById('bar').hasUpdated, 'the script', 20_000);
      await settled(page);
      expect(isShown(part(page.getElementById('bar'), 'filter'))).to.equal(true);
      places().forEach((top, index) => expect(top).to.be.closeTo(before[index], 0.6));
    });
  }

  withDevtools.it('waits for a composition to match, and leaves it its keys', async () => {
    await mountPage(side('', link('Home') + '<a id="ocha" href="#o">お茶</a>'));
    const compose = (text) =>
      devtools('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await click(field());
    await compose('ちゃ');
    await eventually(shown, ['home', 'ocha']);
    await compose('茶');
    await eventually(shown, ['ocha']);
    const keys = recordEvents(field(), 'keydown');
    for (const key of ['ArrowDown', 'Escape']) {
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
    }
    expect(keys.map((event) => event.defaultPrevented)).to.eql([false, false]);
    await compose('水');
    await devtools('Input.insertText', { text: '水' });
    await eventually(shown, []);
  });

  withTouch.it('is used and emptied by touch in a drawer', async () => {
    await setViewport(375, 667);
    await mountPage(bar('breakpoint="always" menu="drawer"'));
    await tap(toggleOf('bar'));
    await settled();
    expect(box(field()).height).to.be.at.least(44);
    await tap(field());
    await type('cake');
    await eventually(shown, ['cake']);
    await tap(inBar('.clear'));
    await eventually(shown, ['home', 'team']);
    expect([$('bar').open, focusName()]).to.eql([true, 'bar filter']);
  });

  withMedia.it('has an edge under forced colours, and is not printed', async () => {
    await mountPage(side());
    await setMedia({ forcedColors: true });
    const { left, top, width } = box(field());
    const at = await pixels();
    expect(at({ x: left + width / 2, y: top })).not.to.eql(at({ x: left + width / 2, y: top + 4 }));
    await setMedia({ print: true });
    expect(isShown(field())).to.equal(false);
  });
});
