import { linkHorizontal, scaleBand } from 'd3';
import type { Turn, TurnsModel } from '../../../engine/insight/streams/model';
import type { Box } from '../../ui/camera';
import { CHARACTER_PX } from '../../ui/tree-layout';

export const LANE_PX = 40;
const BAR_HEIGHT_PX = 22;
const WIDEST_SLOT_PX = 76;
const LEAST_LABEL_PX = 96;
const LABEL_GAP_PX = 16;

export interface TurnBar {
  readonly turn: Turn;
  readonly box: Box;
  /** The path from the turn before. */
  readonly link?: string;
  /** As much of the answer as fits before the next one. */
  readonly caption?: string;
}

const curve = linkHorizontal();

export function labelWidthOf(lanes: TurnsModel['lanes']): number {
  return Math.max(LEAST_LABEL_PX, ...lanes.map(({ label }) => label.length * CHARACTER_PX)) + LABEL_GAP_PX;
}

/** Gives every turn a slot of the same width, since it is their order that matters and not their length. */
export function layoutTurns(turns: readonly Turn[], slots: number, leftPx: number, rightPx: number): TurnBar[] {
  const slotToPx = scaleBand(
    Array.from({ length: slots }, (_, slot) => slot),
    [leftPx, Math.min(rightPx, leftPx + slots * WIDEST_SLOT_PX)],
  ).paddingInner(0.22);
  const boxes = turns.map(({ lane }, slot) => ({
    x: slotToPx(slot) ?? 0,
    y: lane * LANE_PX + (LANE_PX - BAR_HEIGHT_PX) / 2,
    width: slotToPx.bandwidth(),
    height: BAR_HEIGHT_PX,
  }));
  const answerSlots = turns.flatMap(({ answer }, slot) => (answer ? [slot] : []));
  const roomAround = (slot: number): number => {
    const distances = answerSlots
      .filter((other) => other !== slot)
      .map((other) => Math.abs(other - slot) * slotToPx.step());
    const centre = boxes[slot].x + boxes[slot].width / 2;
    return Math.min(2 * (centre - leftPx + LABEL_GAP_PX), 2 * (rightPx - centre + LABEL_GAP_PX / 2), ...distances);
  };
  return turns.map((turn, slot) => {
    const [before, box] = [boxes[slot - 1], boxes[slot]];
    const middle = ({ y, height }: Box): number => y + height / 2;
    const link = before && curve({ source: [before.x + before.width, middle(before)], target: [box.x, middle(box)] });
    return { turn, box, link: link ?? undefined, caption: turn.answer && fitted(turn.answer.text, roomAround(slot)) };
  });
}

function fitted(text: string, roomPx: number): string {
  const length = Math.floor((roomPx - 2) / CHARACTER_PX);
  if (text.length <= length) return text;
  return length < 5 ? '' : `${text.slice(0, length - 1)}…`;
}
