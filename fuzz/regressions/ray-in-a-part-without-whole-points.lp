\ fuzz {"property":"lazyRows","variation":817634899}
\ "with lazy rows: imprecise at -3 should be optimal at -3"
Minimize
 obj: + 0 x1 - x2 - x3 - 2 x4
Subject To
 c1: - 2 x1 - x2 + 2 x4 = 3
Bounds
 0 <= x1 <= 2
 x2 free
General
 x1
End
