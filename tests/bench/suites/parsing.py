"""cfgparse on the expression grammar, left- and right-recursive: a word beside one a tenth as long."""
import random

from harness import Bench

# Ten times the word may take fifteen times as long.
TARGET = 1 / 15

GRAMMARS = {
    "left": "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n",
    "right": "E -> T + E | T\nT -> F * T | F\nF -> ( E ) | id\n",
    "ll1": "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n",
}


def mixed(length: int, seed: int) -> str:
    """A long sum of products, with brackets a few levels deep."""
    chance = random.Random(seed)
    symbols: list[str] = []
    depth = 0
    while len(symbols) < length:
        while depth < 6 and chance.random() < 0.2:
            symbols.append("(")
            depth += 1
        symbols.append("id")
        while depth > 0 and chance.random() < 0.3:
            symbols.append(")")
            depth -= 1
        symbols.append(chance.choice("+*"))
    return " ".join(symbols + ["id"] + [")"] * depth) + "\n"


def words(length: int, seed: int) -> dict[str, str]:
    return {"mixed": mixed(length, seed), "nested": "( " * (length // 2) + "id" + " )" * (length // 2) + "\n"}


def run(bench: Bench) -> None:
    long = int(1_000_000 * bench.scale)
    for length in (long // 10, long):
        for shape, word in words(length, bench.seed).items():
            (bench.folder / f"{shape}-{length}.words").write_text(word, encoding="utf-8")
    for name, grammar in GRAMMARS.items():
        (bench.folder / f"{name}.gr").write_text(grammar, encoding="utf-8")
        for shape, options in [("mixed", ""), ("nested", ""), ("mixed", "--count")]:
            command = f"cfgparse {name}.gr {options} --words {shape}-{{}}.words > /dev/null"
            bench.compare(f"parse-{name}-{shape}{options[1:]}", command.format(long), "a tenth",
                          command.format(long // 10), TARGET)
