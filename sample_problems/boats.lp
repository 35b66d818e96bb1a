\ Title: Boats for the outing
\ Story: A club hires boats with two or four seats for 19 people. Anyone left over takes the ferry.
\ Watch: Boats cost a multiple of 4, so the cost-gap bound rises from 38 to 39 on H. It needs 5
\   rectangles where the published bound needs 29.
\ Names: x1 two-seaters; x2 four-seaters; y ferry tickets
\ Open: Algorithm_2 bound=cost-gap
\ Lesson: 15
Minimize
 cost: 4 x1 + 8 x2 + 3 y
Subject To
 seats: 2 x1 + 4 x2 + y >= 19
Bounds
 0 <= x1 <= 7
 0 <= x2 <= 7
General
 x1 x2
End
