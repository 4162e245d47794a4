// navgrid/navbar: the bar with every feature.
import './features/current/index.js';
import './features/drilldown/index.js';
import './features/from-list/index.js';
import './features/overflow/index.js';
import './features/pinning/index.js';
import './features/remember/index.js';

export { UiNavbar, type UiCollapseEvent, type UiToggleEvent } from './define.js';
