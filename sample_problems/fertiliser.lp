\ Title: Sacks of fertiliser
\ Story: A gardener must cover a lawn's need for nitrogen and potash with whole sacks of two blends.
\ Watch: A covering problem: nothing limits x from above. H is derived from the cost of a first
\   feasible point.
\ Names: x1 sacks of autumn blend; x2 sacks of spring blend
\ Open: Algorithm_2
\ Lesson: 11
Minimize
 cost: 5 x1 + 8 x2
Subject To
 nitrogen: x1 + 4 x2 >= 15
 potash: 4 x1 + x2 >= 10
General
 x1 x2
End
