;; finding: never-ends
;; says: It has given 3 items
(take 4 (distinct (cycle [1 2 3]))) ; here
