import { svgElement } from './elements';
import { dataUrlOf, embeddedFontsFor } from './fonts';
import { Tracing } from './tracing';

/** Sharp on a projector, and in print. */
const PNG_SCALE = 2;
/** XML has no way to write these, not even escaped. */
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** What is in sight of `drawing`, as a file that stands alone. */
export async function svgOf(drawing: HTMLElement, title: string): Promise<Blob> {
  const tracing = new Tracing(drawing);
  const { width, height } = tracing.size;
  const paper = svgElement('rect', { width, height, fill: getComputedStyle(document.body).backgroundColor });
  const frame = { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' };
  const svg = svgElement('svg', frame, svgElement('title', {}, title), paper, ...tracing.trace(drawing));
  const fonts = await embeddedFontsFor(svg.textContent);
  svg.append(svgElement('style', {}, `${fonts}\ntext { font-variant-ligatures: none; }`));
  return new Blob([new XMLSerializer().serializeToString(svg).replace(NOT_IN_XML, '\ufffd')], {
    type: 'image/svg+xml',
  });
}

export async function pngOf(drawing: HTMLElement, title: string): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrlOf(await svgOf(drawing, title));
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
