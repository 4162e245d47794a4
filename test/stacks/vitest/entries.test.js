import { screen } from '@testing-library/dom';
import { expect, test } from 'vitest';

const MARKUP = `<ui-navbar position="sticky" current="url" overflow="more">
  <a href="/docs">Docs</a>
  <ui-subnav label="Products"><a href="/anvils">Anvils</a></ui-subnav></ui-navbar>
  <ui-shell><ui-row><ui-col md="6"><a href="/more">More</a></ui-col></ui-row></ui-shell>
  <ui-breadcrumb for="none"></ui-breadcrumb><ui-pagination pages="3"></ui-pagination>`;

test.each(process.env.ENTRIES.split(','))('%s', async (entry) => {
  await import(/* @vite-ignore */ entry);
  document.body.innerHTML = MARKUP;
  await new Promise((resolve) => setTimeout(resolve));
  const links = screen.getAllByRole('link').map((link) => link.textContent);
  expect(links).toEqual(['Docs', 'Anvils', 'More']);
});
