kind: buchi
description: The infinite words with only b from some point on. No deterministic automaton accepts them.
start: wait
accept: [done]
transitions:
  wait: {a: wait, b: [wait, done]}
  done: {b: done}
