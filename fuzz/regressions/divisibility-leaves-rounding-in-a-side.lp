\ fuzz {"property":"search","unit":0.1,"variation":1240799587,"awkward":true}
\ "divisibility loses the known optimum, with {}"
Minimize
 obj: - 2.6 x1 - 0.9 x2 - 0.9 x3
Subject To
 c1: + 0.0007 x1 + 0.0002 x2 = 0.0009
 c2: + 0.0001 x3 = 0.0005
Bounds
 0 <= x1 <= 1
 0 <= x2 <= 1
 0 <= x3 <= 5
General
 x1 x2 x3
End
