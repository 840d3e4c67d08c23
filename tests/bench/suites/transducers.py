"""Reducing Mealy and Moore machines of a million states, beside minimising a DFA with the same moves."""
import random
from collections.abc import Callable

import workloads
from harness import Bench

# "About what a DFA costs": a Mealy machine's file is nearly three times as long.
TARGET = 1 / 2


def write_machines(bench: Bench, name: str, dfa: workloads.Automaton) -> None:
    """A Moore state writes whether it accepts in the DFA, and a Mealy move whether its target does."""
    if (bench.folder / f"{name}.moore.yaml").exists():
        return
    states = [f"q{state}" for state in range(len(dfa.rows))]
    accept = set(dfa.accept)
    output = ["x" if state in accept else "z" for state in range(len(states))]
    head = f"alphabet: [{', '.join(dfa.alphabet)}]\noutputs: [x, z]\nstart: q0\n"
    workloads.write_yaml(dfa, states, bench.folder / f"{name}.dfa.yaml")
    with (bench.folder / f"{name}.mealy.yaml").open("w") as out:
        out.write(f"kind: mealy\n{head}transitions:\n")
        for state, row in zip(states, dfa.rows):
            moves = (f"{{read: {dfa.alphabet[s]}, write: {output[t]}, to: q{t}}}" for s, (t,) in row.items())
            out.write(f"  {state}: [{', '.join(moves)}]\n")
    with (bench.folder / f"{name}.moore.yaml").open("w") as out:
        written = ", ".join(f"{state}: {symbol}" for state, symbol in zip(states, output))
        out.write(f"kind: moore\n{head}output: {{{written}}}\ntransitions:\n")
        for state, row in zip(states, dfa.rows):
            out.write(f"  {state}: {{{', '.join(f'{dfa.alphabet[s]}: q{t}' for s, (t,) in row.items())}}}\n")


def run(bench: Bench) -> None:
    makers: dict[str, Callable[[], workloads.Automaton]] = {
        "random": lambda: workloads.random_dfa(round(1e6 * bench.scale), 2, random.Random(bench.seed)),
        "cycle": lambda: workloads.fibonacci_cycle(round(8e5 * bench.scale)),
    }
    for name, make in makers.items():
        kinds = [kind for kind in ("mealy", "moore") if bench.wants(f"{kind}-{name}")]
        if not kinds:
            continue
        write_machines(bench, name, make())
        as_dfa = bench.measure(f"dfamin {name}.dfa.yaml > out.yaml")
        for kind in kinds:
            bench.record(f"{kind}-{name}", bench.measure(f"dfamin {name}.{kind}.yaml > out.yaml"), "our DFA", as_dfa,
                         TARGET)
            bench.shell(f"afcmp {name}.{kind}.yaml out.yaml")
