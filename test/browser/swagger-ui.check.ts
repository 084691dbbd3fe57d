// With SCREENSHOTS set to a folder, each step leaves a picture there. docs/swagger-ui.png is one of them.
import type { Browser, Locator, Page } from 'playwright-core';
import { useBlog } from '../example-api/blog.js';
import { launchChromium } from './chromium.js';

const blog = useBlog('sqlite');
let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function visit() {
  page = await browser.newPage({ viewport: { width: 1000, height: 767 } });
  await page.goto(`${await blog.app.getUrl()}/docs`);
}

async function picture(name: string, target: Page | Locator = page) {
  if (process.env.SCREENSHOTS) await target.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}

const openTag = (tag: string) => page.locator(`.opblock-tag[data-tag="${tag}"]`).click();

/** Presses "Try it out", fills in the parameters, presses "Execute", and reads the answer off the page. */
async function tryOut(verb: string, path: string, parameters: Record<string, string> = {}) {
  const operation = page.locator(`.opblock-${verb}`, { has: page.locator(`[data-path="${path}"]`) });
  await operation.locator('.opblock-summary-control').click();
  await operation.getByRole('button', { name: 'Try it out' }).click();
  for (const [name, value] of Object.entries(parameters)) {
    await operation.locator(`tr[data-param-name="${name}"] input`).fill(value);
    // A field hands its value to the page only after a pause.
    await page.waitForFunction(
      (asked) => JSON.stringify((globalThis as any).ui.getState().toJS().spec.meta ?? {}).includes(asked),
      JSON.stringify(value),
    );
  }
  await operation.getByRole('button', { name: 'Execute' }).click();
  const answer = operation.locator('.live-responses-table tbody');
  const status = Number(await answer.locator('.response-col_status').innerText());
  const body = JSON.parse((await answer.locator('.highlight-code pre').textContent()) ?? '');
  await picture(`${verb}${path.replaceAll('/', '-')}`, operation);
  await operation.locator('.opblock-summary-control').click();
  return { status, body };
}

test('"Try it out" lists with a filter and an include', async () => {
  await visit();
  await page.locator('.opblock-tag').first().waitFor();
  await picture('start');
  await openTag('posts');
  await picture('swagger-ui');
  const { status, body } = await tryOut('get', '/posts', { 'filter[search]': 'sourdough', include: 'author' });
  await page.close();
  expect(status).toBe(200);
  expect(body.data.map(({ attributes }: any) => attributes.title)).toEqual(['A first sourdough loaf']);
  expect(body.included.map(({ attributes }: any) => attributes.name)).toEqual(['Alice Example']);
}, 120_000);

test('"Try it out" logs in, and creates each type from its example body unchanged', async () => {
  await visit();
  await openTag('login');
  const { token } = (await tryOut('post', '/login')).body;
  await page.locator('.auth-wrapper .authorize').click();
  await page.locator('.modal-ux input').fill(token);
  await page.locator('.modal-ux button.authorize').click();
  await page.locator('.modal-ux .btn-done').click();

  const created: Record<string, any> = {};
  for (const type of ['posts', 'comments', 'tags', 'registrations']) {
    await openTag(type);
    created[type] = await tryOut('post', `/${type}`);
    expect(created[type]).toMatchObject({ status: 201, body: { data: { type } } });
  }
  await page.close();
  const stored = await blog.get(`/posts/${created.posts.body.data.id}`, { authorization: `Bearer ${token}` });
  expect(stored.data.attributes.title).toBe('Rye bread for the impatient');
}, 180_000);
