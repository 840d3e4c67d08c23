"""What a makefile does thousands of times, and a long list of words."""
import random

from harness import Bench


def run(bench: Bench) -> None:
    bench.compare("one exercise", "re2nfa '(a+b)*abb' | nfa2dfa | dfamin", "cat|cat|cat", "cat /dev/null | cat | cat",
                  target=1 / 1.5, runs=500)
    if not bench.wants("word list"):
        return
    words = bench.folder / "words.txt"
    if not words.exists():
        rng = random.Random(bench.seed)
        letters = str.maketrans("01", "ab")
        with words.open("w") as out:
            for _ in range(round(100e6 * bench.scale / 21.5)):
                length = rng.randint(1, 40)
                out.write(f"{rng.getrandbits(length):0{length}b}\n".translate(letters))
    bench.shell("dfamin -e '(a+b)*abb' -o abb.yaml")
    # grep stops at the first match if it writes to /dev/null, and afrun's status says that some word was rejected.
    bench.compare("word list", "afrun abb.yaml --words words.txt > /dev/null || test $? = 1",
                  "grep -Exc", "grep -Exc '(a|b)*abb' words.txt > count.txt", target=1)
