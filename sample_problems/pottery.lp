\ Title: The pottery
\ Story: A potter makes vases, bowls and jugs for one firing, and sells the clay that is left.
\ Watch: With three integer variables the rectangles are boxes. The search cuts along all three axes
\   to reach 39.
\ Names: x1 vases; x2 bowls; x3 jugs; y clay sold
\ Open: Algorithm_2
\ Lesson: 12
Maximize
 income: 6 x1 + 9 x2 + 7 x3 + y
Subject To
 clay: 4 x1 + 2 x2 + x3 + y <= 11
 kiln: 2 x1 + 4 x2 + 3 x3 <= 16
Bounds
 0 <= x1 <= 3
 0 <= x2 <= 3
 0 <= x3 <= 3
General
 x1 x2 x3
End
