import stylelint from 'stylelint';
import { features, lackedBy } from './support.js';

const ruleName = 'local/supported-functions';

/** Every CSS function below a node of MDN's table, as `[name, feature]`. */
function functionsIn(node) {
  return Object.entries(node).flatMap(([key, feature]) => {
    if (key === '__compat') return [];
    const isFunction = feature.__compat?.description === `<code>${key}()</code>`;
    return isFunction ? [[key, feature]] : functionsIn(feature);
  });
}

const functions = new Map(functionsIn(features.css.types));
const isGuarded = (node) => Boolean(node) && (node.name === 'supports' || isGuarded(node.parent));

/** A Stylelint rule against functions that a supported browser lacks, outside `@supports`. */
export const supportedFunctions = stylelint.createPlugin(ruleName, () => (root, result) => {
  root.walkDecls((node) => {
    if (isGuarded(node)) return;
    for (const [name] of node.value.matchAll(/[\w-]+(?=\()/g)) {
      const browsers = functions.has(name) && lackedBy(functions.get(name));
      const message = `${name}() is missing in ${browsers}.`;
      if (browsers) stylelint.utils.report({ ruleName, result, node, message });
    }
  });
});
