// Needs a browser, so the default run leaves it out: CHROMIUM=… pnpm test --testMatch '**/test/browser/*.check.ts'
import type { Browser } from 'playwright-core';
import { DEMO_LOGIN } from '../../apps/example-api/src/database/seed.js';
import { useBlog } from '../example-api/blog.js';
import { launchChromium, openModule } from './chromium.js';

const blog = useBlog('sqlite');
let browser: Browser | undefined;
afterAll(() => browser?.close());

test('the client drives the example API from a page', async () => {
  browser = await launchChromium();
  const page = await openModule(browser, await blog.app.getUrl(), 'test/browser/blog-page.js');
  const seen = await page.evaluate(async (login) => (await (globalThis as any).loaded).visit(login), DEMO_LOGIN);
  await page.close();
  expect(seen).toEqual({
    anonymous: [401, 'http_401'],
    authors: ['Alice Example'],
    stored: 'Renamed',
    stale: [412, 'precondition_failed'],
    pageSizes: [4, 2],
    deserializedTags: ['baking', 'beginners'],
  });
});
