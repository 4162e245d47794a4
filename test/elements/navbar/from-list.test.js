import { expect, isShown, settled, takeWarnings } from '../../helpers/index.js';
import { $, mountBar, openByClick, toggleOf } from './fixtures.js';

/** The children as a short outline: a link is its text, a subnav `label(children)`, a divider `-`. */
const outline = (parent) =>
  [...parent.children]
    .filter((child) => child.slot !== 'label')
    .map((child) => {
      if (child.localName === 'hr') return '-';
      if (child.localName !== 'ui-subnav') return child.textContent.trim();
      const parentLink = child.querySelector(':scope > a[slot=label]');
      return `${parentLink ? `[${parentLink.textContent.trim()}]` : child.label}(${outline(child)})`;
    })
    .join(' ');

const THEMES = {
  'a classic WordPress theme': [
    `<div class="menu-main-container"><button class="menu-toggle" aria-controls="primary-menu">Menu</button>
      <ul id="primary-menu" class="menu">
        <li id="menu-item-1" class="menu-item current-menu-item"><a href="/" aria-current="page">Home</a></li>
        <li class="menu-item menu-item-has-children"><a href="/about">About</a>
          <button class="sub-menu-toggle" aria-expanded="false"><span class="screen-reader-text">Open menu</span></button>
          <ul class="sub-menu"><li><a href="/team">Team</a></li>
            <li><a href="#">Work</a><ul class="sub-menu"><li><a href="/jobs">Jobs</a></li></ul></li></ul></li>
      </ul></div>`,
    'Home [About](Team Work(Jobs))',
  ],
  "WordPress's navigation block": [
    `<nav><div><ul class="wp-block-navigation__container">
      <li class="has-child"><button class="wp-block-navigation-submenu__toggle" aria-expanded="false"><span>Shop</span></button>
        <span class="wp-block-navigation__submenu-icon"><svg></svg></span>
        <ul><li><a href="/hats"><span>Hats</span></a></li></ul></li></ul></div></nav>`,
    'Shop(Hats)',
  ],
  Joomla: [
    `<ul class="mod-menu mod-list nav">
      <li class="nav-item item-101"><a href="/">Start</a></li>
      <li class="nav-item divider"><span class="mod-menu__separator separator"></span></li>
      <li class="nav-item deeper parent"><span class="mod-menu__heading nav-header">News</span>
        <button class="mm-toggler" aria-haspopup="true" aria-expanded="false" aria-label="News"></button>
        <ul class="mod-menu__sub"><li><a href="/today">Today</a></li><li class="divider"><span class="separator">---</span></li>
          <li><span class="nav-header">Older</span></li><li><a href="/2020">2020</a></li></ul></li></ul>`,
    'Start - News(Today - Older 2020)',
  ],
  Drupal: [
    `<nav aria-labelledby="main-menu"><!-- THEME DEBUG --><ul class="menu menu--level-1">
      <li class="menu__item--has-children"><a href="/learn" class="menu__link"><span>Learn</span></a>
        <button aria-controls="sub" aria-expanded="false"><span class="visually-hidden">Learn sub-navigation</span></button>
        <span class="menu__link-bg"></span>
        <div class="wrapper"><ul id="sub" hidden><li><a href="/guides">Guides</a></li></ul></div></li>
      <li><span class="menu__link--nolink">Plain</span><ul><li><a href="/x">X</a></li></ul></li></ul></nav>`,
    '[Learn](Guides) Plain(X)',
  ],
  'Bootstrap 5': [
    `<div class="collapse navbar-collapse"><ul class="navbar-nav">
      <li class="nav-item"><a class="nav-link" href="/a">A</a></li>
      <li class="nav-item dropdown"><a class="nav-link dropdown-toggle" href="#" role="button" data-bs-toggle="dropdown">Drop</a>
        <ul class="dropdown-menu"><li><h6 class="dropdown-header">Head</h6></li><li><a class="dropdown-item" href="/b">B</a></li>
          <li><hr class="dropdown-divider"></li><li><a class="dropdown-item" href="/c">C</a></li></ul></li></ul>
      <form><button>Search</button></form></div>`,
    'A Drop(Head B - C) Search',
  ],
  'Bootstrap 4': [
    `<ul class="navbar-nav"><li class="dropdown"><a href="/all" class="dropdown-toggle" data-toggle="dropdown" role="button">All</a>
      <div class="dropdown-menu"><a href="/b">B</a><div class="dropdown-divider"></div><a href="/c">C</a></div></li></ul>`,
    '[All](B - C)',
  ],
  'a hand-written list': [
    '<ol><li>Fruit <ul><li><a href="/pear">Pear</a> (new)</li></ul></li><li>|</li><li><a href="/q">&lt;b&gt;</a></li></ol>',
    'Fruit(Pear (new)) - <b>',
  ],
};

describe('from-list', () => {
  for (const [theme, [markup, expected]] of Object.entries(THEMES)) {
    it(`reads ${theme}`, async () => {
      const bar = await mountBar('from-list', markup);
      expect(outline(bar)).to.equal(expected);
      const subnav = bar.querySelector('ui-subnav');
      await openByClick(subnav);
      expect(isShown(subnav.querySelector('a:not([slot])'))).to.equal(true);
      expect(bar.querySelector('[data-toggle], [role=button], [aria-expanded]')).to.equal(null);
    });
  }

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
