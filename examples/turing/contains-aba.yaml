kind: tm
description: Accepts the words that contain aba. It is nondeterministic, and guesses where that begins.
alphabet: [a, b]
start: q0
accept: [q3]
transitions:
  q0: [{read: a, move: R, to: q0}, {read: b, move: R, to: q0}, {read: a, move: R, to: q1}]
  q1: [{read: b, move: R, to: q2}]
  q2: [{read: a, move: S, to: q3}]
  q3: []
