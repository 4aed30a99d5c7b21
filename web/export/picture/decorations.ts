import { plainColour, svgElement, type Box } from './elements';

const TRANSPARENT = 'rgba(0, 0, 0, 0)';
const DASHES: Partial<Record<string, string>> = { dashed: '4 3', dotted: '1 2' };
const SIDES = ['top', 'right', 'bottom', 'left'] as const;
/** A shadow with no offset and no blur, which is how the page draws an outline that takes no room. */
const RING = /([a-z]+\([^)]*\)) 0px 0px 0px ([\d.]+)px( inset)?/g;
/** Two colours with a sharp edge between them, which is how the page shows how far something has come. */
const TWO_TONES = /^linear-gradient\(to right, ([a-z]+\([^)]*\)) (-?[\d.]+)(%|px), ([a-z]+\([^)]*\))/;

type Stroke = Readonly<Record<string, string | number | undefined>>;

/** The background, borders and outlines of one box, from back to front. */
export function decorationsOf(box: Box, style: CSSStyleDeclaration): SVGElement[] {
  const rx = Math.min(parseFloat(style.borderTopLeftRadius), box.height / 2) || undefined;
  const filled = (colour: string, width = box.width): SVGElement[] =>
    colour === TRANSPARENT || width <= 0 ? [] : [svgElement('rect', { ...box, width, rx, fill: plainColour(colour) })];
  const framed = (stroke: Stroke, inset: number): SVGElement =>
    svgElement('rect', { ...shrunk(box, inset), rx, fill: 'none', ...stroke });

  const [, left = TRANSPARENT, edge = '0', unit, right = TRANSPARENT] = TWO_TONES.exec(style.backgroundImage) ?? [];
  const leftWidth = Math.min(box.width, Number(edge) * (unit === '%' ? box.width / 100 : 1));
  const strokes = SIDES.map((side) => strokeOf(style, side));
  const [top] = strokes;
  const borders =
    top && strokes.every((stroke) => stroke?.stroke === top.stroke)
      ? [framed(top, Number(top['stroke-width']) / 2)]
      : SIDES.flatMap((side, at) => (strokes[at] ? svgElement('line', { ...edgeOf(box, side), ...strokes[at] }) : []));
  const rings = [...style.boxShadow.matchAll(RING)].map(([, colour, width, isInset]) =>
    framed({ stroke: plainColour(colour), 'stroke-width': width }, Number(width) / (isInset ? 2 : -2)),
  );
  return [
    ...filled(style.backgroundColor),
    ...filled(right),
    ...filled(left, leftWidth),
    ...borders,
    ...rings.reverse(),
  ];
}

function strokeOf(style: CSSStyleDeclaration, side: string): Stroke | undefined {
  const [width, colour, kind] = ['width', 'color', 'style'].map((part) =>
    style.getPropertyValue(`border-${side}-${part}`),
  );
  if (!(parseFloat(width) > 0) || colour === TRANSPARENT) return undefined;
  return { stroke: plainColour(colour), 'stroke-width': parseFloat(width), 'stroke-dasharray': DASHES[kind] };
}

function shrunk({ x, y, width, height }: Box, by: number): Box {
  return { x: x + by, y: y + by, width: Math.max(0, width - 2 * by), height: Math.max(0, height - 2 * by) };
}

function edgeOf({ x, y, width, height }: Box, side: (typeof SIDES)[number]): Record<string, number> {
  return {
    x1: side === 'right' ? x + width : x,
    y1: side === 'bottom' ? y + height : y,
    x2: side === 'left' ? x : x + width,
    y2: side === 'top' ? y : y + height,
  };
}
