/** A hint for an error that ordinary Clojure code raised because it was given a logic variable or a pair. */
export function hintOnLogicValue(message: string): string | undefined {
  if (/\bLVar\b/.test(message)) {
    return 'Ordinary Clojure code sees a logic variable itself, not its value. Wrap the goal in (project [x] …), after the goals that bind x.';
  }
  return /\bLCons\b/.test(message)
    ? 'A pair, such as (1 . x), is no sequence to ordinary Clojure code. Project it once its tail is bound.'
    : undefined;
}
