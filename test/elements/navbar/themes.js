// Menus as themes print them, each with the rules that its stylesheet has for its classes, and the
// outline that it should give. `*` follows the current link, and `#` starts a heading.
import { BOOTSTRAP_CSS } from '../../helpers/index.js';

const ICON = '<svg class="icon icon-caret" aria-hidden="true" viewBox="0 0 9 9"></svg>';

export const THEMES = {
  'a classic WordPress theme': {
    markup: `<div class="menu-main-container"><div class="buttons"><button class="menu-toggle" aria-controls="primary-menu">Menu</button></div>
      <ul id="primary-menu" class="menu">
        <li id="menu-item-11" class="menu-item menu-item-11"><a href="/">Home</a></li>
        <li class="menu-item menu-item-has-children current-menu-ancestor"><a href="/about">About</a>
          <button class="sub-menu-toggle" aria-expanded="false"><span class="screen-reader-text">Open menu</span></button>
          <ul class="sub-menu"><li class="menu-item current-menu-item"><a href="/team">Team</a></li>
            <li class="menu-item menu-item-has-children"><a href="#">Work</a><ul class="sub-menu"><li class="menu-item"><a href="/jobs">Jobs</a></li></ul></li></ul></li>
      </ul></div>`,
    css: `.menu-item { position: relative; float: left; margin: 0 9px } .menu-item > a { padding: 20px 0; color: #fff }
      .menu-item-has-children > a::after { content: 'v' } .sub-menu { display: none }`,
    outline: 'Home [About](Team* Work(Jobs))',
  },
  "WordPress's navigation block": {
    markup: `<nav><button aria-haspopup="dialog" aria-label="Open menu" class="wp-block-navigation__responsive-container-open">${ICON}</button>
      <div class="wp-block-navigation__responsive-container"><div class="wp-block-navigation__responsive-close" tabindex="-1">
      <button aria-label="Close menu" class="wp-block-navigation__responsive-container-close">${ICON}</button>
      <ul class="wp-block-navigation__container">
      <li class="wp-block-navigation-item has-child"><button class="wp-block-navigation-item__content wp-block-navigation-submenu__toggle" aria-expanded="false">
          <span class="wp-block-navigation-item__label">Shop</span><span class="wp-block-navigation-item__description">All we make</span></button>
        <span class="wp-block-navigation__submenu-icon"><svg></svg></span>
        <ul><li class="wp-block-navigation-item"><a class="wp-block-navigation-item__content" href="/hats"><span>Hats</span></a></li></ul></li></ul></div></div></nav>`,
    css: `.wp-block-navigation-item { display: flex; align-items: center; position: relative }
      .wp-block-navigation-item__content { padding: 0 } .wp-block-navigation-item__description { display: none }`,
    outline: 'Shop(Hats)',
  },
  Joomla: {
    markup: `<ul class="mod-menu mod-list nav">
      <li class="nav-item item-101"><a href="/">Start</a></li>
      <li class="nav-item divider"><span class="mod-menu__separator separator"></span></li>
      <li class="nav-item deeper parent active"><span class="mod-menu__heading nav-header">News</span>
        <button class="mm-toggler" aria-haspopup="true" aria-expanded="false" aria-label="News"></button>
        <ul class="mod-menu__sub"><li class="nav-item current active"><a href="/today">Today</a></li><li class="divider"><span class="separator">---</span></li>
          <li class="nav-item"><span class="nav-header">Older</span></li><li class="nav-item"><a href="/2020">2020</a></li></ul></li></ul>`,
    css: '.nav-item { display: flex; padding: 0.5em 1em } .parent > a { margin-inline-end: 2em }',
    outline: 'Start - News(Today* - #Older 2020)',
  },
  Drupal: {
    markup: `<nav aria-labelledby="main-menu"><!-- THEME DEBUG --><ul class="menu menu--level-1">
      <li class="menu__item menu__item--has-children menu__item--active-trail"><a href="/learn" class="menu__link"><span>Learn</span></a>
        <button aria-controls="sub" aria-expanded="false"><span class="visually-hidden">Learn sub-navigation</span></button>
        <span class="menu__link-bg"></span>
        <div class="wrapper"><ul id="sub" hidden><li class="menu__item"><a class="menu__link is-active" href="/guides">Guides</a></li></ul></div></li>
      <li class="menu__item"><span class="menu__link--nolink">Plain</span><ul><li><a class="menu__link" href="/x">X</a></li></ul></li></ul></nav>`,
    css: ".menu__link { display: flex; padding: 0 } .menu__link::after { content: ''; border-top: 5px solid } .menu__item { margin-block-end: 9px }",
    outline: '[Learn](Guides*) Plain(X)',
  },
  Shopify: {
    markup: `<nav class="header__inline-menu"><ul class="list-menu" role="list">
      <li><a href="/" class="header__menu-item list-menu__item link"><span>Home</span></a></li>
      <li><header-menu><details open><summary class="header__menu-item list-menu__item link"><span>Catalogue</span>${ICON}</summary>
        <ul class="header__submenu" tabindex="-1"><li><a href="/tea" class="header__menu-item list-menu__item link" aria-current="page">Tea</a></li>
          <li><details><summary><span>Pots</span>${ICON}</summary><ul><li><a href="/iron" class="header__menu-item list-menu__item link">Iron</a></li></ul></details></li>
        </ul></details></header-menu></li></ul></nav>`,
    css: `.header__menu-item { padding: 1.2rem; color: #1212 } .list-menu__item { display: flex; line-height: 1.3 }
      .link { display: inline-block; padding: 0; text-decoration: underline }`,
    outline: 'Home Catalogue(Tea* Pots(Iron))',
  },
  Ghost: {
    markup: `<ul class="nav"><li class="nav-start"><a href="/">Start</a></li><li class="nav-team nav-current"><a href="/team/">Team</a></li>
      <li class="nav-current-affairs"><a href="#0">News</a><ul><li><a href="/world/">World</a></li></ul></li></ul>`,
    css: '.nav { display: flex; gap: 2rem }',
    outline: 'Start Team* News(World)',
  },
  Sphinx: {
    markup: `<ul class="current"><li class="toctree-l1 current has-children"><a class="reference internal" href="guide.html">Guide</a>
      <input checked class="toctree-checkbox" id="toctree-checkbox-1" role="switch" type="checkbox">
      <label for="toctree-checkbox-1"><span class="note">Toggle navigation of Guide</span>${ICON}</label>
      <ul class="current"><li class="toctree-l2"><a class="reference internal" href="start.html">Start</a></li>
        <li class="toctree-l2 current"><a class="current reference internal" href="#">Install</a>
        <ul><li class="toctree-l3"><a class="reference internal" href="#linux">Linux</a></li></ul></li></ul></li></ul>`,
    css: '.toctree-checkbox { display: none }',
    outline: '[Guide](Start Install*(Linux))',
  },
  Hugo: {
    markup: `<nav><input type="checkbox" id="menu-control" hidden><label for="menu-control">☰</label><ul>
      <li><a href="/docs/" class="ancestor active">Docs</a><ul><li><a class="active" href="/docs/start/">Start</a></li></ul></li>
      <li><input type="checkbox" id="section-1" class="toggle"><label for="section-1" class="flex"><a role="button">Posts</a></label>
        <ul><li><a href="/posts/one/">One</a> <span class="count">3</span></li></ul></li></ul></nav>`,
    css: 'input.toggle { position: absolute; opacity: 0 } input.toggle + label + ul { display: none }',
    outline: '[Docs](Start*) Posts(One)',
  },
  MkDocs: {
    markup: `<nav class="md-nav"><ul class="md-nav__list">
      <li class="md-nav__item"><a href="/" class="md-nav__link"><span class="md-ellipsis">Welcome</span></a></li>
      <li class="md-nav__item md-nav__item--active md-nav__item--nested"><input class="md-nav__toggle md-toggle" type="checkbox" id="__nav_2" checked>
        <div class="md-nav__link md-nav__container"><a href="/setup/" class="md-nav__link"><span class="md-ellipsis">Setup</span></a>
          <label class="md-nav__link" for="__nav_2" tabindex="0"><span class="md-nav__icon md-icon"></span></label></div>
        <nav class="md-nav"><label class="md-nav__title" for="__nav_2"><span class="md-nav__icon md-icon"></span> Setup</label>
          <ul class="md-nav__list"><li class="md-nav__item md-nav__item--active"><a href="/setup/fonts/" class="md-nav__link md-nav__link--active">Fonts</a></li></ul></nav></li></ul></nav>`,
    css: '.md-nav__item { padding: 0 0.6rem } .md-nav__link { display: flex; margin-top: 0.625em } .md-toggle { display: none }',
    outline: 'Welcome [Setup](Fonts*)',
  },
  'Bootstrap 5': {
    markup: `<button class="navbar-toggler" data-bs-toggle="collapse" data-bs-target="#folded"><span class="navbar-toggler-icon"></span></button>
      <div class="collapse navbar-collapse" id="folded"><ul class="navbar-nav">
      <li class="nav-item"><a class="nav-link active" href="/a">A</a></li>
      <li class="nav-item dropdown"><a class="nav-link dropdown-toggle" href="#" role="button" data-bs-toggle="dropdown">Drop</a>
        <ul class="dropdown-menu"><li><h6 class="dropdown-header">Head</h6></li><li><a class="dropdown-item" href="/b">B</a></li>
          <li><hr class="dropdown-divider"></li><li><a class="dropdown-item" href="/c">C</a></li></ul></li></ul>
      <form><button>Search</button></form></div>`,
    css: BOOTSTRAP_CSS,
    outline: 'A* Drop(#Head B - C) Search',
  },
  'Bootstrap 4': {
    markup: `<ul class="navbar-nav"><li class="dropdown"><a href="/all" class="dropdown-toggle" data-toggle="dropdown" role="button">All</a>
      <div class="dropdown-menu"><a class="dropdown-item" href="/b">B</a><div class="dropdown-divider"></div><a class="dropdown-item active" href="/c">C</a></div></li></ul>`,
    css: `.dropdown { position: relative } .dropdown-item { display: block; width: 100%; padding: 0.25rem 1.5rem; color: #212529 }
      .dropdown-toggle::after { content: ''; border-top: 0.3em solid } .dropdown-menu { display: none }`,
    outline: '[All](B - C*)',
  },
  'Bootstrap 3': {
    markup: `<div class="container"><div class="navbar-header"><button type="button" class="navbar-toggle" data-toggle="collapse" data-target=".navbar-collapse">
        <span class="sr-only">Toggle navigation</span><span class="icon-bar"></span></button></div>
      <div class="collapse navbar-collapse"><ul class="nav navbar-nav"><li class="active"><a href="/">Home</a></li>
        <li class="dropdown"><a href="#" class="dropdown-toggle" data-toggle="dropdown">More <span class="caret"></span></a>
          <ul class="dropdown-menu"><li class="dropdown-header">Tools</li><li><a href="/saw">Saw</a></li><li role="separator" class="divider"></li></ul></li></ul></div></div>`,
    css: '.dropdown { position: relative } .dropdown-header { padding: 3px 20px } .collapse, .dropdown-menu { display: none }',
    outline: 'Home* More(#Tools Saw -)',
  },
  'a hand-written list': {
    markup:
      '<ol><li>Fruit <ul><li><a href="/fig">Fig</a></li><li><a href="/pear">Pear</a> (new)</li></ul></li><li>|</li><li><a href="/q">&lt;b&gt;</a></li></ol>',
    css: 'li { float: left }',
    outline: 'Fruit(Fig Pear (new)) - <b>',
  },
};
