\ fuzz {"property":"search","unit":1e-10,"delicate":true,"variation":1749219349,"awkward":true}
\ "the search gives a bound of -0.0000012972199999999998 where the known optimum has -0.0000012977649995454997, with {\"method\":\"primal\",\"presolve\":false}"
Minimize
 obj: + 5e-8 x1 - 1e-10 x2 + 7e-7 x3 - 0.000002 x4
Subject To
 c1: - 200000 x1 + 20000 x2 + 0.09 x4 <= 5353000
 c2: + 700000 x1 - 700000 x3 + 6 x4 <= 6.06
 c3: - 0.2 x2 - x3 <= -55.44
Bounds
 0 <= x1 <= 1
 0 <= x2 <= 1000
 0 <= x3 <= 1
 0 <= x4 <= 20
General
 x1 x3
End
