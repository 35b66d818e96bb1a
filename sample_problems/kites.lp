\ Title: Sewing kites
\ Story: A stall sews box kites and delta kites for the most profit, from so much cloth and so many spars.
\ Watch: The textbook's rules go from 37 to 32 in seven rectangles, which close for all three reasons.
\   As published, it takes eleven.
\ Names: x1 box kites; x2 delta kites
\ Open: Algorithm_2 preset=textbook
\ Lesson: 6
Maximize
 profit: 6 x1 + 4 x2
Subject To
 cloth: 2 x1 + 4 x2 <= 19
 spars: 5 x1 + x2 <= 25
General
 x1 x2
End
