/** The page's fonts as a style sheet that needs no other file. Only the parts that `text` uses are in it. */
export async function embeddedFontsFor(text: string): Promise<string> {
  const codePoints = [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
  const faces = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter(({ style }) => coversAny(style.getPropertyValue('unicode-range'), codePoints));
  return (await Promise.all(faces.map(embedded))).join('\n');
}

function coversAny(unicodeRange: string, codePoints: readonly number[]): boolean {
  return [...unicodeRange.matchAll(/U\+(\w+)(?:-(\w+))?/gi)].some(([, first, last = first]) =>
    codePoints.some((codePoint) => codePoint >= parseInt(first, 16) && codePoint <= parseInt(last, 16)),
  );
}

async function embedded({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const address = /url\("(?!data:)(.*?)"\)/.exec(cssText)?.[1];
  if (address === undefined) return cssText;
  const response = await fetch(new URL(address, parentStyleSheet?.href ?? document.baseURI));
  return cssText.replace(address, await dataUrlOf(await response.blob()));
}

export function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}
