// The barest shadow-DOM elements with the benchmark's layout: they read no attribute.
function define(tag, css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  customElements.define(
    tag,
    class extends HTMLElement {
      constructor() {
        super();
        const root = this.attachShadow({ mode: 'open' });
        root.adoptedStyleSheets = [sheet];
        root.appendChild(document.createElement('slot'));
      }
    },
  );
}

define('floor-row', ':host { display: flex; flex-wrap: wrap; column-gap: 24px }');
define(
  'floor-col',
  `:host { display: block; flex: none; width: 100% }
  @media (width >= 768px) { :host { width: calc(50% - 12px) } }
  @media (width >= 992px) { :host { width: calc(25% - 18px) } }`,
);
