kind: weighted
description: A word of bits weighs the number that it spells.
semiring: natural
start: {before: 1}
accept: {after: 1}
transitions:
  before:
    - {read: "0", weight: 1, to: before}
    - {read: "1", weight: 1, to: before}
    - {read: "1", weight: 1, to: after}
  after:
    - {read: "0", weight: 2, to: after}
    - {read: "1", weight: 2, to: after}
