\ fuzz {"property":"integerConflicts","variation":720035403}
\ "hang: no answer within 10 s"
Maximize
 obj: - 4 x1 + 2 x2 + 0 x3 - 3 x4
Subject To
 c1: - x1 - x2 + 3 x4 = 2.5
 c2: + x2 + x3 + x4 = 5
Bounds
 1 <= x1 <= 3
 0 <= x2 <= 1
 0 <= x3 <= 3
 x4 >= 1.5
General
 x1 x2 x3
End
