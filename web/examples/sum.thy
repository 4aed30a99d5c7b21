(* Three rules are enough to sort any sum. *)
lemma assoc: "(a + b) + c = a + (b + c)" sorry
lemma comm: "a + b = b + a" sorry
lemma left_comm: "b + (a + c) = a + (b + c)" sorry

lemma "(tea + cup) + (pot + jam) =
       pot + ((jam + tea) + cup)"
  by (simp add: assoc comm left_comm)
