import * as Dialog from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';

const card = { zIndex: 50, padding: 16, background: 'white' };

const apps = {
  menu: h(
    Menu.Root,
    null,
    h(Menu.Trigger, { id: 'opener' }, 'Currency'),
    h(
      Menu.Portal,
      null,
      h(
        Menu.Content,
        { style: card },
        h(Menu.Item, { id: 'choice', onSelect: window.choose }, 'Euro'),
      ),
    ),
  ),
  dialog: h(
    Dialog.Root,
    null,
    h(Dialog.Trigger, { id: 'opener' }, 'Find a shop'),
    h(
      Dialog.Portal,
      null,
      h(Dialog.Overlay, { style: { ...card, position: 'fixed', inset: 0, background: '#0006' } }),
      h(
        Dialog.Content,
        { style: { ...card, position: 'fixed', inset: '60px 16px auto' } },
        h(Dialog.Title, null, 'Shops'),
        h(Dialog.Description, null, 'Where are you?'),
        h('input', { id: 'field' }),
        h(Dialog.Close, { id: 'choice', onClick: window.choose }, 'Find'),
      ),
    ),
  ),
};

const root = document.getElementById('app');
createRoot(root).render(apps[root.dataset.app]);
