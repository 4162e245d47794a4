// What the generators ask of a manifest.
import { readFileSync } from 'node:fs';
import { entries, packageJson } from './entries.js';

/** The manifest that the last build wrote. */
export const builtManifest = () => JSON.parse(readFileSync(packageJson.customElements, 'utf8'));

// A manifest leaves out the lists that are empty.
const EMPTY = { slots: [], cssParts: [], cssStates: [], cssProperties: [] };

/** Every element, with the `path` and the import `specifier` of the entry that registers it. */
export const elementsOf = ({ modules }) =>
  modules.flatMap(({ path, declarations }) => {
    const { specifier } = entries.find((entry) => entry.path === path);
    return declarations
      .filter((it) => it.tagName)
      .map((it) => ({ ...EMPTY, ...it, path, specifier }));
  });

const membersOf = ({ type }) =>
  type.text.split(' | ').filter((member) => !/^(null|undefined)$/.test(member));

/** The fixed words that an attribute takes. */
export const keywordsOf = (attribute) =>
  membersOf(attribute).flatMap((member) => /^'(.+)'$/.exec(member)?.[1] ?? []);

/** Whether an attribute takes nothing but its keywords. */
export const isEnumerated = (attribute) =>
  keywordsOf(attribute).length === membersOf(attribute).length;

/** Whether an attribute is only ever present or absent. */
export const isFlag = (attribute) => membersOf(attribute).join() === 'boolean';

/** Whether an attribute means something without a value. */
export const mayBeEmpty = (attribute) => membersOf(attribute).includes('boolean');

/** An attribute's default as it would be written in HTML, if it has one. */
export const defaultOf = (attribute) =>
  isFlag(attribute) ? undefined : attribute.default?.replace(/^'(.*)'$/, '$1');

/** Every token once, as the first element that reads it describes it. */
export const tokensOf = (elements) =>
  elements
    .flatMap(({ cssProperties }) => cssProperties)
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
