// Writes docs/reference.md from the built manifest. With --check, only fails if it is stale.
import { builtManifest, elementsOf } from './api/elements.js';
import { reference } from './api/reference.js';
import { writeOrCheck } from './generated-file.js';

await writeOrCheck('docs/reference.md', reference(elementsOf(builtManifest())));
