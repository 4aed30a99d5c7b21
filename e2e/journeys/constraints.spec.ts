import { expect, test } from './support/app';

test('SEND + MORE = MONEY: domains shrink, and say what removed each value', async ({ app }) => {
  await app.openExample('SEND + MORE = MONEY');
  await app.page.keyboard.press('Escape');
  await app.page.keyboard.press('Home');
  const bars = app.view.getByRole('group', { name: 'Possible values' });

  await app.stepUntil('removes 0 from s');
  await expect(app.mark).toHaveText(['(fd/!= s 0)']);
  await expect(app.section('Constraints')).toContainText(/\(fd\/distinct \[s e n d m o r y\]\)\s*waits on 8 variables/);
  await bars.getByRole('button', { name: 's 1..9' }).click();
  await expect(bars).toContainText('0 removed by (fd/!= s 0)');
  await app.expectAccessible();

  await app.step('f');
  await expect(app.sentence).toContainText('cannot hold');
  await expect(app.section('Constraints')).toContainText('✕ broken, woken by');
  await expect(app.view.getByText('try each s')).toBeAttached();

  await app.step('a');
  await expect(app.sentence).toContainText('[9 5 6 7 1 0 8 2]');
  await expect(bars.getByRole('button', { name: 'y 2', exact: true })).toBeVisible();
  await expect(app.section('Constraints')).toBeHidden();
});

test('conjo with too little known stays in the store, and the answer says so', async ({ app }) => {
  await app.run('(run* [front last] (conjo front last [:a :b]))');
  await app.page.keyboard.press('Home');
  await app.stepUntil('cannot be decided yet');
  await expect(app.section('Constraints')).toContainText(/\(conjo front last \[:a :b\]\)\s*waits on front, last/);

  await app.step('a');
  await expect(app.section('What :- means')).toContainText('adding _1 to a collection must give [:a :b]');
});

const SITE = `(pldb/db-rel page name)
(pldb/db-rel link ^:index from to)
(def site (pldb/db [page :home] [link :home :home] [link :home :lost]))
`;

test('nafc waits for its arguments, and then runs a search of its own', async ({ app }) => {
  await app.run(`${SITE}(run-db* site [to] (nafc page to) (link :home to))`);
  await app.page.keyboard.press('Home');
  await app.stepUntil('Argument 1 is known and has an index');
  await expect(app.section('Constraints')).toContainText(/\(nafc page to\)\s*waits on to/);
  await expect(app.section('Facts')).toContainText('The index on argument 1 leaves 2 of 2 facts');

  await app.stepUntil('a search of its own for (page :lost)');
  await expect(app.section('Constraints')).toContainText('searching, woken by to');
  await app.stepUntil('That search found nothing');
  await expect(app.result(4, 'value')).toContainText('(:lost)');
});

test('nafc on a variable that never gets a value is never tested', async ({ app }) => {
  await app.run(`${SITE}(run-db* site [from to] (nafc link from to) (page to))`);
  await app.page.keyboard.press('Home');
  await app.step('a');
  await expect(app.section('Constraints')).toContainText(/\(nafc link from :home\)\s*waits on from/);
  await expect(app.section('What :- means')).toContainText('(link _0 :home) must have no answer');
});
