kind: tm
description: Turns each 0 into 1 and each 1 into 0.
alphabet: ["0", "1"]
start: s0
accept: [s1]
transitions:
  s0:
    - {read: "0", write: "1", move: R, to: s0}
    - {read: "1", write: "0", move: R, to: s0}
    - {read: _, move: L, to: s1}
  s1: []
