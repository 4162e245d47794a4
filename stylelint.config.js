export default {
  extends: 'stylelint-config-standard-scss',
  reportNeedlessDisables: true,
  rules: {
    // A leading underscore marks a private property.
    'custom-property-pattern': '^_?[a-z][a-z0-9]*(-[a-z0-9]+)*$',
  },
};
