\ Title: Lighting the ovens
\ Story: A bakery pays a fixed charge for each oven that it lights, and then so much a tray. It must
\   bake 14 trays.
\ Watch: The relaxation pays for 7/5 of a large oven and no small one. The optimum, 71, lights one
\   of each.
\ Names: x1 large ovens; x2 small ovens; y1 trays in large ovens; y2 trays in small ovens
\ Open: Algorithm_2
\ Lesson: 10
Minimize
 cost: 15 x1 + 10 x2 + 3 y1 + 4 y2
Subject To
 orders: y1 + y2 >= 14
 large: y1 - 10 x1 <= 0
 small: y2 - 8 x2 <= 0
Bounds
 0 <= x1 <= 3
 0 <= x2 <= 3
General
 x1 x2
End
