kind: exercise
statement: Give a minimal DFA for the words over {a, b} that end in abb.
solution: {kind: regex, expression: (a+b)*abb}
answer: dfa
require: [minimal]
points: 10
