import stylelint from 'stylelint';
import { supportedDeclarations } from './supported-declarations.js';

// What some supported browser lacks or has in part, and why the page is right all the same.
const harmless = {
  'scrollbar-width': 'the usual scrollbar shows instead',
  'overflow-clip-margin': 'an item that holds a badge is not cut at all',
  'overscroll-behavior':
    'it only fails in a menu that is too short to scroll, which then passes the wheel on',
  cursor: 'an iPhone has none',
  'font-family: ui-serif': 'the next family in the list is used',
  'font-family: ui-rounded': 'the next family in the list is used',
};

const config = {
  plugins: ['stylelint-browser-compat', supportedDeclarations],
  rules: {
    'local/supported-declarations': [true, { allow: Object.keys(harmless) }],
    // For selectors, at-rules, and values that have no entry of their own in MDN's table.
    'plugin/browser-compat': [
      true,
      {
        allow: {
          features: [
            ...Object.keys(harmless).map((name) => `properties.${name}`),
            // It hides a button that Firefox does not draw.
            'selectors.-webkit-search-cancel-button',
          ],
          partialImplementation: false,
        },
      },
    ],
  },
};

// The plugin looks for .browserslistrc from this file's folder.
const codeFilename = 'styles/built.css';

/** What the browsers in .browserslistrc lack of some CSS, as one message for each place. */
export async function unsupportedIn(code) {
  const { results } = await stylelint.lint({ code, config, codeFilename });
  return results[0].warnings.map(({ text }) => text);
}
