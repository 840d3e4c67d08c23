"""Determinising, minimising, multiplying and comparing large automata, from text to text, beside foma and OpenFst."""
import json
import statistics

import workloads
from harness import Bench

NFAS = ["blowup", "random-nfa"]
DFAS = ["random-dfa", "wide-dfa", "fibonacci", "lexicon"]


def foma(*commands: str) -> str:
    return "foma -q " + " ".join(f"-e '{command}'" for command in commands) + " -s"


def prepare(bench: Bench, *names: str) -> None:
    for name in names:
        workloads.write(name, bench.folder, bench.scale, bench.seed, bench.scrambled)


def beside_peers(bench: Bench, name: str, ours: str, with_foma: str, with_openfst: str) -> float | None:
    """Returns the speed-up over foma. OpenFst's result is the check on ours; foma keeps unreachable states."""
    measured = bench.measure(f"{ours} > out.yaml")
    speed_up = None
    if bench.has("foma"):
        bench.record(name, measured, "foma", bench.measure(with_foma), target=2)
        speed_up = bench.results[-1].speed_up
    if bench.has("fstcompile"):
        bench.record(name, measured, "OpenFst", bench.measure(f"{with_openfst} | fstprint --acceptor > out.txt", 1))
        expected = int(bench.shell("cut -f 1 out.txt | uniq | wc -l"))
        if (states := json.loads(bench.shell("afstat --json out.yaml"))["states"]) != expected:
            raise RuntimeError(f"{name}: our result has {states} states, and OpenFst's has {expected}")
    return speed_up


def run(bench: Bench) -> None:
    speed_ups = []
    for name in filter(bench.wants, NFAS + DFAS):
        prepare(bench, name)
        nfa = name in NFAS
        speed_ups.append(beside_peers(
            bench, name,
            f"nfa2dfa --partial {name}.yaml | dfamin --partial" if nfa else f"dfamin --partial {name}.yaml",
            foma(f"read att {name}.att", *(["determinize"] if nfa else []), "minimize", "write att out.att"),
            f"fstcompile --acceptor {name}.fst.txt {'| fstdeterminize' if nfa else ''} | fstminimize"))
    if bench.wants("product"):
        prepare(bench, "product-left", "product-right")
        speed_ups.append(beside_peers(
            bench, "product", "dfaprod product-left.yaml product-right.yaml",
            foma("set minimal OFF", "read att product-left.att", "read att product-right.att", "intersect net",
                 "write att out.att"),
            "fstcompile --acceptor product-left.fst.txt left.fst; "
            "fstcompile --acceptor product-right.fst.txt | fstintersect --connect=false left.fst -"))
    if known := [speed_up for speed_up in speed_ups if speed_up is not None]:
        print(f"geometric mean over foma: {statistics.geometric_mean(known):.2f}x  target 3x")
    if bench.wants("afcmp") and bench.has("foma"):
        prepare(bench, "blowup", "blowup-twin")
        bench.compare("afcmp", "afcmp blowup.yaml blowup-twin.yaml", "foma",
                      foma("read att blowup.att", "determinize", "minimize", "read att blowup-twin.att",
                           "determinize", "minimize", "test equivalent"), target=100)
