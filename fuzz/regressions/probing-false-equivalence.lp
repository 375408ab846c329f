\ fuzz {"property":"techniques","variation":384282880}
\ "a restart loses the known optimum, with {\"method\":\"dual\"}"
Minimize
 obj: - x1 - x2 - x3 - x4 + 0 x5 - x6 - x7 - x8 + 0 x9 - x10 + 0 x11 + 0 x12 + 0 x13
Subject To
 c1: + x2 + x6 + x9 + x10 - 2 x12 = 0
 c2: + x5 + x7 <= 1
 c3: + x3 + x4 >= 1
 c4: + 9 x2 + 7 x3 + 6 x6 <= 9
 c5: + x1 + x4 + x8 - 2 x13 = 0
 c6: + x1 + x4 + x6 + x7 = 1
 c7: + x1 + x6 <= 1
 c8: + x8 + x11 = 1
 c9: + x1 + x11 >= 1
 c10: + x2 + x5 + x10 = 1
Bounds
 0 <= x1 <= 1
 0 <= x2 <= 1
 0 <= x3 <= 1
 0 <= x4 <= 1
 0 <= x5 <= 1
 0 <= x6 <= 1
 0 <= x7 <= 1
 0 <= x8 <= 1
 0 <= x9 <= 1
 0 <= x10 <= 1
 0 <= x11 <= 1
 0 <= x12 <= 2
 0 <= x13 <= 2
General
 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13
End
