\ Title: Hiring tutors
\ Story: Each tutor gives four hours in each of three subjects. Any hours left over are paid one by
\   one.
\ Watch: Tutors cost 10 or 20, never the relaxation's 15. A walk to each side of that gap lifts the
\   bound from 16 to the optimum, 20.
\ Names: x tutors; y1 extra algebra; y2 extra physics; y3 extra French
\ Open: Algorithm_1 bound=cost-gap
\ Lesson: 5
Minimize
 cost: 10 x + 2 y1 + 4 y2 + y3
Subject To
 algebra: 4 x + y1 >= 6
 physics: 4 x + y2 >= 5
 french: 4 x + y3 >= 7
Bounds
 0 <= x <= 4
General
 x
End
