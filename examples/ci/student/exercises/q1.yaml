kind: exercise
statement: "Give a minimal DFA for the words over {a, b} that end in abb."
alphabet: [a, b]
answer: dfa
require: [minimal]
points: 10
sealed:
  version: 1
  sha256: "ccb449699a1f7d9506053f9f82b6bcc4d4782a8b3488a043d5d95cf71e25e483"
  statement_sha256: "a5c7026a7a4b8b401649a10cc5486ba20a46cf5514fa1341652777f920aadf6f"
  accept: [abb, aabb, babb, aaabb, ababb, baabb, bbabb, aaaabb, aababb, abaabb, abbabb, baaabb, bababb,
    bbaabb, bbbabb, aaaaabb, aaababb, aabaabb, aabbabb, abaaabb, abababb, abbaabb, abbbabb,
    babbabb, bbbbabb, aabbbabb, baaaaabb, aaaababbaaabb, aaabbbbbabaaabb, aaabbbbbbbaaabb,
    abaabababbababb, bbbbaaaabbbbabb, bbbbbaabbbbaabb, aabaabababbababb, bbbbbaaaabbbbabb,
    aaaaaabbbbbbbbabb, bbabbaaabbaabaabb, bbbaaaaaabbbbbabb, bbbbbbbbbabbbbabb,
    aaabaaabbbbbbbbabb, abbbaaaaaabbbbbabb, bbbbbbbbbbabbbbabb, bbbbbbbbbbbbbbbabb]
  reject: ["", a, b, aa, ab, ba, bb, aaa, aab, aba, baa, bab, bba, bbb, aaaa, aaab, aaba, abaa, abab,
    abba, abbb, baaa, baab, baba, bbaa, bbab, bbba, bbbb, aaaaa, aaaab, aaaba, aabaa, aabab,
    aabba, aabbb, abaaa, abaab, ababa, abbaa, abbab, abbba, abbbb, baaaa, baaab, baaba, babaa,
    babab, babba, babbb, bbaaa, bbaab, bbaba, bbbaa, bbbab, bbbba, bbbbb, abaaab, ababbb, babbba,
    bbbaab, aaabbab, bbababa, aaaaaabbaabbb, bbabbaaabbaabaaab]
