import { expect, test } from './support/app';

const LOOKING = { timeout: 60_000 };

const ENDLESS = `(defn joino [front back whole]
  (conde
    [(== front ()) (== back whole)]
    [(fresh [head tail more]
       (conso head tail front)
       (joino tail back more) ; the rest
       (conso head more whole))]))

(run* [x y] (joino x y [1 2]))`;

test('an endless query leads to a finding, whose fix makes it end', async ({ app }) => {
  test.slow();
  await app.run(ENDLESS);
  await expect(app.result(9, 'stop')).toContainText('did not end');
  await app.result(9).getByRole('button', { name: 'See a fix' }).click(LOOKING);

  const finding = app.view.getByRole('article', { name: 'joino keeps calling itself' });
  await expect(app.tab('Profile')).toHaveAccessibleName('Profile 1 finding');
  await expect(finding).toContainText('It ends, with every answer that was found before.');
  await app.expectAccessible();
  await finding.getByRole('button', { name: 'Go there' }).click();
  await expect(app.mark).toHaveText(['(joino tail back more)']);

  await finding.getByRole('button', { name: 'Compare' }).click();
  await expect(app.view).toContainText('With the fix', LOOKING);
  await app.showView('Profile');
  await app.button('Apply').click();
  await expect(app.result(9, 'value')).toHaveText('([() [1 2]] [(1) (2)] [(1 2) ()])', LOOKING);
  await expect(app.editor).toContainText('(joino tail back more))])) ; the rest');
  await expect(app.view).toContainText('No findings for this form.', LOOKING);
});

test('the figures of the profile lead to their steps', async ({ app, page }) => {
  await app.run('(run* [a b]\n  (membero a [1 2 3])\n  (membero b [1 2])\n  (== a b))');
  await app.showView('Profile');
  await app.section('Goal by goal').getByRole('button', { name: '6 in → 2 out' }).click();
  await expect(app.mark).toHaveText(['(== a b)']);
  await app.view.getByRole('button', { name: 'entered' }).click();
  await expect(app.view.getByRole('row').nth(1)).toContainText('membero');
  await expect(page.locator('.cm-heat')).toHaveCount(4);
});

test('an answer leads to the unification that bound it, and a missing one to where it was lost', async ({ app }) => {
  await app.run(
    '(run* [q]\n  (fresh [drink]\n    (== q [drink])\n    (conde [(== drink :tea)] [(== drink :milk) (== 1 2)])))',
  );
  await app.showView('Why');
  await app.button(':tea').click();
  await expect(app.mark).toHaveText(['(== drink :tea)']);
  await app.view.getByRole('textbox', { name: 'The answer that you expected' }).fill('[:milk]');
  await app.button('Ask').click();
  await expect(app.view.getByRole('region', { name: 'Why not this one?' })).toContainText('(== 1 2) on line 4');
  await app.expectAccessible();
});
