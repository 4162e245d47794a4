// navgrid/navbar: the bar with every feature.
import './current/index.js';
import './drilldown/index.js';
import './from-list/index.js';
import './overflow/index.js';
import './pinning/index.js';
import './remember/index.js';

export { UiNavbar, type UiCollapseEvent, type UiToggleEvent } from './define.js';
