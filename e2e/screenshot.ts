// Makes the README's picture from the real page.
import { withPage } from './support/page';

await withPage(async (app) => {
  await app.stepUntil('(a₂ . res₂) unifies with (:cup)');
  await app.section('Bindings on this branch').getByText('now').first().waitFor();
  await app.page.screenshot({ path: 'docs/screenshot.png' });
});
