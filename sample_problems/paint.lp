\ Title: Tins of paint
\ Story: A decorator buys two kinds of tin for the walls and the ceiling, and tops up from the
\   mixing machine.
\ Watch: Remark 4: the walks of the cost-gap bound pass integer points. Keeping them cuts the search
\   from 13 rectangles to 3.
\ Names: x1 matt tins; x2 silk tins; y1 top-up for walls; y2 top-up for ceiling
\ Open: Algorithm_2 bound=cost-gap harvest=1
\ Lesson: 17
Minimize
 cost: 3 x1 + 4 x2 + 2 y1 + 3 y2
Subject To
 walls: 3 x1 + 2 x2 + y1 >= 13
 ceiling: 4 x1 + 4 x2 + y2 >= 14
Bounds
 0 <= x1 <= 6
 0 <= x2 <= 6
General
 x1 x2
End
