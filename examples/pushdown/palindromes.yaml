kind: pda
description: "Palindromes over {a, b}: push the first half, guess the middle, and match the second half"
start: push
stack_start: Z
accept_by: empty-stack
transitions:
  push:
    - {read: a, push: A, to: push}
    - {read: b, push: B, to: push}
    - {read: a, to: match}
    - {read: b, to: match}
    - {to: match}
  match:
    - {read: a, pop: A, to: match}
    - {read: b, pop: B, to: match}
    - {pop: Z, to: done}
  done: []
