const PRIVATE = /--_[\w-]+/g;
// The Sass mixins write these into users' stylesheets, where they meet the elements' own.
const SHARED_WITH_SASS = /^--_row-/;

/** Patterns for the private properties that a script names. A `${…}` in a name stands for a word. */
const namedIn = (script) =>
  (script.match(/--_(?:[\w-]|\$\{[^}]*\})+/g) ?? []).map(
    (name) => new RegExp(`^${name.replace(/\$\{[^}]*\}/g, '[a-z]+')}$`),
  );

/**
 * Gives a function that shortens the `--_*` properties of a sheet, each the same way in every sheet
 * that it is given. Those that `script` names stay. The prefix keeps the rest apart from the page's.
 */
export function propertyShortener(prefix, script = '') {
  const kept = [SHARED_WITH_SASS, ...namedIn(script)];
  const names = new Map();
  const shorten = (name) => {
    if (kept.some((pattern) => pattern.test(name))) return name;
    if (!names.has(name)) names.set(name, `--_${prefix}${names.size.toString(36)}`);
    return names.get(name);
  };
  return (css) => css.replace(PRIVATE, shorten);
}
