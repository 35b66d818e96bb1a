\ Title: Stools and tables
\ Story: A joiner makes stools and tables for the most profit, with only so much wood and time.
\ Watch: A pure integer max problem. Rounding the relaxation's (11/5, 13/5) down earns 28, but the
\   optimum is 32, at (1, 3).
\ Names: x1 stools; x2 tables
\ Open: Algorithm_2
\ Lesson: 8
Maximize
 profit: 5 x1 + 9 x2
Subject To
 time: 4 x1 + 2 x2 <= 14
 wood: x1 + 3 x2 <= 10
General
 x1 x2
End
