Minimize
\ parambb format 1: the comments below restore the exact problem.
 a + 0 b - c + 2 d + 0.1 f
Subject To
Bounds
 a free
 b >= -0.33333333333333333 \ exactly 1/3
 b <= 3.5
 -inf <= c <= -2
 3 <= d <= 1
 f >= 0
 f <= 1e+30 \ exactly 1e+30
General
 a b
End
