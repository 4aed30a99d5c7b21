/** Each with the ending of a file's name that implies it. The first that fits wins. */
export const FORMATS = {
  snapshot: '.unfoldo',
  html: '.html',
  speedscope: '.speedscope.json',
  'chrome-trace': '.json',
} as const;

export type Format = keyof typeof FORMATS;

export const FORMAT_IDS = Object.keys(FORMATS) as Format[];

export function formatImpliedBy(fileName: string): Format | undefined {
  return FORMAT_IDS.find((format) => `.${fileName.toLowerCase()}`.endsWith(FORMATS[format]));
}

/** Whether a file of this format opens in Unfoldo, with its findings and profile. */
export function holdsRun(format: Format): boolean {
  return format === 'snapshot' || format === 'html';
}
