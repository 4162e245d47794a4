// Compiled in a user's project, with the package's declarations checked too.
import { configure, type Settings, type UiNavbar } from 'navgrid';
import { bootstrap4 } from 'navgrid/presets';

const settings: Settings = { ...bootstrap4, gutter: 20 };
configure(settings);

const bar: UiNavbar = document.createElement('ui-navbar');
bar.menu = 'drawer';
bar.addEventListener('ui-toggle', ({ detail }) => detail.open satisfies boolean);
document.querySelector('ui-col')!.md = 6;

// @ts-expect-error: not a keyword of `menu`.
bar.menu = 'drawr';
// @ts-expect-error: read-only.
bar.collapsed = true;
