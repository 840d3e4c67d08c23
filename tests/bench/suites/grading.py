"""A class's 10,000 answers with partial credit, beside starting afcmp once for each."""
import json
import random
from dataclasses import dataclass
from pathlib import Path

from harness import Bench

EXERCISES = 10


@dataclass
class Dfa:
    """Over {a, b}; state 0 is the start."""

    moves: list[list[int]]
    accepting: set[int]


def random_solution(rng: random.Random) -> Dfa:
    """A cycle through all states keeps each of them reachable and useful."""
    size = rng.randint(4, 9)
    moves = [rng.sample([(state + 1) % size, rng.randrange(size)], 2) for state in range(size)]
    return Dfa(moves, set(rng.sample(range(size), rng.randint(1, size // 2))))


def attempt(solution: Dfa, rng: random.Random) -> Dfa:
    """The solution with its states in another order, and for half of the answers one to four slips."""
    size = len(solution.moves)
    order = [0] + rng.sample(range(1, size), size - 1)
    answer = Dfa([[order.index(target) for target in solution.moves[state]] for state in order],
                 {order.index(state) for state in solution.accepting})
    for _ in range(rng.choice([0, 0, 0, 0, 0, 1, 1, 2, 3, 4])):
        if rng.random() < 0.3:
            answer.accepting ^= {rng.randrange(size)}
        else:
            answer.moves[rng.randrange(size)][rng.randrange(2)] = rng.randrange(size)
    return answer


def as_table(dfa: Dfa) -> str:
    return "δ a b\n" + "".join(f"{'->' * (state == 0)}{'*' * (state in dfa.accepting)}q{state} q{a} q{b}\n"
                               for state, (a, b) in enumerate(dfa.moves))


def as_yaml(dfa: Dfa) -> str:
    accepting = ", ".join(f"q{state}" for state in sorted(dfa.accepting))
    rows = "".join(f"  q{state}: {{a: q{a}, b: q{b}}}\n" for state, (a, b) in enumerate(dfa.moves))
    return f"kind: dfa\nstart: q0\naccept: [{accepting}]\ntransitions:\n{rows}"


def as_jflap(dfa: Dfa) -> str:
    states = "".join(f'<state id="{state}" name="q{state}"><x>{90 * state}</x><y>90</y>'
                     f"{'<initial/>' * (state == 0)}{'<final/>' * (state in dfa.accepting)}</state>\n"
                     for state in range(len(dfa.moves)))
    moves = "".join(f"<transition><from>{state}</from><to>{target}</to><read>{symbol}</read></transition>\n"
                    for state, row in enumerate(dfa.moves) for symbol, target in zip("ab", row))
    return f'<?xml version="1.0"?><structure><type>fa</type><automaton>\n{states}{moves}</automaton></structure>\n'


def write_class(folder: Path, students: int, rng: random.Random) -> None:
    solutions = [random_solution(rng) for _ in range(EXERCISES)]
    (folder / "exercises").mkdir(parents=True, exist_ok=True)
    for number, solution in enumerate(solutions):
        (folder / f"exercises/q{number}.solution").write_text(as_table(solution), encoding="utf-8")
        (folder / f"exercises/q{number}.yaml").write_text(
            f"kind: exercise\nsolution: q{number}.solution\nanswer: dfa\npoints: 10\n")
    for student in range(students):
        home = folder / f"class/student{student:04}"
        home.mkdir(parents=True, exist_ok=True)
        extension, write = rng.choice([("jff", as_jflap), ("txt", as_table), ("yaml", as_yaml)])
        for number, solution in enumerate(solutions):
            (home / f"q{number}.{extension}").write_text(write(attempt(solution, rng)), encoding="utf-8")


def run(bench: Bench) -> None:
    if not bench.wants("afgrade"):
        return
    write_class(bench.folder / "grading", max(2, round(1000 * bench.scale)), random.Random(bench.seed))

    def afgrade(options: str) -> str:
        return f"afgrade grading/exercises grading/class {options} || test $? = 1"

    peer = bench.measure(f"for n in $(seq 0 {EXERCISES - 1}); do for answer in grading/class/*/q$n.*; do "
                         "afcmp grading/exercises/q$n.solution $answer || test $? = 1; done; done > compared.txt", 1)
    whole = bench.measure(afgrade("-o graded.json"))
    bench.record("afgrade", whole, "afcmp, for each", peer, target=5)
    bench.record("afgrade, one job", bench.measure(afgrade("--jobs 1 -o one-job.json")), "afcmp, for each", peer)
    bench.shell("cmp graded.json one-job.json")
    verdicts = [result["verdict"] for result in json.loads((bench.folder / "graded.json").read_text())["results"]]
    equal = (bench.folder / "compared.txt").read_text().split("\n").count("equal")
    if (verdicts.count("correct"), verdicts.count("wrong")) != (equal, len(verdicts) - equal):
        raise RuntimeError(f"afcmp finds {equal} of {len(verdicts)} answers equal, and afgrade does not agree")
    tenth = bench.measure(afgrade("--shard 1/10 -o tenth.json"), 1)
    growth = (whole.megabytes - tenth.megabytes) * 1024 / (0.9 * len(verdicts))
    size = (bench.folder / "graded.json").stat().st_size / 1024 / len(verdicts)
    print(f"memory: {tenth.megabytes:.0f} MB for a tenth of the class, and {growth:.2f} kB for each further answer, "
          f"whose result is {size:.2f} kB of JSON")
