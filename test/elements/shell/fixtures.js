import '../../../src/elements/shell/index.ts';
import { box, mount, part, setViewport, settled } from '../../helpers/index.js';

export const icon = (attributes = '') =>
  `<svg ${attributes} viewBox="0 0 10 10" aria-hidden="true"><circle cx="5" cy="5" r="4"/></svg>`;

export const HEADER = `<div slot="header" style="height: 60px">
  <button id="menu" data-toggle="sidebar" style="height: 30px">Menu</button>
  <button id="more" data-toggle="aside" style="height: 30px">More</button>
</div>`;

export const SIDEBAR = `<ui-navbar slot="sidebar" vertical>
  <a slot="brand" id="brand" href="/">${icon()} Acme Corporation</a>
  <a id="bare" href="/home" aria-current="page">${icon()} Home page</a>
  <a id="wrapped" href="/inbox">${icon()}<span>Inbox</span><span>4</span></a>
  <h2 id="heading">Manage things</h2>
  <ui-subnav id="group" label="Reports">
    ${icon('slot="label"')}
    <a id="sales" href="/sales">${icon()} Sales</a>
    <ui-subnav id="inner" label="Older"><a href="/2020">2020</a></ui-subnav>
  </ui-subnav>
  <ui-subnav id="spanned"><span slot="label">${icon()} Teams</span><a href="/red">Red</a></ui-subnav>
  <ui-subnav id="split">
    <a slot="label" id="parent" href="/shop">${icon()} Shop front</a>
    <a id="child" href="/cart">Cart</a>
  </ui-subnav>
  <a id="plain" href="/plain">Documentation</a>
  <ui-subnav id="plain-group" label="Administration"><a href="/users">Users</a></ui-subnav>
  <a slot="end" id="jump" href="#target">${icon()} Target</a>
</ui-navbar>`;

export const ASIDE = '<div slot="aside"><a id="note" href="/note">A note</a></div>';
export const FOOTER = '<div slot="footer" style="height: 40px">Small print</div>';
// A link as small as its text is too small a target for axe, once a flyout happens to open beside it.
export const SHORT =
  '<div id="content"><h1>Title</h1><a id="first" href="/first" style="padding-block: 12px">First</a></div>';
export const LONG = `<div id="content">
  <h1>Title</h1><a id="first" href="/first">First</a>
  <div style="height: 1500px"></div>
  <a id="target" href="/target" style="display: block">Target</a>
  <div style="height: 1500px"></div>
</div>`;

export const shellOf = (attributes = '', content = SHORT) =>
  `<ui-shell ${attributes}>${HEADER}${SIDEBAR}${content}${ASIDE}${FOOTER}</ui-shell>`;

export const WIDE = 1100;
export const NARROW = 500;

export async function mountAt(width, markup) {
  await setViewport(width);
  return mount(markup);
}

export const byId = (id) => document.getElementById(id);
export const partBox = (shell, name) => box(part(shell, name));
export const pageWidth = () => document.documentElement.clientWidth;

export async function change(element, properties) {
  Object.assign(element, properties);
  await settled();
}

export async function scrollPage(top) {
  scrollTo(0, top);
  await settled();
}
