\ Title: Crates of fruit
\ Story: A juice bar orders whole crates of mixed fruit, and buys the rest loose.
\ Watch: One integer variable. From the Tien–Muu bound, 0, the walk climbs Right past two
\   breakpoints to 59/3.
\ Names: x crates; y1 loose apples; y2 loose pears; y3 loose plums
\ Open: Algorithm_1 start=0
\ Lesson: 3
Minimize
 cost: 5 x + 2 y1 + y2 + 3 y3
Subject To
 apples: 3 x + y1 >= 8
 pears: x + y2 >= 5
 plums: x + y3 >= 4
Bounds
 0 <= x <= 7
General
 x
End
