"""Real NFAs in Mata's format, from the folder `mata` of $AFTOOLS_SAMPLES, beside foma."""
import os
import shlex
from pathlib import Path

from harness import Bench
from suites.finite import foma


def run(bench: Bench) -> None:
    if "AFTOOLS_SAMPLES" not in os.environ:
        print("(AFTOOLS_SAMPLES is not set, so these rows are left out)")
        return
    for path in sorted(Path(os.environ["AFTOOLS_SAMPLES"], "mata").resolve().glob("*.mata")):
        if not bench.has("foma"):
            return
        bench.shell(f"cp {shlex.quote(str(path))} real.mata; chmod u+w real.mata; afconv real.mata -o real.att")
        bench.compare(path.name, "dfamin --partial real.mata > out.yaml", "foma",
                      foma("read att real.att", "determinize", "minimize", "write att out.att"), target=2, runs=300)
