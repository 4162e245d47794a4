import stylelint from 'stylelint';
import { features, lackedBy } from './support.js';

const ruleName = 'local/supported-declarations';
const { properties, types } = features.css;
const PREFIX = /^-(webkit|moz)-/;

/** Every CSS function below a node of MDN's table, as `[name, feature]`. */
function functionsIn(node) {
  return Object.entries(node).flatMap(([key, feature]) => {
    if (key === '__compat') return [];
    const isFunction = feature.__compat?.description === `<code>${key}()</code>`;
    return isFunction ? [[key, feature]] : functionsIn(feature);
  });
}

const functions = new Map(functionsIn(types));

/** A keyword that came with its property has no entry for the prefix, and is judged with the property. */
function keywordOf(property, word) {
  const keyword = property?.[word];
  if (!keyword) return types.global_keywords[word];
  return lackedBy(keyword) && lackedBy(keyword) === lackedBy(property) ? undefined : keyword;
}

/** What a declaration asks of a browser, as `[name, feature]`: its property, keywords, functions and units. */
function featuresOf({ prop, value }) {
  const name = prop.replace(PREFIX, '');
  const property = properties[name];
  const code = value.replace(/"[^"]*"|'[^']*'|(?<=url\()[^)]*|#\w+|--[\w-]+/g, '');
  const all = (pattern) => code.match(pattern) ?? [];
  return [
    [name, property],
    ...all(/(?<![\w.-])[a-z][\w-]*(?![\w(-])/g).map((word) => [
      `${name}: ${word}`,
      keywordOf(property, word),
    ]),
    ...all(/[\w-]+(?=\()/g).map((word) => [`${word}()`, functions.get(word)]),
    ...all(/(?<=\d)[a-z]+\b/g).map((unit) => [`the unit ${unit}`, types.length[unit]]),
  ].filter(([, feature]) => feature?.__compat);
}

/** The prefixes, the empty one included, with which a rule has the same declaration. */
function prefixesOf({ parent, prop, value }) {
  const isSame = (node) =>
    node.value === value && node.prop?.replace(PREFIX, '') === prop.replace(PREFIX, '');
  return parent.nodes.filter(isSame).map((node) => PREFIX.exec(node.prop)?.[0] ?? '');
}

/** The words in the `@supports` conditions that must hold around a node. */
function testedAround(node) {
  if (!node) return [];
  const isTest = node.name === 'supports' && !node.params.startsWith('not');
  return [...(isTest ? node.params.match(/[a-z][\w-]*/g) : []), ...testedAround(node.parent)];
}

/**
 * A Stylelint rule against what a supported browser lacks or has only in part, unless `@supports`
 * tests for it. Its option lists what to allow: `property` or `property: keyword`.
 */
export const supportedDeclarations = stylelint.createPlugin(
  ruleName,
  (_, { allow }) =>
    (root, result) => {
      root.walkDecls((node) => {
        if (allow.includes(node.prop)) return;
        const tested = testedAround(node);
        for (const [name, feature] of featuresOf(node)) {
          if (allow.includes(name) || tested.includes(/([\w-]+)(\(\))?$/.exec(name)[1])) continue;
          const browsers = lackedBy(feature, { prefixes: prefixesOf(node), whole: true });
          const message = `${name} is missing or partial in ${browsers}.`;
          if (browsers) stylelint.utils.report({ ruleName, result, node, message });
        }
      });
    },
);
