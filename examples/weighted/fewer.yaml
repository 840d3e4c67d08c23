kind: weighted
description: A word weighs the number of its a or of its b, whichever is less.
semiring: tropical
start: {countA: 0, countB: 0}
accept: {countA: 0, countB: 0}
transitions:
  countA: [{read: a, weight: 1, to: countA}, {read: b, weight: 0, to: countA}]
  countB: [{read: a, weight: 0, to: countB}, {read: b, weight: 1, to: countB}]
