kind: operation
description: Addition modulo 4.
elements: [0, 1, 2, 3]
table:
  0: [0, 1, 2, 3]
  1: [1, 2, 3, 0]
  2: [2, 3, 0, 1]
  3: [3, 0, 1, 2]
