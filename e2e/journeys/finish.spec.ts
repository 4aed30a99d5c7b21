import { gzipSync } from 'node:zlib';
import { App, expect, test } from './support/app';

const MAX_FIRST_LOAD_BYTES = 500_000;

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('has no accessibility violation in results, menus or dialogs', async ({ app, page }) => {
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await app.run('(print :a)\n(run* [q] :tea)\n(count “b”)\n(loop [] (recur))');
      await app.expectAccessible();
      await page.keyboard.press('?');
      await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Next answer');
      await app.expectAccessible();
      await page.keyboard.press('Escape');
      await app.editor.press('Space');
      await page.getByRole('button', { name: /^Program/ }).click();
      await app.expectAccessible();
    });

    test('has no accessibility violation in any view', async ({ app, page }) => {
      test.slow();
      await app.step('a');
      for (const tab of await page.getByRole('tab').all()) {
        await tab.click();
        await expect(app.view.getByRole('heading').first()).toBeVisible();
        await app.expectAccessible();
      }
    });
  });
}

test('the chosen theme is remembered', async ({ app, page }) => {
  await app.button('Dark theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

for (const width of [1440, 1024, 390]) {
  test(`at ${width} pixels nothing spills, and the controls are in sight`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 800 });
    for (const name of ['Run', 'Keys', 'First step', 'Next answer', 'Find a step']) {
      await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    }
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const [editor, view] = [(await app.editor.boundingBox())!, (await app.view.boundingBox())!];
    expect(view.x < editor.x + editor.width).toBe(width === 390);
  });
}

test('presentation mode enlarges the view and the sentence', async ({ app, page }) => {
  const heights = () =>
    Promise.all(
      [app.sentence.locator('code'), app.panel.locator('h2')].map(
        async (text) => (await text.first().boundingBox())!.height,
      ),
    );
  await expect(app.panel).toBeVisible();
  const before = await heights();
  await page.keyboard.press('p');
  (await heights()).forEach((height, index) => expect(height).toBeGreaterThan(before[index] * 1.2));
});

test('the first load is small, and asks no other host', async ({ page, baseURL }) => {
  const addresses = new Set<string>();
  page.on('request', (request) => addresses.add(request.url()));
  const app = new App(page);
  await app.visit();
  await expect(app.panel).toBeVisible();
  await page.waitForLoadState('networkidle');
  expect([...addresses].filter((address) => !address.startsWith(baseURL!))).toEqual([]);
  const code = [...addresses].filter((address) => !address.endsWith('.woff2'));
  const bodies = await Promise.all(code.map(async (address) => (await page.request.get(address)).body()));
  expect(code.filter((address) => address.includes('runtime'))).not.toEqual([]);
  expect(bodies.reduce((bytes, body) => bytes + gzipSync(body).length, 0)).toBeLessThan(MAX_FIRST_LOAD_BYTES);
});
