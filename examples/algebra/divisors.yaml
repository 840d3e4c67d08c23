kind: relation
description: a divides b, among the divisors of 12.
elements: [1, 2, 3, 4, 6, 12]
pairs:
  1: [1, 2, 3, 4, 6, 12]
  2: [2, 4, 6, 12]
  3: [3, 6, 12]
  4: [4, 12]
  6: [6, 12]
  12: [12]
