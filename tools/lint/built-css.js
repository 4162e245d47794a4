// Checks the compiled CSS, the elements' own included, against the browsers in .browserslistrc.
import { readdirSync } from 'node:fs';
import { compile } from 'sass';
import stylelint from 'stylelint';
import { supportedFunctions } from './supported-functions.js';

// What some supported browser lacks, and why the page is right without it.
const enhancements = {
  'properties.scrollbar-width': 'the usual scrollbar shows instead',
  'properties.overflow-clip-margin': 'an item that holds a badge is not cut at all',
};

const config = {
  plugins: ['stylelint-browser-compat', supportedFunctions],
  rules: {
    'local/supported-functions': true,
    'plugin/browser-compat': [
      true,
      { allow: { features: Object.keys(enhancements), partialImplementation: true } },
    ],
  },
};

const entries = readdirSync('styles', { recursive: true }).filter((path) =>
  /(^|[\\/])[^_\\/][^\\/]*\.scss$/.test(path),
);
for (const entry of entries) {
  const { errored, report } = await stylelint.lint({
    code: compile(`styles/${entry}`).css,
    codeFilename: `styles/${entry.replace(/scss$/, 'css')}`,
    config,
    formatter: 'string',
  });
  if (errored) {
    console.error(report);
    process.exitCode = 1;
  }
}
