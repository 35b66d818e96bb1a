\ Title: The village hall
\ Story: A village says yes or no to four works. The annex holds a library or a café, and lights need a stage.
\ Watch: Each cut fixes one choice at 0 or 1. The relaxation's 28 comes down to 23, for the café and the stage.
\ Names: x1 library; x2 café; x3 stage; x4 lights
\ Open: Algorithm_2 preset=textbook
\ Lesson: 7
Maximize
 votes: 8 x1 + 14 x2 + 9 x3 + 7 x4
Subject To
 budget: 7 x1 + 7 x2 + 4 x3 + 2 x4 <= 12
 annex: x1 + x2 <= 1
 needs: - x3 + x4 <= 0
Binary
 x1 x2 x3 x4
End
