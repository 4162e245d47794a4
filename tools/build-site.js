// Writes site/: the demo and the manual as static files, for any folder of any web server.
import { rmSync } from 'node:fs';
import { writeSite } from './site/write.js';

rmSync('site', { recursive: true, force: true });
console.log(`Wrote ${writeSite('site').length} files to site/.`);
