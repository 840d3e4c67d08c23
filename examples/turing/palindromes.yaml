kind: tm
description: Accepts the palindromes over {a, b}. It copies the word to a second tape, and reads the two in opposite directions.
alphabet: [a, b]
tapes: 2
start: copy
accept: [done]
transitions:
  copy:
    - {read: [a, _], write: [a, a], move: [R, R], to: copy}
    - {read: [b, _], write: [b, b], move: [R, R], to: copy}
    - {read: [_, _], move: [L, S], to: rewind}
  rewind:
    - {read: [a, _], move: [L, S], to: rewind}
    - {read: [b, _], move: [L, S], to: rewind}
    - {read: [_, _], move: [R, L], to: compare}
  compare:
    - {read: [a, a], move: [R, L], to: compare}
    - {read: [b, b], move: [R, L], to: compare}
    - {read: [_, _], move: [S, S], to: done}
  done: []
