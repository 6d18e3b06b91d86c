"""Uses an installed cutseq, with the Python of its environment. It needs no other file.

With --self-contained, GMP and FLINT must come from that environment too.
"""
import os
import signal
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import cutseq

assert str(cutseq.expand("5/14").cutting) == "J L^2 C1 L^4 J"
assert str(cutseq.expand("pi", terms=4).labelled) == "[3; 7, 15, 1m, 292, ...]"
assert str(cutseq.closed((1, 1, -1), domain="gamma0:11").cutting) == "A2 A3 A1^2"
cube_root = str(cutseq.expand("2^(1/3)", terms=1000).labelled)
assert cube_root.startswith("[1; 3, 1"), cube_root
huge = str(cutseq.expand(Fraction(3**8000, 2**12000)).cutting)

command = str(Path(sys.prefix, "bin/cutseq"))
for start in ([command], [sys.executable, "-m", "cutseq"]):
    def run(*arguments: str, given: str = "") -> tuple[int, str]:
        done = subprocess.run([*start, *arguments], input=given, capture_output=True, text=True)
        return done.returncode, done.stdout.strip()

    assert run("--version") == (0, f"cutseq {cutseq.__version__}")
    assert run("expand", "-", "--only", "cutting", given="5/14") == (0, "J L^2 C1 L^4 J")
    assert run("expand", "2^(1/3)", "--terms", "1000", "--only", "labelled") == (0, cube_root)
    assert run("expand", "3^8000/2^12000", "--only", "cutting") == (0, huge)
    assert run("expand", "1/0") == (2, "")

    # A reader that has gone ends it as it ends the program itself.
    endings = []
    for way in (start, [str(Path(cutseq._core.__file__).with_name("cutseq"))]):
        reader, writer = os.pipe()
        os.close(reader)
        endings.append(subprocess.call([*way, "--help"], stdout=writer))
        os.close(writer)
    assert endings == [-signal.SIGPIPE] * 2, endings

if "--self-contained" in sys.argv:
    loaded = {line.split(maxsplit=5)[-1] for line in Path("/proc/self/maps").read_text().split("\n")
              if "/libgmp" in line or "/libflint" in line}
    prefix = Path(sys.prefix).resolve()
    assert len(loaded) >= 2 and all(prefix in Path(file).parents for file in loaded), loaded
print(f"cutseq {cutseq.__version__} works in {Path(sys.prefix).name}")
