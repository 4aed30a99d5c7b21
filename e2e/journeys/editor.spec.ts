import { expect, test } from './support/app';

const SUM = '(defn sum [n]\n  (if (zero? n)\n    0\n    (+ n (sum (dec n)))))\n(sum 3)';

test('typing closes brackets, indents, and completes names', async ({ app, page }) => {
  await app.choose('Program', 'New program');
  await app.finishRun();
  await app.editor.pressSequentially('(defn teacupo [x]\n(conde [(== x 1)]\n[fail]))\n(teac');
  await expect(page.getByRole('option', { name: 'teacupo' })).toBeVisible();
  await expect(page.locator('.cm-tooltip-autocomplete-disabled')).toBeHidden();
  await page.keyboard.press('Tab');
  await expect(app.editor).toContainText('(teacupo)');
  const lines = await page.locator('.cm-line').allTextContents();
  expect(lines).toEqual(['(defn teacupo [x]', '  (conde [(== x 1)]', '         [fail]))', '(teacupo)']);
});

test('resting on a name explains it', async ({ app, page }) => {
  await Promise.all([page.waitForResponse(/aids/), app.editor.hover()]);
  await app.editor.getByText('conde', { exact: true }).hover();
  await expect(page.locator('.cm-name-card')).toContainText('Each clause is a branch of the search.');
  await app.run('(inc 1)');
  await page.locator('.cm-line').hover({ position: { x: 25, y: 10 } });
  await expect(page.locator('.cm-name-card')).toContainText('inc [x]');
});

test('after an edit, results are out of date and marks keep to their code', async ({ app }) => {
  await app.run(SUM);
  await app.editor.press('ControlOrMeta+Home');
  await app.page.keyboard.insertText(';; a new line\n');
  await expect(app.result(5)).toHaveAccessibleName('Result of line 5, out of date');
  await app.page.keyboard.press('Escape');
  await app.stepUntil('(dec 3)');
  await expect(app.mark).toHaveText(['(dec n)']);
});

test('a click on code goes to the next step that runs it, and still places the caret', async ({ app, page }) => {
  await app.run('(defn f [n]\n  (str :once n))\n[(f 1) (f 2)]');
  const code = app.editor.getByText(':once', { exact: true });
  await code.click();
  await expect(app.sentence).toContainText('":once1"');
  await code.click({ position: { x: 1, y: 5 } });
  await expect(app.sentence).toContainText('":once2"');
  await page.keyboard.type('0 ');
  await expect(app.editor).toContainText('(str 0 :once n)');
});
