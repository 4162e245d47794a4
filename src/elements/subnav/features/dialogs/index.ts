// Keeps a dialog that is written in a panel on screen when the panel closes.
import { toggleAbove } from '../../../../menu/toggle.js';
import { keepDialogsShown } from '../../../../overlay/dialogs.js';
import { addFeature } from '../registry.js';

addFeature('dialogs', ({ host, view: { panel } }) =>
  keepDialogsShown(host, panel, { isClosed: () => !host.open, fallback: () => toggleAbove(panel) }),
);
