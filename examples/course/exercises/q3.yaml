kind: exercise
statement: Give a context-free grammar for the words made of n letters a and then n letters b, for any n from 0 on.
solution: q3-solution.gr
answer: grammar
require: [context-free]
points: 5
