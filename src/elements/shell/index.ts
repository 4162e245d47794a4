import '../navbar/index.js';
import './features/missing.js';

export { UiShell, type UiResizeEvent, type UiShellToggleEvent } from './define.js';
