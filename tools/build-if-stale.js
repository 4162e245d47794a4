// Installing builds, through `prepare`, so a script that always built would do so twice in a fresh clone.
import { isBuilt } from './build-stamp.js';

if (!isBuilt()) await import('./build.js');
