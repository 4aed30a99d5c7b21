;; finding: never-ends
;; says: and went on looking for more.
(run 1000000 [items] (membero :tea items)) ; here
