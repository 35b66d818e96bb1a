\ Title: The shelf that cannot be filled
\ Story: Boxes 4 wide must fill at least 10 of a shelf 11 long. A spacer can make up 1 at most.
\ Watch: Infeasible, though the relaxation is not. Both cost-gap walks rise for ever, which proves
\   on H what takes the published search 15 rectangles.
\ Names: x1 red boxes; x2 blue boxes; y spacer
\ Open: Algorithm_1 bound=cost-gap
\ Lesson: 18
Minimize
 cost: 3 x1 + 3 x2 + 2 y
Subject To
 filled: 4 x1 + 4 x2 + y >= 10
 length: 4 x1 + 4 x2 <= 11
Bounds
 0 <= x1 <= 3
 0 <= x2 <= 3
 0 <= y <= 1
General
 x1 x2
End
