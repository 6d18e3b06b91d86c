#!/usr/bin/env python3
"""Sets every kind of --latex and --tikz output with pdflatex. The pages stay in a folder."""
import json
import pathlib
import re
import shlex
import subprocess
import sys

NAMED = ('{"name": "a_b & {c} #1 $ ~ ^ \\\\ <%>", "vertices": ["inf", -1, 1], "sides": ['
         '{"letter": "west1", "matrix": [[1, -2], [0, 1]]},'
         '{"letter": "S", "matrix": [[0, 1], [-1, 0]]},'
         '{"letter": "east1", "matrix": [[1, 2], [0, 1]]}]}')

# Greek, scripts, accents, what the fonts lack, and what XML forbids.
FOREIGN = {"greek.json": "Γ₀(11) Poincaré Erdős ℤ² ∞ – ß", "odd.json": "中😀\ufffe\x01\x7f «þ»"}

TABLES = """
expand -19/14 --hermite --critical --reduction
expand '(sqrt(3)-1)/2'
expand 'exp(pi*sqrt(163))/10^17 + log(3, 2)^-1.5e-1' --terms 40
expand 'cbrt(2) + golden_ratio*3.14159...' --only theta,ocf
expand 'rootof(x^3-8x-10)' --terms 6 --only theta,labelled
convert --from mgcf --to theta 'J R^2 J ...'
geodesic 'sqrt(5)' pi --symbols 8 --mgcf
geodesic inf 1/2 --classes
geodesic 7 pi --domain triangle:2,3,7 --symbols 6
expand 'zeta(3)+euler' --code minus --convergents --terms 8 --only theta
expand 'sqrt(19)' --code -1/3,2/3 --only period
approximate 'log2(3)' 'log2(5)' --max-denominator 60
closed --form 1,0,-13 --classes --invariants --equivalent-to -1,0,13
closed --form 1,0,-3 --domain gamma0:7
closed --word 'A b D' --domain bolza
admissible JLLJLLJ
admissible 'J L^2 | J R' --vertical
admissible JLJLJ --domain hecke:4
followers 0 1
blocks --max-length 6 --periodic
blocks --max-length 4 --list
census --max-discriminant 100
census --discriminant 28
domain hecke:5 --compare
domain gamma0:13
domain named.json
domain greek.json
domain odd.json
blocks --max-length 6 --area --domain modular-shifted
verify lemma-2.2 theorem-4.2
verify --list
"""

PICTURES = """
5/14
-e 'sqrt(5)' --domain hecke:5 --no-caption
--form 1,0,-13 --folded
--word JLLJLLJ
pi --window pi-1e-25,pi+1e-25
--domain bolza --model disc --word 'A B d' --folded
--domain triangle:2,3,7 --model disc -1 pi
--domain named.json
--domain greek.json
--domain odd.json
--form 1,1,-1 --domain gamma0:11 --folded
"""


def main():
    program, folder = pathlib.Path(sys.argv[1]).resolve(), pathlib.Path(sys.argv[2])
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "named.json").write_text(NAMED)
    for file, name in FOREIGN.items():
        (folder / file).write_text(json.dumps({**json.loads(NAMED), "name": name}))

    def printed(command):
        return subprocess.run([program, *shlex.split(command)], cwd=folder, check=True, text=True,
                              capture_output=True).stdout

    def compile_text(name, text):
        (folder / f"{name}.tex").write_text(text)
        done = subprocess.run(["pdflatex", "-halt-on-error", name], cwd=folder, capture_output=True,
                              stdin=subprocess.DEVNULL, text=True, errors="replace")
        too_wide = [width for width in re.findall(r"Overfull \\hbox \((\d+)", done.stdout)
                    if int(width) > 20]
        if done.returncode != 0 or too_wide:
            sys.exit(f"{done.stdout[-2000:]}\n{name}.tex fails, or is too wide by {too_wide} pt")

    pictures = [printed(f"plot --tikz {line}") for line in PICTURES.strip().splitlines()]
    tables = [printed(f"{line} --latex") for line in TABLES.strip().splitlines()]
    compile_text("alone", pictures[0])
    compile_text("all", "\\documentclass{article}\\usepackage{amsmath,tikz}"
                        "\\usepackage[margin=15mm]{geometry}\\setlength{\\parindent}{0pt}"
                        "\\begin{document}\n" + "\n\\bigskip\n\n".join(tables + pictures)
                 + "\\end{document}\n")
    print(f"{len(tables)} answers and {len(pictures)} pictures are set in {folder / 'all.pdf'}")


if __name__ == "__main__":
    main()
