"""Turing machines, machines with output, Büchi and weighted automata and algebra: each job beside a tenth of it."""
import math
import random
from collections.abc import Callable

from harness import Bench

# Ten times the input may take twenty times as long. A quadratic job takes a hundred.
TARGET = 1 / 20

Target = Callable[[int, int], int]  # from a state and the number of a symbol


def machine(kind: str, head: str, size: int, row: Callable[[int], str]) -> str:
    return f"kind: {kind}\n{head}transitions:\n" + "".join(f"  q{state}: {row(state)}\n" for state in range(size))


def mealy(size: int, target: Target, writes_z: Callable[[int], bool]) -> str:
    return machine("mealy", "alphabet: [a, b]\noutputs: [x, z]\nstart: q0\n", size, lambda q: (
        f"[{{read: a, write: {'z' if writes_z(q) else 'x'}, to: q{target(q, 0)}}}, "
        f"{{read: b, write: x, to: q{target(q, 1)}}}]"))


def buchi(size: int, target: Target) -> str:
    return machine("buchi", f"alphabet: [a, b]\nstart: q0\naccept: [q{size - 1}]\n", size,
                   lambda q: f"{{a: [q{target(q, 0)}], b: [q{target(q, 1)}]}}")


def weighted(size: int, semiring: str, target: Target) -> str:
    return machine("weighted", f"semiring: {semiring}\nstart: {{q0: 1}}\naccept: {{q{size - 1}: 2}}\n", size,
                   lambda q: f"[{{read: a, to: q{target(q, 0)}}}, {{read: b, weight: 3, to: q{target(q, 1)}}}]")


def relation(pairs: list[tuple[int, int]]) -> str:
    return "kind: relation\npairs:\n" + "".join(f"  - [{a}, {b}]\n" for a, b in pairs)


def cyclic_group(order: int, name: Callable[[int], int]) -> str:
    rows = ([a] + [(a + b) % order for b in range(order)] for a in range(order))
    return ("kind: operation\n+ " + " ".join(str(name(a)) for a in range(order)) + "\n"
            + "".join(" ".join(str(name(a)) for a in row) + "\n" for row in rows))


def inputs(size: int, seed: int) -> dict[str, str]:
    """Each file's length is about proportional to `size`."""
    generator = random.Random(seed)
    side = math.isqrt(size)

    def cycle(state: int, symbol: int) -> int:
        return (state + 1 - symbol) % size

    def scattered(state: int, symbol: int) -> int:
        return generator.randrange(size) if symbol else (state + 1) % size

    return {
        "cycle.mealy": mealy(size, cycle, lambda state: state == 0),
        "random.mealy": mealy(size, scattered, lambda _: generator.random() < 0.5),
        "chain.mealy": mealy(size, lambda state, _: min(state + 1, size - 1), lambda state: state == size - 1),
        "cycle.buchi": buchi(size, cycle),
        "random.buchi": buchi(size, scattered),
        "two.buchi": buchi(2, lambda _, symbol: symbol),
        "cycle.weighted": weighted(size, "natural", cycle),
        "cycle.tropical": weighted(size, "tropical", cycle),
        "two.tropical": weighted(2, "tropical", lambda _, symbol: symbol),
        "chain.tm": machine("tm", f"start: q0\naccept: [q{size}]\n", size,
                            lambda q: f"[{{read: _, write: a, move: R, to: q{q + 1}}}]"),
        "chain.morphett": "".join(f"{state} _ 1 r {state + 1}\n" for state in range(size)),
        "guess.tm": "start: p\naccept: q\nreject: r\nδ(p, a) = (p, a, R)\nδ(p, a) = (r, a, R)\n"
                    "δ(p, b) = (p, b, R)\nδ(p, _) = (q, _, L)\n",
        "sweep.tm": "start: p\naccept: q\nδ(p, a) = (p, b, R)\nδ(p, b) = (p, a, R)\nδ(p, _) = (q, _, L)\n",
        "word": "ab" * 10 * size + "\n",
        "lasso": "ab" * size + "(" + "ab" * size + "a)^w\n",
        "star.relation": relation([(a, b) for a in range(size) for b in sorted({a, 0})]),
        "function.relation": relation([(a, generator.randrange(size)) for a in range(size)]),
        "path.relation": relation([(a, a + 1) for a in range(side)]),
        "order.relation": relation([(a, b) for a in range(side) for b in range(a + 1)]),
        "group": cyclic_group(2 * side, lambda a: a),
        "twin.group": cyclic_group(2 * side, lambda a: 2 * side - a),
        "power.re": f"(a^{2 * side})*\n",
    }


JOBS = {
    "tm-states": "tmrun chain.tm",
    "tm-facts": "afstat chain.tm",
    "tm-morphett": "tmrun chain.morphett",
    "tm-word": "tmrun sweep.tm --words word",
    "tm-branches": "tmrun guess.tm --words word",
    "tm-diagram": "tmrun sweep.tm --words word --diagram run.svg",
    "mealy-run": "afrun random.mealy --words word",
    "mealy-lasso": "afrun cycle.mealy '(a)^w'",
    "mealy-facts-cycle": "afstat cycle.mealy",
    "mealy-facts-chain": "afstat chain.mealy",
    "mealy-facts-random": "afstat random.mealy",
    "mealy-reduce": "dfamin cycle.mealy",
    "mealy-steps": "dfamin cycle.mealy --steps-to steps.txt",
    "mealy-compare": "afop to-moore random.mealy | afcmp - random.mealy",
    "mealy-isomorphic": "dfamin cycle.mealy | afcmp - cycle.mealy --relation isomorphic",
    "moore-code": "afop to-moore random.mealy -t code | afconv",
    "buchi-run": "afrun two.buchi --words lasso",
    "buchi-facts": "afstat cycle.buchi",
    "buchi-product": "dfaprod random.buchi two.buchi",
    "buchi-compare": "afcmp random.buchi random.buchi",
    "buchi-hoa": "afconv random.buchi -t hoa | afconv",
    "weighted-run": "afrun two.tropical --words word",
    "weighted-facts": "afstat cycle.weighted",
    "weighted-product": "dfaprod cycle.tropical two.tropical",
    "weighted-compare": "afcmp cycle.weighted cycle.weighted",
    "weighted-expression": "af2re cycle.weighted",
    "relation-star": "afalg star.relation",
    "relation-order": "afalg order.relation",
    "relation-closure": "afalg --closure transitive path.relation",
    "relation-compose": "afalg --compose function.relation function.relation",
    "relation-isomorphic": "afalg star.relation star.relation",
    "operation-facts": "afalg group",
    "operation-isomorphic": "afalg group twin.group",
    "monoid": "afalg power.re",
}


def run(bench: Bench) -> None:
    jobs = {name: command for name, command in JOBS.items() if bench.wants(name)}
    small = max(round(5_000 * bench.scale), 10)
    for size in (small, 10 * small) if jobs else ():
        folder = bench.folder / f"machines-{size}"
        folder.mkdir(exist_ok=True)
        for name, text in inputs(size, bench.seed).items():
            (folder / name).write_text(text, encoding="utf-8")
    for name, command in jobs.items():
        bench.compare(name, f"cd machines-{10 * small}; {command} > out", "a tenth",
                      f"cd machines-{small}; {command} > out", TARGET)
