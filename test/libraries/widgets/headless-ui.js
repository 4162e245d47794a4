import {
  Dialog,
  DialogPanel,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
} from '@headlessui/react';
import { createElement as h, Fragment, useState } from 'react';
import { createRoot } from 'react-dom/client';

const card = { zIndex: 50, padding: 16, background: 'white' };

function Currencies() {
  return h(
    Listbox,
    { value: 'usd', onChange: window.choose },
    h(ListboxButton, { id: 'opener' }, 'Currency'),
    h(
      ListboxOptions,
      { anchor: 'bottom', style: card },
      h(ListboxOption, { value: 'usd' }, 'Dollar'),
      h(ListboxOption, { id: 'choice', value: 'eur' }, 'Euro'),
    ),
  );
}

function ShopFinder() {
  const [open, setOpen] = useState(false);
  const find = () => {
    window.choose();
    setOpen(false);
  };
  return h(
    Fragment,
    null,
    h('button', { id: 'opener', onClick: () => setOpen(true) }, 'Find a shop'),
    h(
      Dialog,
      { open, onClose: setOpen, style: { position: 'relative', zIndex: 50 } },
      h(
        'div',
        { style: { position: 'fixed', inset: 0, padding: 60, background: '#0006' } },
        h(
          DialogPanel,
          { style: card },
          h('input', { id: 'field' }),
          h('button', { id: 'choice', onClick: find }, 'Find'),
        ),
      ),
    ),
  );
}

const root = document.getElementById('app');
createRoot(root).render(h({ list: Currencies, dialog: ShopFinder }[root.dataset.app]));
