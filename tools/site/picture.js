// Draws docs/picture.png, the README's picture, from two recipes. dist/ must be built.
import { launchChromium } from '../browsers/chromium.js';
import { serve } from '../serve.js';

const scene = `<!doctype html>
  <style>
    html { overflow: hidden; }
    body { height: 100vh; margin: 0; background: linear-gradient(120deg, #1d1554, #5039e0 60%, #c72c7e); }
    iframe { position: absolute; top: 36px; height: 440px; border: 0; box-shadow: 0 20px 50px #0007; }
  </style>
  <iframe scrolling="no" src="/demo/recipes/shop.html" style="left: 36px; width: 900px; border-radius: 14px 14px 0 0"></iframe>
  <iframe scrolling="no" src="/demo/recipes/marketing.html" style="right: 36px; width: 340px; border-radius: 28px 28px 0 0"></iframe>`;

const { url, close } = await serve({ routes: { '/': scene } });
// With this computer's fonts, as a visitor sees the site.
const browser = await launchChromium({ env: process.env });
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1344, height: 470 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(url);
  const [desktop] = page.mainFrame().childFrames();
  await desktop.locator('ui-subnav >>> [part~=toggle]').click();
  await desktop.locator('[href="#/bowls"]').hover();
  await page.screenshot({ path: 'docs/picture.png' });
} finally {
  await browser.close();
  await close();
}
