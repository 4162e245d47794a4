// navgrid/all and dist/navgrid-all.js: every element and feature, and the presets by name.
import './elements/navbar/features/filter/index.js';
import './elements/navbar/features/menu-keep/index.js';
import './elements/navbar/features/morph/index.js';
import './elements/navbar/features/view-all/index.js';
import './elements/subnav/features/mega-tabs/index.js';
import './elements/shell/features/peek/index.js';
import './elements/shell/features/resizable/index.js';

export * from './index.js';
export * from './elements/breadcrumb/index.js';
export * from './elements/pagination/index.js';
export * from './presets.js';
export * from './elements/shell/index.js';
