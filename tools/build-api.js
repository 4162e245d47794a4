// Writes custom-elements.json, and from it the framework types and the editors' data; also the
// CommonJS declarations.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { analyze } from './api/analyze.js';
import { commonJsTypes } from './api/commonjs-types.js';
import { vsCodeCssData, vsCodeHtmlData, webTypes } from './api/editor-data.js';
import { elementsOf } from './api/elements.js';
import { entries, packageJson } from './api/entries.js';
import { frameworkTypes } from './api/framework-types.js';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const manifest = analyze(entries);
const elements = elementsOf(manifest);

for (const [file, text] of Object.entries({
  [packageJson.customElements]: json(manifest),
  [packageJson['web-types']]: json(webTypes(elements)),
  'dist/vscode.html-custom-data.json': json(vsCodeHtmlData(elements)),
  'dist/vscode.css-custom-data.json': json(vsCodeCssData(elements)),
  ...frameworkTypes(elements),
  ...commonJsTypes(),
})) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
