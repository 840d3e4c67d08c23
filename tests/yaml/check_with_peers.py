"""Check what afconv writes with PyYAML, Python's json and the JSON Schema. Run by tests/cli/yaml-peers.md."""
import json
import random
import subprocess
from collections.abc import Iterator
from pathlib import Path

import jsonschema  # type: ignore[import]
import yaml  # type: ignore[import]

SOURCE = Path(__file__).resolve().parents[2]
# What YAML 1.1 or 1.2 would take for a number, a date, a Boolean, nothing, or its own syntax.
DISGUISED = ["0", "01", "0x1F", "0o7", "1_000", "1e3", ".5", ".inf", ".NaN", "-1", "12:30", "2001-01-01", "on", "No",
             "y", "TRUE", "null", "~", "<<", "=", "*a", "&a", "!a", "? a", "- a", "a: b", "a #b", "{a,b}", "[a]", "|",
             "%a", "@a", "`a", "'", '"', "\\", " a", "a\n", "\x85", "\u2028", "😀", "ñ", "q0'"]
FIXTURE_NAMES = ["q0", "q1", "q2", "p", "q", "r", "a", "b", "e", "x", "z", "0", "1", "A", "B", "Z0", "even", "odd"]
MISTAKES = ["{kind: dfa, start: q0, acept: [q0]}", "{kind: dfa}", "{kind: dfaa, start: q0}",
            "{kind: dfa, format: 2, start: q0}", "{kind: mealy, start: p, transitions: {p: [{read: a, to: p}]}}",
            "{kind: tm, start: p, transitions: {p: [{read: a, move: X, to: p}]}}", "{kind: relation}",
            "{kind: exercise, solution: {kind: regex}}", "{kind: exercise, answer: dfaa}"]
EXERCISE = """{kind: exercise, statement: Words that end in b., solution: {kind: regex, expression: (a+b)*b},
               answer: dfa, require: [complete, minimal], points: 10, tests: {accept: [ab], reject: ["", a]}}"""


def renamed(value: object, names: dict[str, str]) -> object:
    if isinstance(value, dict):
        return {names.get(key, key): renamed(item, names) for key, item in value.items()}
    if isinstance(value, list):
        return [renamed(item, names) for item in value]
    return names.get(value, value) if isinstance(value, str) else value


def scalars(value: object) -> Iterator[object]:
    if isinstance(value, dict):
        yield from scalars([*value.keys(), *value.values()])
    elif isinstance(value, list):
        for item in value:
            yield from scalars(item)
    else:
        yield value


def convert(document: object, to: str) -> str:
    return subprocess.run(["afconv", "-t", to], input=json.dumps(document), encoding="utf-8", check=True,
                          stdout=subprocess.PIPE).stdout


def main() -> None:
    schema = json.loads((SOURCE / "formats/aftools.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    pool = DISGUISED.copy()
    shuffler = random.Random(1)
    fixtures = sorted((SOURCE / "tests/fixtures/format-1").glob("*.yaml"))
    for path in fixtures * 6:
        shuffler.shuffle(pool)
        names = {} if path.stem in ("regex", "equations") else dict(zip(FIXTURE_NAMES, pool))
        document = renamed(yaml.safe_load(path.read_text(encoding="utf-8")), names)
        written = yaml.safe_load(convert(document, "yaml"))
        assert written == document == json.loads(convert(document, "json")), (path.name, written, document)
        assert path.stem == "weighted" or all(isinstance(scalar, str) for scalar in scalars(written)), path.name
        validator.validate(written)
    print(f"{len(fixtures)} kinds read the same in PyYAML and json, and fit the schema")

    for path in (SOURCE / "examples").glob("**/*.yaml"):
        document = yaml.safe_load(path.read_text(encoding="utf-8"))
        if isinstance(document, dict) and "kind" in document:
            validator.validate(document)
    validator.validate(yaml.safe_load(EXERCISE))
    refused = [text for text in MISTAKES if not validator.is_valid(yaml.safe_load(text))]
    print(f"the schema refuses {len(refused)} of {len(MISTAKES)} mistakes")


if __name__ == "__main__":
    main()
