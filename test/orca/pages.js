const links = (...names) => names.map((name) => `<a href="#${name}">${name}</a>`).join('');
const PRODUCTS = `<ui-subnav label="Products">
  <a href="#anvils" aria-current="page">Anvils</a><ui-subnav label="Rockets">${links('Small')}</ui-subnav></ui-subnav>`;
const ITEMS = `${links('Docs')}${PRODUCTS}${links('Pricing')}`;

/** The body of each page that is read. */
export const PAGES = {
  bar: `<ui-navbar>${ITEMS}</ui-navbar>`,
  more: `<ui-navbar overflow="more" style="width: 250px">${links('Docs', 'Documentation', 'Downloads', 'Support')}</ui-navbar>`,
  tabs: `<ui-navbar><ui-subnav label="Shop" mega="tabs">
    <ui-subnav label="Beds">${links('Single')}</ui-subnav>
    <ui-subnav label="Lamps">${links('Floor')}</ui-subnav></ui-subnav></ui-navbar>`,
  drawer: `<ui-navbar breakpoint="always" menu="drawer" drilldown>${ITEMS}</ui-navbar>`,
  guest: `<script type="module" src="/test/libraries/node_modules/sweetalert2/dist/sweetalert2.all.js"></script>
    <ui-navbar breakpoint="always" menu="drawer">
      <div><button onclick="Sweetalert2.fire({ title: 'Sign in first', confirmButtonText: 'Fine', animation: false })">Save</button></div>
    </ui-navbar>`,
  'used drawer': `<ui-navbar breakpoint="always" menu="drawer">
    <div><button onclick="this.textContent = 'Dark is on'">Dark mode</button></div>${links('Docs')}</ui-navbar>
    <h1>Behind</h1><p>Text of the page</p>`,
  shell: `<ui-shell breakpoint="never">
    <button slot="header" data-toggle="sidebar" aria-expanded="true">Sidebar</button>
    <ui-navbar slot="sidebar" vertical label="Sections">${ITEMS}</ui-navbar><p>Content</p></ui-shell>`,
  handle: `<ui-shell breakpoint="never" resizable>
    <ui-navbar slot="sidebar" vertical label="Sections">${links('Docs')}</ui-navbar><p>Content</p></ui-shell>`,
  filter: `<ui-navbar vertical filter reveal="none">${ITEMS}</ui-navbar>`,
  breadcrumb: `<ui-breadcrumb>${links('Home', 'Docs')}<a href="#grid" aria-current="page">Grid</a></ui-breadcrumb>`,
  pagination: '<ui-pagination pages="2"></ui-pagination>',
};

export const pageWith = (body) => `<!doctype html><html lang="en"><title>Test</title>
  <link rel="stylesheet" href="/dist/navgrid.css">
  <script type="module" src="/dist/navgrid-all.js"></script>
  <body><button style="position: fixed; inset: 0" onclick="this.style = ''">Cover</button><button>Start</button>${body}<button>End</button>`;
