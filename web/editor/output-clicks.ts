import { bisector, range as offsets } from 'd3';
import type { FormReport } from '../../worker/report';
import { cursor } from '../state/cursor.svelte';
import { runs } from '../state/run.svelte';

/** Where a click fell on a form's printed text, goes to the step that printed it. Tells whether it did fall there. */
export function goToPrinted(form: FormReport, { target, clientX, clientY }: MouseEvent): boolean {
  const text = target instanceof Element ? target.closest('[data-part=output] [data-text]')?.firstChild : null;
  if (!(text instanceof Text) || getSelection()?.isCollapsed === false) return false;
  void runs
    .ask('stepOfOutput', { step: form.firstStep, offset: offsetAt(text, clientX, clientY) })
    .then((step) => cursor.goTo(step ?? form.firstStep));
  return true;
}

/** The first character that does not end before the point. */
function offsetAt(text: Text, x: number, y: number): number {
  const range = document.createRange();
  const endsBefore = (offset: number): boolean => {
    range.setStart(text, offset);
    range.setEnd(text, offset + 1);
    const { top, bottom, right } = range.getBoundingClientRect();
    return bottom < y || (top <= y && right < x);
  };
  return bisector((offset: number, _: null) => (endsBefore(offset) ? -1 : 1)).left(offsets(text.length - 1), null);
}
