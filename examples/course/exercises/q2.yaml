kind: exercise
statement: Give a regular expression for the words over {0, 1} with an even number of zeros.
solution: {kind: regex, expression: (1+01*0)*}
answer: regex
points: 5
