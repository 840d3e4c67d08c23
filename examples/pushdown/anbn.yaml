kind: pda
description: "aⁿbⁿ for n ≥ 1, deterministically: push an A for each a, and pop one for each b"
start: q0
accept: [q2]
stack_start: Z
transitions:
  q0:
    - {read: a, pop: Z, push: [A, Z], to: q0}
    - {read: a, pop: A, push: [A, A], to: q0}
    - {read: b, pop: A, to: q1}
  q1:
    - {read: b, pop: A, to: q1}
    - {pop: Z, push: Z, to: q2}
  q2: []
