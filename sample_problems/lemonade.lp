\ Title: Endless lemonade
\ Story: A stall rents coolers for at least five crates of lemonade. Its model forgets to limit the
\   sales.
\ Watch: Unbounded. μ1 is −∞ from the start, but the search must still find one integer point to
\   prove it.
\ Names: x1 small coolers; x2 large coolers; y lemonade sold
\ Open: Algorithm_2
\ Lesson: 19
Maximize
 profit: -5 x1 - 8 x2 + 2 y
Subject To
 crates: 2 x1 + 4 x2 >= 5
Bounds
 0 <= x1 <= 3
 0 <= x2 <= 3
General
 x1 x2
End
