// The ESLint settings that keep the source's imports running one way, with no circle.
import { readdirSync } from 'node:fs';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';

const COMMON = ['core', 'overlay', 'pinning', 'menu'];

/** What each folder of src/ may import, besides itself. An element that is not listed gets COMMON. */
const ALLOWED = {
  core: [],
  overlay: ['core'],
  pinning: ['core'],
  menu: ['overlay', 'core'],
  'elements/breadcrumb': [...COMMON, 'elements/subnav'],
  'elements/grid': ['core'],
  'elements/navbar': [...COMMON, 'elements/subnav'],
  'elements/shell': [...COMMON, 'elements/subnav', 'elements/navbar'],
};

const foldersIn = (parent) =>
  readdirSync(`src/${parent}`, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${parent}/${name}`);

const layers = [...COMMON, ...foldersIn('elements')].map((folder) => {
  const allowed = [folder, ...(ALLOWED[folder] ?? COMMON)];
  return {
    target: `src/${folder}`,
    from: 'src',
    except: [...allowed, 'generated'],
    message: `${folder} may import: ${allowed.join(', ')}.`,
  };
});

/** Only the files that register an element may import its features. */
const featuresOf = (element) =>
  foldersIn(`elements/${element}/features`).map((folder, _, all) => ({
    target: [
      `src/elements/${element}/!(index|define).ts`,
      `src/elements/${element}/!(features)/**`,
      `src/elements/${element}/features/*.ts`,
      `src/elements/!(${element})/**`,
      ...all.filter((other) => other !== folder).map((other) => `src/${other}`),
    ],
    from: `src/${folder}`,
    message: 'Only an entry may name a feature.',
  }));

const features = ['navbar', 'shell', 'subnav'].flatMap(featuresOf);

export const oneWayImports = {
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts'],
    'import-x/resolver-next': [createTypeScriptImportResolver()],
  },
  rules: {
    'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
    'import-x/no-restricted-paths': ['error', { zones: [...layers, ...features] }],
  },
};
