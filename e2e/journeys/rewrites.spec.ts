import { expect, test } from './support/app';

test('a sum is sorted rule by rule, and a goal that sticks shows where its sides differ', async ({ app }) => {
  const equation = (name: string) => app.view.getByRole('group', { name });
  await app.openExample('Sorting a sum');
  await app.stepUntil('comm turns tea + cup into cup + tea');
  await expect(app.mark).toHaveText(['a + b = b + a']);
  await expect(equation('Before').locator('mark')).toHaveText('tea + cup');
  await expect(equation('After').locator('mark')).toHaveText('cup + tea');
  await expect(app.section('What its variables matched').locator('.code')).toHaveText(['a = tea', 'b = cup']);
  await app.expectAccessible();

  await app.button('Show refused steps').click();
  await app.stepUntil('comm would turn cup + tea into tea + cup, but that is no smaller');
  await app.step('a');
  await expect(equation('Proved')).toContainText(
    /cup \+ \(jam \+ \(pot \+ tea\)\) =\s*cup \+ \(jam \+ \(pot \+ tea\)\)/,
  );

  await app.run('lemma "a + (f x + b) = b + (a + f y)" apply (simp add: ac_simps) oops');
  await app.step('f');
  await expect(app.section('Where the sides differ')).toContainText('x = y');
});
