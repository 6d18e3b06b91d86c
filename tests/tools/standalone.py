#!/usr/bin/env python3
"""Compiles every source file and header on its own, which a unity build never does.

Usage: standalone.py COMPILE_COMMANDS [PATH...], where the paths narrow the choice.
"""
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def commands(listing: Path) -> dict[Path, list[str]]:
    """A header gets the flags of the nearest source file."""
    flags = {}
    for entry in json.loads(listing.read_text()):
        words = shlex.split(entry["command"])
        flags[Path(entry["file"])] = words[:words.index("-o")]
    sources = list(flags)
    for header in (path for top in ("src", "tests", "bench")
                   for path in (ROOT / top).rglob("*.hpp")):
        flags[header] = flags[max(sources,
                                  key=lambda path: len(os.path.commonpath([path, header])))]
    return flags


def fault(path: Path, flags: list[str]) -> str:
    done = subprocess.run([*flags, "-fsyntax-only", "-x", "c++", "-"], input=f'#include "{path}"\n',
                          capture_output=True, text=True)
    return f"{path.relative_to(ROOT)}:\n{done.stderr[:3000]}" if done.returncode else ""


def main() -> None:
    wanted = [Path(name).resolve() for name in sys.argv[2:]] or [ROOT]
    chosen = {path: flags for path, flags in commands(Path(sys.argv[1])).items()
              if any(map(path.is_relative_to, wanted))}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faults = list(filter(None, pool.map(fault, chosen, chosen.values())))
    print(*faults, f"{len(chosen) - len(faults)} of {len(chosen)} files compile alone", sep="\n")
    sys.exit(bool(faults) or not chosen)


if __name__ == "__main__":
    main()
