Maximize
 profit: 5 vans + 8 trucks + 0.3 hours
Subject To
 drivers: vans + trucks + 0.1 hours <= 6.5
 budget: 5 vans + 9 trucks + 0.7 hours <= 44
General
 vans trucks
End
