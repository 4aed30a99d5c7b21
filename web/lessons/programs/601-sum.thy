(* Three rules are enough to sort any sum. *)
lemma assoc: "(a + b) + c = a + (b + c)" sorry
lemma comm: "a + b = b + a" sorry
lemma left_comm: "b + (a + c) = a + (b + c)" sorry

lemma "(tea + cup) + (pot + jam) =
       pot + ((jam + tea) + cup)"
  by (simp add: assoc comm left_comm)

(* lesson: Sorting a sum
group: Rewriting
question: The rule `a + b = b + a` can be used for ever, back and forth. How
  can a simplifier use it and still finish?
guess: Both sides add the same four things. In which order do they stand when
  the proof ends?

stop: rewrites at rewrite of comm
  A rule that only reorders is used only if its result comes earlier in a
  fixed order of terms. For plain names that is the alphabet, so it can never
  be undone.
stop: rewrites at rewrite of assoc
  `assoc` moves brackets to the right, until the sum is a plain chain.
stop: rewrites at rewrite of left_comm
  `comm` can only swap the last two of a chain. `left_comm` swaps two
  neighbours anywhere else. Together they are a bubble sort.
stop: rewrites at end
  Both sides are sorted, and so they are the same term.

answer: Alphabetical: `cup + (jam + (pot + tea))`. To prove two sums equal,
  sort both.
gives: proved

try: Do without `left_comm`.
replace: assoc comm left_comm)
with: assoc comm)
answer: The goal is as true as before, but the sort gets stuck, with the two
  sides in different orders.
gives: cup + (tea + (jam + pot)) = pot + (jam + (cup + tea))
*)
