"""A thousand different exercises of each type, beside starting a program once for each."""
from harness import Bench

TYPES = ["determinize", "minimize", "product", "regex-to-dfa", "dfa-to-regex", "grammar-to-nfa", "dfa-to-grammar",
         "design", "cnf", "gnf"]


def run(bench: Bench) -> None:
    count = round(1000 * bench.scale)
    bench.shell(f"seq -f 'student%04g' {count} > roster.txt")
    peer = bench.measure(f"for _ in $(seq {count}); do cat roster.txt; done", 1)
    for name in filter(bench.wants, TYPES):
        bench.record(f"afgen {name}", bench.measure(f"afgen {name} --roster roster.txt -o generated", 1),
                     "cat, for each", peer)
