#!/usr/bin/env python3
"""Run the ```console blocks of Markdown files with the built tools, and compare what they print.

In a block, "$ " starts a command and "> " continues it. The lines after it are its output and errors,
then "[exit N]" unless N is 0. A line "..." stands for any lines. A file's commands run in order, each in
its own bash, in one scratch folder that holds a copy of examples/. $SOURCE is the checkout and $SAMPLES
the optional folder of sample files. "<!-- needs: pdflatex samples -->" skips a file without those.
"""
import argparse
import difflib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
SKIPPED = 77


@dataclass
class Command:
    text: str
    line: int
    first_output_line: int
    expected: list[str] = field(default_factory=list)


def parse(lines: list[str]) -> list[Command]:
    commands: list[Command] = []
    fence = ""
    for number, line in enumerate(lines):
        if not fence:
            opening = re.fullmatch(r"(`{3,})console", line)
            fence = opening.group(1) if opening else ""
        elif line == fence:
            fence = ""
        elif line.startswith("$ "):
            commands.append(Command(line[2:], number + 1, number + 1))
        elif (line == ">" or line.startswith("> ")) and not commands[-1].expected:
            commands[-1].text += "\n" + line[2:]
            commands[-1].first_output_line += 1
        else:
            commands[-1].expected.append(line)
    return commands


def matches(expected: list[str], actual: list[str]) -> bool:
    def status(lines: list[str]) -> list[str]:
        return [line for line in lines[-1:] if line.startswith("[exit ")]

    pattern = "".join("(?:.*\n)*?" if line == "..." else re.escape(line.rstrip()) + "\n" for line in expected)
    text = "".join(line + "\n" for line in actual)
    return status(expected) == status(actual) and re.fullmatch(pattern, text) is not None


def run(command: str, folder: str, environment: dict[str, str]) -> list[str]:
    done = subprocess.run(["bash", "-c", command], cwd=folder, env=environment, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=600, check=False)
    text = done.stdout.decode(errors="replace")
    output = [line.rstrip() for line in text.removesuffix("\n").split("\n")] if text else []
    return output + ([f"[exit {done.returncode}]"] if done.returncode else [])


def tool_environment(tools: Path) -> dict[str, str]:
    kept = {name: value for name, value in os.environ.items()
            if not name.startswith(("LC_", "LANG", "MAKE", "MFLAGS"))}
    return kept | {"PATH": f"{tools.resolve()}:{os.environ['PATH']}", "LANG": "C.UTF-8", "SOURCE": str(SOURCE),
                   "SAMPLES": os.environ.get("AFTOOLS_SAMPLES", "")}


def missing_needs(text: str, environment: dict[str, str]) -> list[str]:
    def present(need: str) -> bool:
        if need == "samples":
            return os.path.isdir(environment["SAMPLES"])
        if need == "no-sanitizer":
            return "AFTOOLS_SANITIZED" not in environment
        return shutil.which(need) is not None

    needs = " ".join(re.findall(r"<!-- needs: (.*?) -->", text)).split()
    return [need for need in needs if not present(need)]


def check(path: Path, tools: Path, update: bool) -> int:
    text = path.read_text(encoding="utf-8")
    environment = tool_environment(tools)
    if missing := missing_needs(text, environment):
        print(f"{path}: skipped, needs {', '.join(missing)}")
        return SKIPPED
    lines = text.split("\n")
    failures: list[tuple[Command, list[str]]] = []
    with tempfile.TemporaryDirectory() as folder:
        if (SOURCE / "examples").is_dir():
            shutil.copytree(SOURCE / "examples", Path(folder) / "examples")
        for command in parse(lines):
            actual = run(command.text, folder, environment)
            if not matches(command.expected, actual):
                failures.append((command, actual))
                print(f"{path}:{command.line}: $ {command.text}")
                difference = list(difflib.unified_diff(command.expected, actual, lineterm=""))
                print("\n".join(difference[3:200]))
    if update and failures:
        for command, actual in reversed(failures):
            lines[command.first_output_line:command.first_output_line + len(command.expected)] = actual
        path.write_text("\n".join(lines), encoding="utf-8")
    return 1 if failures else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--bin", type=Path, default=SOURCE / "build" / "bin", help="the folder of the tools")
    parser.add_argument("--update", action="store_true", help="write in what was printed, and show it to check")
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    statuses = {check(path, arguments.bin, arguments.update) for path in arguments.files}
    return 1 if 1 in statuses else min(statuses)


if __name__ == "__main__":
    sys.exit(main())
