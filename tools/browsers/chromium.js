import { existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Launcher } from 'chrome-launcher';
import puppeteer from 'puppeteer-core';

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-smooth-scrolling',
  // Headless reports no pointing device; these say that there is a mouse, as on a desktop.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function installed() {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH names no file: ${named}`);
  try {
    const executablePath = named || Launcher.getFirstInstallation();
    return executablePath && { executablePath, headless: true };
  } catch {
    // On Linux, finding none is reported by throwing.
    return undefined;
  }
}

/** The Linux x64 build inside @sparticuz/chromium, with the libraries and the font that it brings. */
async function packaged() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  // The package unpacks its libraries only on AWS Lambda, and does not export the way to do it.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const libraries = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const executablePath = await chromium.executablePath();
  // Its own font settings name /tmp, and with no font it crashes.
  const fonts = join(tmpdir(), 'fonts');
  const fontSettings = join(fonts, 'navgrid.conf');
  writeFileSync(
    fontSettings,
    `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`,
  );
  return {
    executablePath,
    headless: 'shell',
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(libraries, 'lib'),
      FONTCONFIG_FILE: fontSettings,
    },
  };
}

/** Puppeteer's launch options for the Chromium that this computer has. */
export async function chromiumOptions() {
  const found = installed() || (await packaged());
  if (!found) {
    throw new Error(
      'No browser found. Install Google Chrome or Chromium, or set CHROME_PATH to its executable.',
    );
  }
  // Scrollbars that take room are the harder case for layout.
  return { ...found, args, ignoreDefaultArgs: ['--hide-scrollbars'] };
}

/** Starts Chromium for a test, a benchmark or a screenshot. `args` add to the usual ones. */
export async function launchChromium(options = {}) {
  return puppeteer.launch({
    ...(await chromiumOptions()),
    ...options,
    args: [...args, ...(options.args ?? [])],
  });
}
