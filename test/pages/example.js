export const ICON =
  '<svg viewBox="0 0 8 8" aria-hidden="true"><circle cx="4" cy="4" r="4" fill="currentColor"/></svg>';

/** The content of the bar that the manual opens with. */
export const ITEMS = `
  <a slot="brand" href="/">Acme</a>
  <a href="/docs" aria-current="page">Docs</a>
  <ui-subnav label="Products">
    <a href="/anvils">Anvils</a>
    <hr>
    <ui-subnav label="Rockets"><a href="/rockets/small">Small</a></ui-subnav>
  </ui-subnav>
  <ui-subnav>
    <a slot="label" href="/services">Services</a>
    <a href="/services/repair">Repair</a>
  </ui-subnav>
  <a slot="end" href="/login">Log in</a>`;

export const SCRIPT = '<script type="module" src="/dist/navgrid.js"></script>';
export const STYLESHEET = '<link rel="stylesheet" href="/dist/navgrid.css">';

/** A picture of a given size. */
export const picture = (width, height) =>
  `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'%3E%3Crect width='100%25' height='100%25' rx='6' fill='teal'/%3E%3C/svg%3E`;
