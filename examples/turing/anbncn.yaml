kind: tm
description: Accepts aⁿbⁿcⁿ, n ≥ 0. Each pass turns one a into X, one b into Y and one c into Z.
alphabet: [a, b, c]
start: q0
accept: [q5]
transitions:
  q0: [{read: a, write: X, move: R, to: q1}, {read: "Y", move: R, to: q4}, {read: _, move: S, to: q5}]
  q1: [{read: a, move: R, to: q1}, {read: "Y", move: R, to: q1}, {read: b, write: "Y", move: R, to: q2}]
  q2: [{read: b, move: R, to: q2}, {read: Z, move: R, to: q2}, {read: c, write: Z, move: L, to: q3}]
  q3:
    - {read: a, move: L, to: q3}
    - {read: b, move: L, to: q3}
    - {read: "Y", move: L, to: q3}
    - {read: Z, move: L, to: q3}
    - {read: X, move: R, to: q0}
  q4: [{read: "Y", move: R, to: q4}, {read: Z, move: R, to: q4}, {read: _, move: S, to: q5}]
  q5: []
