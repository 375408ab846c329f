\ fuzz {"property":"specials","variation":632645962}
\ "[{\"semiContinuous\":[],\"sets\":[{\"type\":2,\"columns\":[2,1]}],\"indicators\":[{\"row\":1,\"column\":0,\"value\":1},{\"row\":2,\"column\":0,\"value\":0},{\"row\":3,\"column\":0,\"value\":0},{\"row\":4,\"column\":0,\"value\":1}]},{\"method\":\"dual\",\"presolve\":false,\"without\":[\"probing\",\"restarts\",\"cutPropagation\",\"impliedBoundCuts\",\"coverCuts\",\"flowCoverCuts\",\"zeroHalfCuts\",\"gomoryCuts\",\"feasibilityJump\",\"fixAndPropagate\",\"rounding\",\"neighbourhoods\"],\"treeMemoryMb\":0}]: imprecise should be optimal at -2"
Minimize
 obj: - x1 + 3 x2 - x3
Subject To
 c1: + x1 + 3 x2 - 2 x3 <= -3
 c2: + 3 x1 + 0.5 x2 + 0.5 x3 <= 6
 c3: + 0.5 x1 + x2 + 2 x3 >= 1.5
 c4: + 2 x1 + x2 >= -2
 \ pivotwise:same-constraint
 c4_max: + 2 x1 + x2 <= 2
 c5: + 2 x1 + x2 + 0.5 x3 = 2
Bounds
 0 <= x1 <= 1
 0 <= x2 <= 2
 1 <= x3 <= 2
General
 x1 x2 x3
End
