"""Each tool for finite automata on a large input, beside itself on a tenth of it. Linear growth shows as 0.1x."""
import random

import workloads
from harness import Bench

COMMANDS = {
    "nfa2dfa, ε-chain": "nfa2dfa chain.yaml",
    "afop remove-epsilon": "afop remove-epsilon chain.yaml",
    "afrun, ε-chain": "afrun chain.yaml aa",
    "dfamin": "dfamin dfa.yaml",
    "dfamin --names sets": "dfamin --names sets dfa.yaml",
    "dfamin --steps": "dfamin dfa.yaml --steps-to steps.txt",
    "dfaprod": "dfaprod dfa.yaml -e '(aa+b)*'",
    "afcmp": "afcmp dfa.yaml dfa.yaml",
    "afcmp, isomorphic": "afcmp --relation isomorphic minimal.yaml minimal.yaml",
    "afstat": "afstat dfa.yaml",
    "afwords": "afwords dfa.yaml --count --max-length 20",
    **{f"afop {name}": f"afop {name} dfa.yaml" for name in ["complement", "reverse", "star", "trim", "suffixes"]},
    **{f"afconv to {name}": f"afconv dfa.yaml -t {name}" for name in ["table", "csv", "delta", "dot", "att", "json"]},
    **{f"afconv from {name}": f"afconv dfa.{name}" for name in ["table", "csv", "delta", "dot", "att", "json"]},
    "a misspelt state": "afconv misspelt.yaml 2> messages.txt; grep -c 'did you mean' messages.txt",
}


def prepare(bench: Bench, states: int) -> str:
    folder = bench.folder / f"growth-{states}"
    if not folder.exists():
        folder.mkdir()
        rng = random.Random(bench.seed)
        names = [f"s{n:x}" for n in rng.sample(range(1 << 28), states)]
        workloads.write_yaml(workloads.random_dfa(states, 2, rng), names, folder / "dfa.yaml")
        rows = "".join(f"  q{n}: {{ε: [q{n + 1}]}}\n" for n in range(states))
        (folder / "chain.yaml").write_text(f"kind: nfa\nalphabet: [a]\nstart: q0\naccept: [q{states}]\ntransitions:\n"
                                           f"{rows}  q{states}: {{a: [q{states}]}}\n", "utf-8")
        bench.shell(f"cd {folder.name}; dfamin dfa.yaml -o minimal.yaml;"
                    "sed 's/{a: s/{a: S/' dfa.yaml > misspelt.yaml;"
                    "for format in table csv delta dot att json; do afconv dfa.yaml -t $format > dfa.$format; done")
    return folder.name


def run(bench: Bench) -> None:
    large, small = (prepare(bench, round(states * bench.scale)) for states in (200_000, 20_000))
    for name, command in COMMANDS.items():
        bench.compare(name, f"cd {large}; {command}", "a tenth", f"cd {small}; {command}")
