;; finding: no-answers
;; says: as far as (likes who :coffee)
(require '[clojure.core.logic :refer [run* membero]] '[clojure.core.logic.pldb :as pldb])
(pldb/db-rel likes who what)

(pldb/with-db (pldb/db [likes :ann :tea])
  (run* [who]
    (membero who [:ann :bob])
    (likes who :coffee))) ; here
