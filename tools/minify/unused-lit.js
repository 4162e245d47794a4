// Lit's base class imports the code behind `static styles`, which our elements never run: each makes
// its own shadow root. No bundler can see that, so the script-tag bundles get a stand-in.
const STAND_IN = `
  export const getCompatibleStyle = (style) => style, adoptStyles = () => {};
  export const CSSResult = null, css = null, unsafeCSS = null, supportsAdoptingStyleSheets = true;`;

export const withoutLitStyles = {
  name: 'without-lit-styles',
  load: (id) =>
    // With an empty map, as it is nobody's source.
    /reactive-element[\\/]css-tag\.js$/.test(id) ? { code: STAND_IN, map: { mappings: '' } } : null,
};
