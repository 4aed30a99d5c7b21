/** Arcs do not scale number by number. */
const PATH_COMMAND = /([MLHVCSQTZ])([^MLHVCSQTZ]*)/gi;
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;

/**
 * Many programs know no `vector-effect`, and would stretch a thin stroke with its drawing. So the copy of such a line
 * or path gets its points in pixels, and a transform that undoes the stretch.
 */
export function unstretch(copy: SVGElement, source: SVGGraphicsElement): void {
  const { a: scaleX = 0, d: scaleY = 0 } = source.getCTM() ?? {};
  const path = copy.getAttribute('d');
  const canScale = copy.localName === 'line' || (path !== null && !/a/i.test(path));
  if (!canScale || scaleX === 0 || scaleY === 0) return;

  if (path !== null) copy.setAttribute('d', scaledPath(path, scaleX, scaleY));
  if (source instanceof SVGLineElement) {
    for (const end of ['x1', 'y1', 'x2', 'y2'] as const) {
      copy.setAttribute(end, `${source[end].baseVal.value * (end.startsWith('x') ? scaleX : scaleY)}`);
    }
  }
  copy.setAttribute('transform', `${copy.getAttribute('transform') ?? ''} scale(${1 / scaleX} ${1 / scaleY})`);
  copy.removeAttribute('vector-effect');
}

function scaledPath(path: string, scaleX: number, scaleY: number): string {
  return path.replace(PATH_COMMAND, (_, command: string, numbers: string) => {
    const isY = (index: number): boolean => /v/i.test(command) || (!/h/i.test(command) && index % 2 === 1);
    return (
      command +
      (numbers.match(NUMBER) ?? []).map((text, index) => Number(text) * (isY(index) ? scaleY : scaleX)).join(' ')
    );
  });
}
