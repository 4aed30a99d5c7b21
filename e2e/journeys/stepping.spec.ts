import { expect, test } from './support/app';

test('arrows, Home and End step, but not while the editor has the focus', async ({ app }) => {
  await app.step('ArrowRight', 'ArrowRight');
  const third = await app.position.innerText();
  await app.step('ArrowRight', 'ArrowLeft');
  await expect(app.position).toHaveText(third);
  await app.editor.press('End');
  await app.editor.press('Escape');
  await expect(app.position).toHaveText(third);
  await app.step('End');
  await expect(app.position).toHaveText(/^step (\d+) of \1$/);
  await expect(app.sentence).toContainText('The result is ([() (:tea :cup)]');
  await app.step('Home');
  await expect(app.mark).toHaveText(['(run* [x y]', "(appendo x y '(:tea :cup)))"]);
});

test('tabs follow the arrows under the keyboard, and leave them to stepping after a click', async ({ app }) => {
  await app.tab('Search').press('ArrowRight');
  await expect(app.tab('Streams')).toHaveAttribute('aria-selected', 'true');
  await app.showView('Search');
  await app.step('ArrowRight');
  await expect(app.tab('Search')).toHaveAttribute('aria-selected', 'true');
});

test('next answer and next failure visit each in turn', async ({ app }) => {
  for (const answer of ['[() (:tea :cup)]', '[(:tea) (:cup)]', '[(:tea :cup) ()]']) {
    await app.button('Next answer').click();
    await expect(app.sentence).toContainText(answer);
  }
  await expect(app.button('Next answer')).toBeDisabled();
  await app.step('Home', 'f');
  await expect(app.sentence).toContainText('fails');
});

test('over skips the insides of a call, and out leaves it', async ({ app }) => {
  await app.run('(defn f [x] (inc (inc x)))\n(+ (f 1) (f 10))');
  await app.stepUntil('called with x = 1');
  await app.step('o');
  await expect(app.sentence).toContainText(/f.* (returns|gives) 3/);
  await app.stepUntil('(inc 10)');
  await app.step('u');
  await expect(app.sentence).toContainText(/f.* (returns|gives) 12/);
});

test('playing at a chosen speed goes to the end', async ({ app }) => {
  await app.choose('Speed', '50 steps a second');
  await app.button('Play').click();
  await expect(app.position).toHaveText(/^step (\d+) of \1$/);
  await expect(app.button('Play')).toBeVisible();
});

test('the timeline scrubs, and zooms to what is brushed', async ({ app, page }) => {
  await app.run('(loop [n 0] (when (< n 2500) (recur (inc n))))');
  const steps = Number(await app.timeline.getAttribute('aria-valuemax'));
  const percent = async () => Math.round((100 * (await app.stepNumber())) / steps);
  const drag = async (selector: string, from: number, to: number) => {
    const { x, y, width } = (await page.locator(selector).boundingBox())!;
    await page.mouse.move(x + from * width, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + to * width, y + 8, { steps: 5 });
    await page.mouse.up();
  };
  await drag('[role=slider]', 0.1, 0.75);
  await expect.poll(percent).toBe(75);
  await drag('[data-ruler]', 0.2, 0.4);
  await drag('[role=slider]', 0.1, 0.5);
  await expect.poll(percent).toBe(30);
  await app.button('All steps').click();
  await drag('[role=slider]', 0.1, 0.5);
  await expect.poll(percent).toBe(50);
});

test('the timeline marks the steps that were not recorded', async ({ app }) => {
  await app.run('(loop [n 0] (recur (inc n)))\n'.repeat(6));
  await expect(app.timeline).toContainText('not recorded');
  await app.page.keyboard.press('[');
  await app.page.keyboard.press('[');
  await expect(app.timeline).not.toContainText('not recorded');
});

test('a step is found by a value in it', async ({ app, page }) => {
  await app.run('(dotimes [n 400] (* n 1001))');
  await page.keyboard.press('/');
  await page.keyboard.type('399399');
  await expect(page.getByRole('dialog')).toContainText('1 step found.');
  await page.keyboard.press('Enter');
  await expect(app.sentence).toContainText('(* 399 1001)');
});

test('a drawing zooms, pans and fits by keyboard', async ({ app, page }) => {
  const camera = app.view.locator('[data-camera]').first();
  const widthShown = async () => Math.round((await camera.boundingBox())!.width);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await camera.locator('..').press('0');
  const fitted = (await camera.boundingBox())!;
  await page.keyboard.press('Shift+ArrowLeft');
  expect((await camera.boundingBox())!.x).toBeGreaterThan(fitted.x);
  await page.keyboard.press('-');
  expect(await widthShown()).toBeLessThan(fitted.width);
  await page.keyboard.press('0');
  expect(await widthShown()).toBe(Math.round(fitted.width));
});
