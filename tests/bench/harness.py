"""Times whole commands with hyperfine, each of ours beside a peer, and keeps the ratios."""
import json
import os
import shutil
import subprocess
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Measurement:
    seconds: float  # the median
    megabytes: float  # the peak of the largest process


@dataclass
class Result:
    name: str
    ours: Measurement
    peer_name: str
    peer: Measurement
    target: float | None  # the least speed-up that is aimed at

    @property
    def speed_up(self) -> float:
        return self.peer.seconds / self.ours.seconds


@dataclass
class Bench:
    """What a suite is given. Commands run in `folder`, where files are kept between runs, with the tools on PATH."""

    tools: Path
    folder: Path
    scale: float
    seed: int
    scrambled: bool
    runs: int
    only: list[str]
    without: list[str]
    results: list[Result] = field(default_factory=list)

    def wants(self, name: str) -> bool:
        return not self.only or any(word in name for word in self.only)

    def has(self, program: str) -> bool:
        if program in self.without:
            return False
        if shutil.which(program) is None:
            print(f"({program} is not installed, so its rows are left out)")
        return shutil.which(program) is not None

    def shell(self, command: str) -> str:
        """Runs a command that must succeed, and returns what it prints."""
        return self._run(["bash", "-o", "pipefail", "-c", command])

    def measure(self, command: str, runs: int | None = None) -> Measurement:
        """Times a command that must succeed. The run that measures its memory also warms the caches."""
        self._run(["time", "-f", "%M", "-o", "memory.txt", "bash", "-o", "pipefail", "-c", command])
        self._run(["hyperfine", "--style=none", f"--runs={runs or self.runs}", "--export-json=time.json", command])
        seconds = json.loads((self.folder / "time.json").read_text())["results"][0]["median"]
        return Measurement(seconds, int((self.folder / "memory.txt").read_text()) / 1024)

    def record(self, name: str, ours: Measurement, peer_name: str, peer: Measurement,
               target: float | None = None) -> None:
        result = Result(name, ours, peer_name, peer, target)
        self.results.append(result)
        aim = "" if target is None else f"  target {target:.3g}x{'' if result.speed_up >= target else ' MISSED'}"
        print(f"{name:26} {ours.seconds * 1000:9.1f} ms {ours.megabytes:5.0f} MB | {peer_name:14} "
              f"{peer.seconds * 1000:9.1f} ms {peer.megabytes:5.0f} MB | {result.speed_up:7.2f}x{aim}", flush=True)

    def compare(self, name: str, ours: str, peer_name: str, peer: str, target: float | None = None,
                runs: int | None = None) -> None:
        """`target` is how many times as fast as the peer ours should be; 1 / 1.5 allows it 1.5 times the time."""
        if self.wants(name):
            self.record(name, self.measure(ours, runs), peer_name, self.measure(peer, runs), target)

    def _run(self, arguments: list[str]) -> str:
        environment = os.environ | {"PATH": f"{self.tools}:{os.environ['PATH']}", "LC_ALL": "C.UTF-8"}
        done = subprocess.run(arguments, cwd=self.folder, env=environment, stdin=subprocess.DEVNULL,
                              capture_output=True, text=True, errors="replace", check=False)
        if done.returncode != 0:
            raise RuntimeError(f"{arguments[-1]} failed with status {done.returncode}:\n{done.stderr[:2000]}")
        return done.stdout
