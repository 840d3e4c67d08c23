"""Chomsky normal form of large grammars, beside merely reading and writing them."""
import random

from harness import Bench


def grammar(rules: int, seed: int, percent_empty: int, percent_units: int) -> str:
    """Five rules for each nonterminal, one of which is a terminal, so that all derive a word."""
    chance = random.Random(seed)
    count = max(rules // 5, 1)

    def nonterminal() -> str:
        return f"N{chance.randrange(count)}"

    def right_side() -> str:
        roll = chance.randrange(100)
        if roll < percent_empty:
            return "ε"
        if roll < percent_empty + percent_units:
            return nonterminal()
        length = chance.randint(2, 4)
        return " ".join(nonterminal() if chance.random() < 0.5 else chance.choice("abcd") for _ in range(length))

    return "".join(f"N{head} -> {' | '.join([chance.choice('abcd')] + [right_side() for _ in range(4)])}\n"
                   for head in range(count))


def run(bench: Bench) -> None:
    """The normal form is larger than the grammar, so it is also compared with reading and writing the result."""
    for name, percent_empty, percent_units in [("cnf-plain", 0, 0), ("cnf-epsilon-units", 2, 5)]:
        if not bench.wants(name):
            continue
        text = grammar(int(10_000 * bench.scale), bench.seed, percent_empty, percent_units)
        (bench.folder / f"{name}.gr").write_text(text, encoding="utf-8")
        ours = bench.measure(f"cfgnorm --cnf {name}.gr > {name}.cnf.gr")
        bench.shell(f"afstat --require cnf {name}.cnf.gr")
        bench.record(name, ours, "afconv input", bench.measure(f"afconv {name}.gr > out.gr"), target=1 / 2)
        bench.record(name, ours, "afconv result", bench.measure(f"afconv {name}.cnf.gr > out.gr"), target=1)
