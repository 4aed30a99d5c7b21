const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export type Box = Readonly<Record<'x' | 'y' | 'width' | 'height', number>>;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Text goes in as text nodes, so that nothing a user wrote can become markup. */
export function svgElement(tag: string, attributes: Attributes = {}, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, typeof value === 'number' ? rounded(value) : value);
  }
  element.append(...children);
  return element;
}

function rounded(pixels: number): string {
  return String(Math.round(pixels * 100) / 100);
}

let swatch: OffscreenCanvasRenderingContext2D | null | undefined;

/** Drawing programs know `rgb()`, but not the newer notations that a mixed colour comes in. */
export function plainColour(colour: string): string {
  if (!/^(?:color|oklab|oklch|lab|lch)\(/.test(colour)) return colour;
  swatch ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (swatch === null) return colour;
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = colour;
  swatch.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = swatch.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${rounded(alpha / 255)})`;
}
