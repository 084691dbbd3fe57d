import { transformFile } from '@swc/core';
import { type Browser, chromium, type Page } from 'playwright-core';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
const SOURCES = '/repository/';

const IMPORTS = {
  'nest-japi/client': `${SOURCES}packages/nest-japi/src/client.js`,
  'nest-japi/document': `${SOURCES}packages/nest-japi/src/document.js`,
};

/** The headless browser whose binary `CHROMIUM` names. */
export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM;
  if (!executablePath) throw new Error('Set CHROMIUM to the path of a Chromium binary.');
  return chromium.launch({ executablePath, args: QUIET });
}

/**
 * Opens a page on the server's origin, with a module of this repository as `globalThis.loaded`, a promise.
 * Modules lose their types and are not bundled, so an import of a package or of Node fails as it would for a user.
 */
export async function openModule(browser: Browser, origin: string, path: string): Promise<Page> {
  const page = await browser.newPage();
  const html = `<!doctype html><script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
    <script>globalThis.loaded = import(${JSON.stringify(SOURCES + path)})</script>`;
  await page.route(`${origin}${SOURCES}**`, async (route) => {
    const file = new URL(route.request().url()).pathname.slice(SOURCES.length).replace(/\.js$/, '.ts');
    if (file === '') return route.fulfill({ contentType: 'text/html', body: html });
    const { code } = await transformFile(file, {
      swcrc: false,
      jsc: { parser: { syntax: 'typescript' }, target: 'es2023' },
    });
    return route.fulfill({ contentType: 'text/javascript', body: code });
  });
  await page.goto(origin + SOURCES);
  return page;
}
