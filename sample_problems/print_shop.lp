\ Title: The print shop
\ Story: A print shop leases two kinds of press, and sends out what they cannot do. It may lease up
\   to 30 of each, but needs few.
\ Watch: Adaptive subdivision cuts near the relaxation's solution, and needs 5 rectangles. Halving
\   the longest edge needs 23.
\ Names: x1 small presses; x2 large presses; y1 leaflets sent out; y2 posters sent out
\ Open: Algorithm_2 split=adaptive
\ Lesson: 14
Minimize
 cost: 4 x1 + 11 x2 + 5 y1 + 4 y2
Subject To
 leaflets: 3 x1 + 3 x2 + y1 >= 5
 posters: x1 + 3 x2 + y2 >= 8
Bounds
 0 <= x1 <= 30
 0 <= x2 <= 30
General
 x1 x2
End
