\ Title: Bouquets
\ Story: A florist ties two kinds of bouquet from 14 roses and 20 tulips. Each earns 4.
\ Watch: The relaxation promises 136/5, but earnings come in fours. No t earns 28, which is Start
\   b), so at most 24 can be earned.
\ Names: x1 rose bouquets; x2 tulip bouquets
\ Open: Algorithm_1 bound=cost-gap
\ Lesson: 16
Maximize
 earnings: 4 x1 + 4 x2
Subject To
 roses: 3 x1 + x2 <= 14
 tulips: 2 x1 + 4 x2 <= 20
General
 x1 x2
End
