kind: moore
description: The remainder of a binary number divided by 3, with one state more than it needs.
start: r0
output: {r0: "0", r1: "1", r2: "2", r3: "0"}
transitions:
  r0: {"0": r0, "1": r1}
  r1: {"0": r2, "1": r3}
  r2: {"0": r1, "1": r2}
  r3: {"0": r0, "1": r1}
