\ Title: Laying a pipeline
\ Story: Pipes of 10 m and 12 m must span 239 m. A piece made to measure is dear, and trimming costs
\   a little.
\ Watch: Both pipes cost the same a metre, so the bound stays at 717 all along one line. It takes
\   141 rectangles to prove the optimum, 721.
\ Names: x1 10 m pipes; x2 12 m pipes; y1 metres made to measure; y2 metres trimmed
\ Open: Algorithm_2
\ Lesson: 20
Minimize
 cost: 30 x1 + 36 x2 + 8 y1 + y2
Subject To
 span: 10 x1 + 12 x2 + y1 - y2 = 239
Bounds
 0 <= x1 <= 24
 0 <= x2 <= 24
General
 x1 x2
End
