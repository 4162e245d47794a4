// navgrid/all and dist/navgrid-all.js: every element, and the presets by name.
import './elements/navbar/features/filter/index.js';

export * from './index.js';
export * from './elements/breadcrumb/index.js';
export * from './elements/pagination/index.js';
export * from './presets.js';
export * from './elements/shell/index.js';
