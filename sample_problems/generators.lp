\ Title: Festival generators
\ Story: A festival hires two sizes of generator. What they cannot supply, by day or by night, comes
\   from the grid.
\ Watch: From λ = 3 the walk goes Left past three breakpoints. It ends at λ = 1, as a climb from the
\   other side does.
\ Names: x1 large generators; x2 small generators; y1 grid by day; y2 grid by night
\ Open: Algorithm_1 start=3
\ Lesson: 4
Minimize
 cost: 7 x1 + 4 x2 + 4 y1 + 2 y2
Subject To
 day: 2 x1 + 2 x2 + y1 >= 7
 night: 3 x1 + x2 + y2 >= 8
Bounds
 0 <= x1 <= 3
 0 <= x2 <= 3
General
 x1 x2
End
