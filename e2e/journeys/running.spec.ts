import { expect, test } from './support/app';

const ENDLESS_QUERY = `(defn nevero [] (fresh [] (nevero)))
(run* [q] (conde [(== q :tea)] [(== q :cup)] [(nevero)]))`;

test('a first visit shows appendo, already run backwards', async ({ app }) => {
  await expect(app.button('Program: Running appendo backwards')).toBeVisible();
  await expect(app.button('Language: Clojure · core.logic')).toBeVisible();
  await expect(app.result(11, 'value')).toHaveText('([() (:tea :cup)] [(:tea) (:cup)] [(:tea :cup) ()])');
  await expect(app.tab('Search')).toHaveAttribute('aria-selected', 'true');
  await expect(app.position).toHaveText(/^step 1 of \d+$/);
});

test('each form has its output and value under it, and a click on them opens it', async ({ app }) => {
  await app.run('(defn twice [x] (* 2 x))\n(do (println "one") (println "two") (twice 4))\n(run* [q] (== q 1))');
  await expect(app.result(1, 'value')).toHaveText("#'user/twice");
  await expect(app.result(2, 'output')).toContainText('one\ntwo');
  await expect(app.result(2, 'value')).toHaveText('8');
  await expect(app.result(3)).toHaveAttribute('aria-current', 'true');

  await app.result(2, 'value').click();
  await expect(app.result(2)).toHaveAttribute('aria-current', 'true');
  await expect(app.tab('Calls')).toHaveAttribute('aria-selected', 'true');
});

test('a run opens the form at the caret, unless that only defines something', async ({ app }) => {
  await app.run('(def a 1)\n(+ a 1)\n(+ a 2)');
  await app.editor.press('ControlOrMeta+Home');
  await app.editor.press('ControlOrMeta+Enter');
  await app.finishRun();
  await expect(app.result(3)).toHaveAttribute('aria-current', 'true');
  await app.editor.press('ArrowDown');
  await app.button('Run').click();
  await expect(app.result(2)).toHaveAttribute('aria-current', 'true');
});

test('a view with nothing to show says why, and offers a lesson', async ({ app }) => {
  await app.run('(+ 1 2)');
  await app.showView('Search');
  await expect(app.view).toContainText('Nothing to show for the form on line 1');
  await app.view.getByRole('button', { name: 'See a lesson' }).click();
  await expect(app.editor).toContainText('appendo');
});

test('an endless query keeps its answers, and can be run further', async ({ app }) => {
  test.slow();
  await app.run(ENDLESS_QUERY);
  await expect(app.result(2, 'value')).toHaveText('(:tea :cup …');
  await expect(app.result(2, 'stop')).toContainText('2,000,000 steps');
  await app.button('Run further').click();
  await app.finishRun();
  await expect(app.result(2, 'stop')).toContainText('8,000,000 steps');
  await app.step('a', 'a');
  await expect(app.sentence).toContainText(':cup');
});

test('a long run shows its progress, and Stop keeps the trace so far', async ({ app }) => {
  await app.write(`(+ 1 2)\n${'(loop [n 0] (recur (inc n)))\n'.repeat(300)}`);
  await app.button('Run').click();
  await expect(app.page.getByRole('banner')).toContainText(/form \d+, [\d,]+ steps/);
  await app.button('Stop').click();
  await app.finishRun();
  await app.step('End');
  await expect(app.sentence).toContainText(/You stopped it after|did not end within/);
  await app.editor.press('ControlOrMeta+Home');
  await expect(app.result(1, 'value')).toHaveText('3');
});

test('going to a step that the recorder had no room for records it', async ({ app }) => {
  test.slow();
  await app.run('(loop [n 0] (recur (inc n)))\n'.repeat(6));
  await expect(app.timeline).toContainText('not recorded');
  const { width } = (await app.timeline.boundingBox())!;
  await app.timeline.click({ position: { x: width * 0.6, y: 10 } });
  await expect(app.view).toContainText('This step was not recorded');
  await expect(app.sentence).toContainText(/\b(599|600)\d{3}\b/, { timeout: 120_000 });
  await expect(app.section('Locals')).toContainText(/(599|600)\d{3}/);
  await app.step('ArrowLeft', 'ArrowRight');
});

test('when the worker dies, the page says so and the next run has another', async ({ app }) => {
  await app.page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error('out of luck'))));
  await expect(app.notice).toContainText('The engine died');
  await app.run('(+ 1 2)');
  await expect(app.result(1, 'value')).toHaveText('3');
  await expect(app.notice).toBeEmpty();
});
