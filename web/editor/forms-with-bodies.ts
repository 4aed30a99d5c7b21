const NAMES = new Set(
  `fn lambda λ let let* letfn letrec letrec* let-values loop if if-let if-not if-some when when-let when-not unless
   cond condp case do begin doseq dotimes for binding parameterize try catch finally ns lazy-seq delay match reify
   syntax-rules syntax-case run run* run-db run-db* fresh all conde conda condu condi alli project matche matcha
   matchu fne tabled`.split(/\s+/),
);

/** Whether a list that starts with this name holds a body. Its name is coloured, and its lines are indented by two. */
export function hasBody(name: string): boolean {
  return NAMES.has(name.replace(/^[^/]+\//, '')) || /^(def(?!ault)|with-|extend-)/.test(name);
}
