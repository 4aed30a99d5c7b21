import { select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import type { Attachment } from 'svelte/attachments';
import type { Step } from '../../../engine/trace/events';
import type { StepRange } from '../../../engine/trace/step-range';
import { lengthOf } from '../../timeline/window';

/** A press that moves less than this is a click, not a pan. */
const CLICK_SLACK_PX = 4;

/** Lets the wheel, pinching and dragging move a window of steps. Each gesture starts from the window as it then is. */
export function steering(read: () => StepRange, show: (centre: Step, length: number) => void): Attachment<HTMLElement> {
  return (element) => {
    let start = { window: { first: 0, last: 0 }, transform: zoomIdentity };
    const behaviour = zoom<HTMLElement, unknown>()
      .clickDistance(CLICK_SLACK_PX)
      .on('start', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => (start = { window: read(), transform }))
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        const width = element.clientWidth;
        const middle = start.transform.applyX(transform.invertX(width / 2)) / width;
        const length = lengthOf(start.window);
        show(start.window.first + middle * length - 0.5, (length * start.transform.k) / transform.k);
      });
    select(element).call(behaviour).on('dblclick.zoom', null);
    return () => void select(element).on('.zoom', null);
  };
}
