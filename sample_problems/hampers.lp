\ Title: Hampers
\ Story: A café buys small and large hampers of bread and cheese. It makes up any shortfall at the
\   market.
\ Watch: As published, Algorithm 1 stops at once, at μ = 68/3. Then trace all five breakpoints of
\   μ1, which it never needed.
\ Names: x1 small hampers; x2 large hampers; y1 market bread; y2 market cheese
\ Open: Algorithm_1 rest=1
\ Lesson: 2
Minimize
 cost: 3 x1 + 6 x2 + 2 y1 + y2
Subject To
 bread: x1 + 3 x2 + y1 >= 11
 cheese: 3 x1 + 3 x2 + y2 >= 11
Bounds
 0 <= x1 <= 3
 0 <= x2 <= 3
General
 x1 x2
End
