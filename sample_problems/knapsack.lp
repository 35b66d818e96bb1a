\ Title: Packing a knapsack
\ Story: A hiker can carry 12 kg, and takes or leaves each of five things.
\ Watch: The relaxation packs the whole tent. The best knapsack, worth 23, leaves it at home.
\ Names: x1 tent; x2 stove; x3 sleeping bag; x4 camera; x5 book
\ Open: Algorithm_2
\ Lesson: 9
Maximize
 worth: 11 x1 + 9 x2 + 10 x3 + 4 x4 + x5
Subject To
 weight: 6 x1 + 5 x2 + 4 x3 + 3 x4 + 2 x5 <= 12
Binary
 x1 x2 x3 x4 x5
End
