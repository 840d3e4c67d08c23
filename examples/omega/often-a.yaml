kind: buchi
description: The infinite words with infinitely many a.
start: other
accept: [seen]
transitions:
  other: {a: seen, b: other}
  seen: {a: seen, b: other}
