"""Expressions, grammars and pushdown automata: each job beside a tenth of it."""
import random

from harness import Bench
from suites.normal_forms import grammar

# Ten times the input may take twenty times as long. A quadratic job takes a hundred.
TARGET = 1 / 20


def lines(size: int, template: str, last: str) -> str:
    """A line for each number, in which {0} is that number and {1} the next."""
    return "".join(template.format(number, number + 1) + "\n" for number in range(size)) + last.format(size) + "\n"


def inputs(size: int, seed: int) -> dict[str, str]:
    """Each file's length is about proportional to `size`."""
    chance = random.Random(seed)
    words = ["".join(chance.choices("abcd", k=10)) for _ in range(size // 2)]
    return {
        "word.re": "".join(words) + "\n",
        "union.re": "+".join(words) + "\n",
        "stars.re": "".join(f"({word[:3]})*e" for word in words) + "\n",
        "nested.re": "(a" * size + ")?" * size + "\n",
        "chain.eq": lines(size, "X{0} = aX{1} + bX{0}", "X{0} = ε"),
        "chain.txt": "start: q0\n" + lines(size, "δ(q{0}, a) = q{1}\nδ(q{0}, b) = q{0}", "accept: q{0}"),
        "right.gr": lines(size, "N{0} -> a b N{1} | b N{0}", "N{0} -> ε"),
        "left.gr": lines(size, "N{0}->N{1}ab|N{0}b", "N{0}->c"),
        "units.gr": lines(size, "N{0} -> N{1} | a N0", "N{0} -> N0 | b"),
        "nested.gr": lines(size, "N{0} -> a N{1} b | c N{1}", "N{0} -> ε | d N0 d"),
        "renamed.gr": lines(size, "<m{0}> ::= a <m{1}> b | c <m{1}>", "<m{0}> ::= ε | d <m0> d"),
        "random.gr": grammar(5 * size, seed, 0, 0),
        "nullable.gr": grammar(5 * size, seed, 2, 5),
        "lexicon.gr": "S -> " + " | ".join(" ".join(word) for word in words) + "\n",
        "long.gr": "S -> " + " ".join(chance.choices("abS", k=5 * size)) + " | a\n",
        "chain.pda": "start: q0\nstack_start: Z\n" + lines(
            size, "δ(q{0}, a, Z) = (q{1}, Z)\nδ(q{0}, b, Z) = (q{0}, AZ)\nδ(q{0}, c, A) = (q{0}, ε)", "accept: q{0}"),
        "small.pda": "start: p\nstack_start: Z\nδ(p, a, ε) = (p, A)\nδ(p, b, A) = (p, ε)\nδ(p, ε, Z) = (p, ε)\n",
        "small.gr": "S -> a S b S | ε\n",
        "word": "a" * 5 * size + "b" * 5 * size + "\n",
    }


JOBS = {
    **{f"{method}-{shape}": f"re2nfa {shape}.re --method {method}"
       for method in ("thompson", "glushkov", "derivatives") for shape in ("word", "union", "stars", "nested")},
    "re2nfa-steps": "re2nfa stars.re --steps",
    "af2re-elimination": "af2re chain.txt",
    "af2re-arden": "af2re chain.eq",
    "af2re-union": "af2re union.re",
    "af2re-steps": "af2re chain.txt --steps",
    "gr2af-right": "gr2af right.gr",
    "gr2af-left": "gr2af left.gr --steps",
    "af2gr-right": "af2gr chain.txt",
    "af2gr-left": "af2gr chain.txt --left --steps",
    "reduce": "cfgnorm --reduce nested.gr",
    "no-epsilon": "cfgnorm --no-epsilon nullable.gr",
    "no-units": "cfgnorm --no-units units.gr",
    "no-left-recursion": "cfgnorm --no-left-recursion left.gr",
    "left-factor": "cfgnorm --left-factor lexicon.gr",
    "cnf": "cfgnorm random.gr",
    "cnf-long-rule": "cfgnorm long.gr",
    "cnf-steps": "cfgnorm nested.gr --steps",
    "gnf": "cfgnorm --gnf nested.gr",
    "cfgparse-grammar": "cfgparse lexicon.gr abcd || test $? = 1",
    "cfgparse-steps": "cfgparse small.gr --words word --steps",
    "cfgparse-ll1": "cfgparse right.gr --ll1",
    "cfgparse-slr": "cfgparse right.gr --slr --json",
    "cfgparse-ambiguous": "cfgparse right.gr --ambiguous || test $? = 1",
    "grammar-facts": "afstat nullable.gr",
    "grammar-words": "afwords lexicon.gr",
    "grammar-renaming": "afcmp nested.gr renamed.gr",
    "gr2pda": "gr2pda random.gr",
    "pda2gr": "pda2gr chain.pda",
    "gr2pda-pda2gr": "gr2pda nested.gr | pda2gr",
    "pda-run": "afrun small.pda --words word",
    "pda-facts": "afstat chain.pda",
    "pda-acceptance": "afconv chain.pda --accept-by empty-stack",
    "pda-product": "dfaprod chain.pda -e '((a+b+c)(a+b+c))*'",
}


def run(bench: Bench) -> None:
    large = int(20_000 * bench.scale)
    for size in (large // 10, large):
        folder = bench.folder / f"grammars-{size}"
        folder.mkdir(exist_ok=True)
        for name, text in inputs(size, bench.seed).items():
            (folder / name).write_text(text, encoding="utf-8")
    for name, job in JOBS.items():
        command = f"cd grammars-{{}} && ({job}) > /dev/null"
        bench.compare(name, command.format(large), "a tenth", command.format(large // 10), TARGET)
