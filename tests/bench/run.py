#!/usr/bin/env python3
"""Time the tools beside their peers. Each file in suites/ is a suite, with a function run(bench)."""
import argparse
import dataclasses
import importlib
import json
from pathlib import Path

from harness import Bench

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"


def main() -> None:
    suites = sorted(path.stem for path in (HERE / "suites").glob("[!_]*.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", help=f"any of {', '.join(suites)}; all by default")
    parser.add_argument("--only", action="append", default=[], help="just the rows with this in their name")
    parser.add_argument("--without", action="append", default=[], help="leave out a peer: foma or fstcompile")
    parser.add_argument("--bin", type=Path, default=BUILD / "bin", help="the folder of the tools")
    parser.add_argument("--work", type=Path, default=BUILD / "bench", help="where the inputs are made and kept")
    parser.add_argument("--scale", type=float, default=1.0, help="the size of the work, 1 being the standard")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--scrambled", action="store_true", help="give states random names, not q0, q1, ...")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--json", type=Path, help="also write the results to this file")
    arguments = parser.parse_args()

    variant = f"scale-{arguments.scale:g}-seed-{arguments.seed}{'-scrambled' if arguments.scrambled else ''}"
    folder = arguments.work.resolve() / variant
    folder.mkdir(parents=True, exist_ok=True)
    bench = Bench(arguments.bin.resolve(), folder, arguments.scale, arguments.seed, arguments.scrambled,
                  arguments.runs, arguments.only, arguments.without)
    for suite in arguments.suites or suites:
        print(f"-- {suite}", flush=True)
        importlib.import_module(f"suites.{suite}").run(bench)
    if arguments.json:
        arguments.json.write_text(json.dumps([dataclasses.asdict(result) for result in bench.results], indent=1))


if __name__ == "__main__":
    main()
