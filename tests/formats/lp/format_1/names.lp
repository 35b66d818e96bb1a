\  Title: Odd names
\
\
Minimize
\ parambb format 1: the comments below restore the exact problem.
\ variable caf_ is "café"
\ variable x_0_ is "x[0]"
\ variable _End is "End"
\ variable two_words is "two words"
\ row _1_ is "(1)"
\ objective total_cost is "total cost"
\ opening comment is " Title: Odd names\n\n"
 total_cost: caf_ + 2 e1 + 3 x_0_ + 4 _End + 5 two_words + 6 X + 7 x
Subject To
 _1_: caf_ + e1 + x_0_ + _End + two_words + X + x >= 1
 eels: 2 caf_ + 2 e1 + 2 x_0_ + 2 _End + 2 two_words + 2 X + 2 x <= 9
End
