kind: mealy
description: A serial adder. It reads a pair of bits at a time, the lowest first, and writes the bits of the sum.
alphabet: ["00", "01", "10", "11"]
start: clear
transitions:
  clear:
    - {read: "00", write: "0", to: clear}
    - {read: "01", write: "1", to: clear}
    - {read: "10", write: "1", to: clear}
    - {read: "11", write: "0", to: carry}
  carry:
    - {read: "00", write: "1", to: clear}
    - {read: "01", write: "0", to: carry}
    - {read: "10", write: "0", to: carry}
    - {read: "11", write: "1", to: carry}
