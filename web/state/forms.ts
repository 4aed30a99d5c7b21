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
