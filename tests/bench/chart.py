#!/usr/bin/env python3
"""Draw the rows of `run.py --json` that have both foma and OpenFst as peers, as an SVG of bars."""
import json
import sys
from pathlib import Path

COLOURS = {"aftools": "#0b6bcb", "foma": "#e08a00", "OpenFst": "#8a8f98"}
LEFT, WIDTH, BAR, GAP, TOP = 100, 500, 13, 12, 40


def times_by_workload(path: Path) -> dict[str, dict[str, float]]:
    times: dict[str, dict[str, float]] = {}
    for row in json.loads(path.read_text()):
        times.setdefault(row["name"], {"aftools": row["ours"]["seconds"]})[row["peer_name"]] = row["peer"]["seconds"]
    return {name: row for name, row in times.items() if row.keys() == COLOURS.keys() and not name.endswith(".mata")}


def main() -> None:
    times = times_by_workload(Path(sys.argv[1]))
    height = TOP + len(times) * (len(COLOURS) * BAR + GAP)
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + WIDTH + 70}" height="{height}" '
          'font-family="sans-serif" font-size="12">\n<rect width="100%" height="100%" fill="white"/>')
    for place, (tool, colour) in enumerate(COLOURS.items()):
        print(f'<rect x="{LEFT + 85 * place}" y="12" width="12" height="12" fill="{colour}"/>'
              f'<text x="{LEFT + 85 * place + 17}" y="22">{tool}</text>')
    print(f'<text x="{LEFT + 270}" y="22">Time, to the scale of each group</text>')
    top = TOP
    for name, row in times.items():
        print(f'<text x="{LEFT - 8}" y="{top + 2 * BAR - 3}" text-anchor="end">{name}</text>')
        for tool, colour in COLOURS.items():
            length = round(WIDTH * row[tool] / max(row.values()))
            print(f'<rect x="{LEFT}" y="{top}" width="{length}" height="{BAR - 1}" fill="{colour}"/>'
                  f'<text x="{LEFT + length + 5}" y="{top + BAR - 3}" font-size="11">{row[tool]:.2f} s</text>')
            top += BAR
        top += GAP
    print("</svg>")


if __name__ == "__main__":
    main()
