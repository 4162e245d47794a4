import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { App } from './App';

const root = document.querySelector('#app')!;
const app = (
  <StrictMode>
    <BrowserRouter>
      <App />
    </BrowserRouter>
  </StrictMode>
);

if (root.hasChildNodes()) {
  // The hard case: the elements have upgraded and drawn themselves before React sees them.
  requestAnimationFrame(() => setTimeout(() => hydrateRoot(root, app)));
} else {
  createRoot(root).render(app);
}
