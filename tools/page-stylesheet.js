import { compileCss } from './compile-css.js';

/** The text of dist/navgrid.css, with short names for the private properties that no element reads. */
export function pageStylesheet() {
  const names = new Map();
  const shorten = (name) => {
    if (!names.has(name)) names.set(name, `--_W${names.size.toString(36)}`);
    return names.get(name);
  };
  return compileCss('styles/navgrid.scss')
    .replace(/--_(?!row-)[\w-]+/g, shorten)
    .replace(/\b0\.(?=\d)/g, '.')
    .replace(/ (>=|<|\/) | (?=!)/g, '$1');
}
