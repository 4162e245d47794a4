// Whole pages, written as each library's own manual would: a header with 40 links, and twelve cards.
import {
  BOOTSTRAP,
  bundlePeer,
  CARBON_PAGE_STYLES,
  imports,
  NAVGRID,
  NAVGRID_WHOLE,
  times,
} from './sides.js';

const some = (name, count) => Array.from({ length: count }, (_, index) => `${name} ${index + 1}`);

/** An entry is a link's text, or a group's label and entries. */
const MENU = [
  'Home',
  ['Products', [...some('Tool', 3), ['Garden', some('Plant', 5)], ['Kitchen', some('Pan', 5)]]],
  ['Services', [...some('Repair', 4), ['Rental', some('Van', 4)]]],
  ['Learn', [...some('Guide', 4), ['Courses', some('Course', 4)]]],
  ['Company', some('About', 8)],
  'Pricing',
  'Contact',
];

function write(link, group, entries = MENU, depth = 0) {
  const markupOf = (entry) =>
    Array.isArray(entry)
      ? group(entry[0], write(link, group, entry[1], depth + 1), depth)
      : link(`href="#${entry}">${entry}`, depth);
  return entries.map(markupOf).join('');
}

const CARD =
  '<h2>Card</h2><p>A few words on this product, enough to wrap on a phone.</p><a href="#p">Read on</a>';
const cards = (tag, attributes) => times(12, () => `<${tag} ${attributes}>${CARD}</${tag}>`);

export const NAVBAR = `<ui-navbar position="sticky" container><a slot="brand" href="#">Acme</a>${write(
  (link) => `<a ${link}</a>`,
  (label, inner) => `<ui-subnav label="${label}">${inner}</ui-subnav>`,
)}</ui-navbar>`;

const PAGE = `${NAVBAR}<ui-container><ui-row gap="3">${cards('ui-col', 'md="6" lg="4"')}</ui-row></ui-container>`;

const look = (depth) => (depth ? 'dropdown-item' : 'nav-link');
const IONIC_PARTS =
  'app menu menu-button header toolbar title content list item accordion accordion-group';
const ionic = IONIC_PARTS.split(' ').map(
  (name, index) =>
    `import { defineCustomElement as define${index} } from '@ionic/core/components/ion-${name}.js'; define${index}();`,
);

/** Each library's head and body. */
export const sites = {
  Bootstrap: {
    head: () => `<link rel="stylesheet" href="${BOOTSTRAP}/css/bootstrap.min.css">
      <script defer src="${BOOTSTRAP}/js/bootstrap.bundle.min.js"></script>`,
    body: `<nav class="navbar navbar-expand-lg sticky-top"><div class="container">
      <a class="navbar-brand" href="#">Acme</a>
      <button class="navbar-toggler" data-bs-toggle="collapse" data-bs-target="#menu"><span class="navbar-toggler-icon"></span></button>
      <div class="collapse navbar-collapse" id="menu"><ul class="navbar-nav">${write(
        (link, depth) => `<li><a class="${look(depth)}" ${link}</a></li>`,
        (label, inner, depth) => `<li class="dropdown">
          <button class="${look(depth)} dropdown-toggle" data-bs-toggle="dropdown">${label}</button>
          <ul class="dropdown-menu">${inner}</ul></li>`,
      )}</ul></div></div></nav>
      <div class="container"><div class="row g-3">${cards('div', 'class="col-md-6 col-lg-4"')}</div></div>`,
  },
  navgrid: { head: () => NAVGRID, body: PAGE },
  'navgrid.js': { head: () => NAVGRID_WHOLE, body: PAGE },
  Carbon: {
    head: async (lab) =>
      CARBON_PAGE_STYLES +
      lab.script(await bundlePeer(imports.carbonShell + imports.carbonGrid, true)),
    body: `<cds-header aria-label="Acme"><cds-header-menu-button></cds-header-menu-button>
      <cds-header-name href="#">Acme</cds-header-name><cds-side-nav aria-label="Main"><cds-side-nav-items>${write(
        (link, depth) => {
          const tag = depth ? 'cds-side-nav-menu-item' : 'cds-side-nav-link';
          return `<${tag} ${link}</${tag}>`;
        },
        (label, inner) => `<cds-side-nav-menu title="${label}">${inner}</cds-side-nav-menu>`,
      )}</cds-side-nav-items></cds-side-nav></cds-header>
      <cds-grid>${cards('cds-column', 'sm="4" md="4" lg="5"')}</cds-grid>`,
  },
  Ionic: {
    async head(lab) {
      const start = "import { initialize } from '@ionic/core/components/index.js'; initialize();";
      return lab.script(await bundlePeer(start + imports.ionicGrid + ionic.join(''), true));
    },
    body: `<ion-app><ion-menu content-id="main"><ion-content><ion-list>${write(
      (link) => `<ion-item ${link}</ion-item>`,
      (
        label,
        inner,
      ) => `<ion-accordion-group><ion-accordion><ion-item slot="header">${label}</ion-item>
        <div slot="content">${inner}</div></ion-accordion></ion-accordion-group>`,
    )}</ion-list></ion-content></ion-menu>
      <div id="main"><ion-header><ion-toolbar><ion-menu-button slot="start"></ion-menu-button><ion-title>Acme</ion-title></ion-toolbar></ion-header>
      <ion-grid><ion-row>${cards('ion-col', 'size="12" size-md="6" size-lg="4"')}</ion-row></ion-grid></div></ion-app>`,
  },
};

/** 10,000 elements that have nothing to do with navigation. */
export const ARTICLE = `<div id="article">${times(2000, () => '<div><span>Row</span><p><a href="#a">one</a> <a class="k" href="#b">two</a></p></div>')}</div>`;

/** A side menu whose 200 links each have a wrapper with an id. */
export const WRAPPED = `<ui-navbar vertical>${times(200, (n) => `<div id="w${n}" style="display: contents"><a href="#${n}">Page</a></div>`)}</ui-navbar>`;
