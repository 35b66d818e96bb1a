\ Title: Twin shifts
\ Story: Early and late shifts cost the same, and overtime fills in. Three demands meet at one
\   corner.
\ Watch: Ties and degeneracy. At λ = 3/4 a pivot changes the basis but makes no breakpoint, and two
\   different plans cost 12.
\ Names: x1 early shifts; x2 late shifts; y1 morning overtime; y2 evening overtime; y3 midday overtime
\ Open: Algorithm_1 rest=1
\ Lesson: 13
Minimize
 cost: 4 x1 + 4 x2 + 2 y1 + 2 y2 + y3
Subject To
 morning: 2 x1 + x2 + y1 >= 4
 evening: x1 + 2 x2 + y2 >= 4
 midday: 3 x1 + 3 x2 + y3 >= 8
Bounds
 0 <= x1 <= 3
 0 <= x2 <= 3
General
 x1 x2
End
