"""Long runs of Turing machines, beside a plain table-lookup loop in C++."""
import json
from pathlib import Path

from harness import Bench

BUSY_BEAVER = "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA"
COUNTER = "1RB1LA_0LA0RB"  # its head stays at the edge of a block, which is the fast path's worst case
FLIPPER = "1LB2RA1RA_1RA2LB1LB"  # sweeps over a tape with no runs of equal cells


def run(bench: Bench) -> None:
    if not bench.has("c++"):
        return
    bench.shell(f"c++ -O2 -o plain_turing '{Path(__file__).with_name('plain_turing.cpp')}'")
    steps = round(50_000_000 * bench.scale)
    for name, code, most_steps, target in [("busy-beaver", BUSY_BEAVER, 50_000_000, 5),
                                           ("counter", COUNTER, steps, 1 / 1.5), ("flipper", FLIPPER, steps, 1 / 1.5)]:
        if not bench.wants(name):
            continue
        (bench.folder / f"{name}.txt").write_text(code + "\n")
        ours = f"tmrun {name}.txt --max-steps {most_steps} --json || test $? = 3"
        plain = f"./plain_turing {code} {most_steps}"
        if json.loads(bench.shell(ours))["steps"] != int(bench.shell(plain).split()[0]):
            raise RuntimeError(f"{name}: the numbers of steps differ")
        bench.compare(name, ours, "plain loop", plain, target)
