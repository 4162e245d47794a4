import { click, expect, onCleanup, settled, until } from '../../helpers/index.js';
import { $, mountBar, mountPage, openByClick, openIds, scrollPage } from './fixtures.js';

const currentLinks = () =>
  [...document.querySelectorAll('[aria-current]')].map((link) => link.getAttribute('href'));
const anchors = (...addresses) =>
  addresses.map((href) => `<a href="${href}">${href.slice(-6)}</a>`).join('');

describe('current="url"', () => {
  const NAV = `<a slot="brand" href="/shop">Brand</a>${anchors('/', '/docs/', '#', '/caf%C3%A9', 'https://example.com/blog')}
    <ui-subnav id="group" label="More">${anchors('/docs/api', '/list?tab=1', '/list?tab=2', '/app#/users')}</ui-subnav>`;

  for (const [address, expected] of [
    ['/', '/'],
    ['/index.html', '/'],
    ['/docs', '/docs/'],
    ['/docs/start?x=1#y', '/docs/'],
    ['/docs/api/navbar', '/docs/api'],
    ['/docsearch'],
    ['/shop'],
    ['/blog'],
    ['/café/menu', '/caf%C3%A9'],
    ['/list?tab=2', '/list?tab=2'],
    ['/app#/users/7', '/app#/users'],
    ['/100%'],
  ]) {
    it(`at ${address} marks ${expected ?? 'nothing'}`, async () => {
      history.replaceState(null, '', address);
      await mountBar('current="url" breakpoint="never"', NAV);
      expect(currentLinks()).to.eql(expected ? [expected] : []);
    });
  }

  const BRAND = '<a slot="brand" href="/en/">Brand</a>';
  for (const [rule, content, marks] of [
    [
      "a link to the brand's address on that page only",
      BRAND + anchors('/en/', '/en/docs'),
      { '/en': '/en/', '/en/?a=1#/': '/en/', '/en/legal': '', '/en/#/cart': '' },
    ],
    [
      'no fragment as the route #/',
      anchors('/app#/', '/app#/users'),
      { '/app': '/app#/', '/app#top': '/app#/', '/app#/users/7': '/app#/users', '/app#/cart': '' },
    ],
    [
      'no link with another route',
      anchors('/', '#/users', '#!/cart'),
      { '/#/': '/', '/#/user': '', '/#!/cart/3': '#!/cart', '/docs': '' },
    ],
    [
      'a link to the root only with all of its parameters',
      anchors('/?p=2', '/?p=3&tab=a'),
      { '/?utm=x&p=2': '/?p=2', '/?p=3': '', '/?tab=a&p=3': '/?p=3&tab=a', '/?p=9': '', '/': '' },
    ],
    [
      'a page whose host drops or adds .html',
      anchors('/team.html', '/jobs', '/a.html.bak'),
      {
        '/team': '/team.html',
        '/team/': '/team.html',
        '/jobs.html': '/jobs',
        '/teams': '',
        '/a': '',
      },
    ],
    [
      'a link to an index.php only with all of its parameters',
      anchors('/w/index.php?title=Help', '/list.php?tab=1'),
      {
        '/w/index.php?action=edit&title=Help': '/w/index.php?title=Help',
        '/w/index.php?title=Tea': '',
        '/list.php?tab=2': '/list.php?tab=1',
      },
    ],
    [
      "no bare link to the root or an index.php on WordPress's other pages",
      anchors('/', '/blog/index.php', '/shop'),
      {
        '/?utm=x': '/',
        '/?p=7': '',
        '/?s=': '',
        '/blog/?a=1': '/blog/index.php',
        '/blog/?cat=2': '',
        '/shop?p=2': '/shop',
      },
    ],
    [
      'a link that is only a query only with all of its parameters',
      anchors('/docs', '?lang=de'),
      { '/docs/start': '/docs', '/docs?lang=de': '?lang=de', '/blog?lang=fr': '' },
    ],
    [
      "any other query, a route's too, as a tie-breaker",
      anchors('/list?tab=1', '/#/list?tab=1', '/#/list?tab=2'),
      {
        '/list?tab=5': '/list?tab=1',
        '/#/list?tab=2': '/#/list?tab=2',
        '/#/list': '/#/list?tab=1',
      },
    ],
    [
      'no link that is empty, or has no address',
      `${anchors('', ' ', 'http://[', 'javascript:', '/docs')}<a>None</a>`,
      { '/': '', '/docs/start': '/docs', '/blog': '' },
    ],
    [
      'nv-exact on its own path only',
      `${anchors('/docs')}<a class="nv-exact" href="/docs/api/">API</a>`,
      { '/docs/api?v=2#top': '/docs/api/', '/docs/api/grid': '/docs' },
    ],
  ]) {
    it(`takes ${rule}`, async () => {
      const bar = await mountBar('breakpoint="never"', content);
      const found = {};
      for (const address of Object.keys(marks)) {
        // Turned on afresh, so that a mark which must not come need not be waited for.
        bar.current = 'manual';
        await bar.updateComplete;
        history.replaceState(null, '', address);
        bar.current = 'url';
        await bar.updateComplete;
        found[address] = currentLinks().join();
      }
      expect(found).to.eql(marks);
    });
  }

  it('follows nv-exact and the brand as they change', async () => {
    history.replaceState(null, '', '/en/legal');
    const bar = await mountBar('current="url"', anchors('/en/'));
    bar.firstChild.className = 'nv-exact';
    await until(() => !currentLinks().length);
    bar.firstChild.className = '';
    await until(() => currentLinks().length);
    bar.insertAdjacentHTML('beforeend', BRAND);
    await until(() => !currentLinks().length);
  });

  it('brings back a mark that the page wipes, before it is painted', async () => {
    history.replaceState(null, '', '/docs/api');
    const link = (await mountBar('current="url"', NAV)).querySelector('[href="/docs/api"]');
    for (const wiped of [null, 'false']) {
      link.ariaCurrent = wiped;
      await new Promise(requestAnimationFrame);
      expect([link.ariaCurrent, $('group').matches(':state(current)')]).to.eql(['page', true]);
    }
  });

  it('leaves the links of a bar inside it to that bar, if it marks them', async () => {
    history.replaceState(null, '', '/docs/api');
    await mountBar(
      'current="url"',
      `${anchors('/docs/api')}<ui-subnav label="Docs">
        <ui-navbar vertical current="url" label="Docs">${anchors('/docs')}</ui-navbar></ui-subnav>`,
    );
    for (const link of document.querySelectorAll('a')) link.ariaCurrent = null;
    await settled();
    expect(currentLinks()).to.eql(['/docs/api', '/docs']);
  });

  for (const navigationApi of [true, false]) {
    it(`follows a router ${navigationApi ? 'as the browser is' : 'without the Navigation API'}`, async () => {
      if (!navigationApi) {
        const own = Object.getOwnPropertyDescriptor(window, 'navigation');
        Object.defineProperty(window, 'navigation', { value: undefined, configurable: true });
        onCleanup(() =>
          own ? Object.defineProperty(window, 'navigation', own) : delete window.navigation,
        );
      }
      history.replaceState(null, '', '/');
      const bar = await mountBar('current="url" breakpoint="always"', NAV);
      const link = bar.querySelector('[href="/docs/api"]');
      link.onclick = (event) => {
        event.preventDefault();
        history.pushState(null, '', link.href);
      };
      await openByClick('bar', 'group');
      await click(link);
      await until(() => link.ariaCurrent === 'page' && $('group').matches(':state(current)'));
      expect([openIds(), currentLinks()]).to.eql([[], ['/docs/api']]);
      history.replaceState(null, '', '/docs');
      await until(() => currentLinks().join() === '/docs/');
    });
  }

  it('follows links that come and change, and cleans up when turned off', async () => {
    history.replaceState(null, '', '/a/b');
    const bar = await mountBar('current="url"', anchors('/a'));
    bar.insertAdjacentHTML('beforeend', anchors('/a/b'));
    await until(() => currentLinks().join() === '/a/b');
    bar.lastElementChild.href = '/c';
    await until(() => currentLinks().join() === '/a');
    bar.current = 'manual';
    await until(() => !currentLinks().length);
  });

  it('is not the default', async () => {
    history.replaceState(null, '', '/a');
    await mountBar('', `${anchors('/a')}<a href="/b" aria-current="page">B</a>`);
    expect(currentLinks()).to.eql(['/b']);
  });
});

describe('current="scroll"', () => {
  const SECTIONS = { intro: 700, café: 20, 2.1: 900, 'a%b': 700, tiny: 30, last: 30 };
  const ids = Object.keys(SECTIONS).sort((a, b) => (a === 'intro' ? -1 : Number(b === 'intro')));
  const sections = ids
    .map((id) => `<section id="${id}" style="height: ${SECTIONS[id]}px"></section>`)
    .join('');
  const navbar = `<ui-navbar id="bar" current="scroll" position="sticky" breakpoint="never">
    ${anchors(...ids.map((id) => `#${id}`), '#missing', '#', '/elsewhere#intro')}</ui-navbar>`;

  it('marks the section being read, from the first to the last', async () => {
    await mountPage(navbar + sections);
    expect(currentLinks()).to.eql(['#intro']);
    for (const [top, expected] of [
      [900, '#2.1'],
      [1700, '#a%b'],
      [9000, '#last'],
      [100, '#intro'],
    ]) {
      await scrollPage(top);
      expect(currentLinks(), `at ${top}`).to.eql([expected]);
    }
  });

  for (const behavior of ['auto', 'smooth']) {
    it(`marks each link that is clicked, however small its section (${behavior})`, async () => {
      document.documentElement.style.scrollBehavior = behavior;
      const bar = await mountPage(navbar + sections);
      for (const id of [...ids, 'tiny', 'café']) {
        await click(bar.querySelector(`[href="#${id}"]`));
        const resting = Math.min(
          $(id).offsetTop - bar.offsetHeight,
          document.documentElement.scrollHeight - innerHeight,
        );
        await until(() => Math.abs(scrollY - resting) < 2);
        await settled();
        expect(currentLinks()).to.eql([`#${id}`]);
      }
    });
  }

  it('follows a box that scrolls in place of the page', async () => {
    await mountPage(
      `${navbar.replace('position="sticky"', '')}<div id="scroller" style="height: 400px; overflow: auto">${sections}</div>`,
    );
    $('scroller').scrollTop = 900;
    await until(() => currentLinks().join() === '#2.1');
    $('scroller').scrollTop = 9000;
    await until(() => currentLinks().join() === '#last');
  });
});
