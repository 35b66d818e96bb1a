Maximize
\ parambb format 1: the comments below restore the exact problem.
 0.33333333333333333 x \ exactly 1/3
   - 2 constant - 3.1428571428571429 \ exactly 22/7
Subject To
\ row mix times 6
 mix: 2 x + 12 constant >= 6
\ row mix_upper caps mix
\ row mix_upper times 6
 mix_upper: 2 x + 12 constant <= 15
 none: 0 x >= 0
 any: x + constant >= -1e+30
Bounds
 constant = 1
General
 x
End
