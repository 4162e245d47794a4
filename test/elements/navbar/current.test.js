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
