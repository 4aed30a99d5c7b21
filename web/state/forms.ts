import type { FormResult } from '../../engine/trace/form-result';

const SET_UP = /^[([]\s*(def|ns\s|require\s|use\s|import\s|load\s|declare\s|in-ns\s)/;

/** Whether a form only sets the stage, as a definition does, and went well. */
export function isSetUp(form: FormResult, source: string): boolean {
  const { place, out, error, stopped, notes } = form;
  const didNothing = form.value === null && form.lastStep === form.firstStep + 1;
  const wentQuietly = out === '' && error === undefined && stopped === undefined && notes.length === 0;
  return wentQuietly && (didNothing || SET_UP.test(source.slice(place.from, place.to)));
}

export function formAround<Form extends FormResult>(forms: readonly Form[], offset: number): Form | undefined {
  return forms.find(({ place }) => place.from <= offset && offset <= place.to);
}

/**
 * The form that a run opens on. The first error explains those after it, so it comes before all but a form
 * that the user is at and that went well.
 */
export function formToOpen<Form extends FormResult>(
  forms: readonly Form[],
  source: string,
  candidates: readonly (Form | undefined)[],
): Form | undefined {
  const chosen = candidates.find((form) => form !== undefined && !isSetUp(form, source));
  if (chosen !== undefined && chosen.error === undefined) return chosen;
  return forms.find(({ error }) => error) ?? forms.findLast((form) => !isSetUp(form, source)) ?? forms.at(-1);
}

/** Whether two texts have at least half of their words in common, so that one has not simply replaced the other. */
export function isEditOf(source: string, earlier: string): boolean {
  const [now, before] = [source, earlier].map((text) => new Set(text.match(/[^\s()[\]{}]+/g)));
  const shared = [...now].filter((word) => before.has(word)).length;
  return shared > 0 && 2 * shared >= Math.max(now.size, before.size);
}
