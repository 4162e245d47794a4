export default {
  extends: 'stylelint-config-standard-scss',
  ignoreFiles: ['demo/recipes/saas.tailwind.css'],
  reportNeedlessDisables: true,
  rules: {
    // Nothing adds prefixes later, and tools/lint/built-css.js asks for those that are needed.
    'property-no-vendor-prefix': null,
    // A leading underscore marks a private property.
    'custom-property-pattern': '^_?[a-z][a-z0-9]*(-[a-z0-9]+)*$',
  },
};
