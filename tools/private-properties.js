// Writes the map of the private CSS properties. With --check, only fails if it is stale. Either way
// it fails on a property that nothing sets, or that nothing reads.
import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import postcss from 'postcss';
import { compile } from 'sass';
import { writeOrCheck } from './generated-file.js';

const uses = new Map();

function note(role, name, file) {
  if (!uses.has(name)) uses.set(name, { sets: new Set(), reads: new Set() });
  uses.get(name)[role].add(file);
}

const slashed = (path) => path.replaceAll('\\', '/');
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((file) => slashed(`${folder}/${file}`))
    .filter((file) => pattern.test(file));

for (const sheet of filesIn('styles', /\/[^_/][^/]*\.scss$/)) {
  const { css, sourceMap } = compile(sheet, { sourceMap: true });
  postcss
    .parse(css, { from: sheet, map: { prev: sourceMap } })
    .walkDecls(({ prop, value, source }) => {
      const origin = source.input.origin(source.start.line, source.start.column).file;
      const file = slashed(relative('styles', origin)).replace(/(?<=^|\/)_|\.scss$/g, '');
      if (prop.startsWith('--_')) note('sets', prop, file);
      for (const [name] of value.matchAll(/--_[\w-]+/g)) note('reads', name, file);
    });
}
for (const script of filesIn('src', /^src\/(?!generated).*\.ts$/)) {
  for (const [, read, name] of readFileSync(script, 'utf8').matchAll(/(var\()?(--_[\w-]+)/g)) {
    note(read ? 'reads' : 'sets', name, script.slice('src/'.length));
  }
}

const list = (files) => [...files].sort().join(', ').replaceAll('elements/', '');
const rows = [...uses.keys()].sort().map((name) => {
  const { sets, reads } = uses.get(name);
  if (!sets.size || !reads.size) {
    console.error(
      `${name} is never ${sets.size ? 'read' : 'set'}. See ${list([...sets, ...reads])}.`,
    );
    process.exitCode = 1;
  }
  return `- \`${name}\`: set by ${list(sets)}; read by ${list(reads)}`;
});

await writeOrCheck(
  'styles/private-properties.md',
  `# Private properties

<!-- Written by \`npm run docs\` from the styles and scripts. Edit those, not this. -->

Who sets each \`--_*\` property, and who reads it. A name that ends in \`.ts\` is a script in \`src\`; any
other is a Sass file in this folder. Both leave out \`elements/\`.

${rows.join('\n')}
`,
);
