"""bundle.py WHEEL FOLDER: makes a wheel that was built on Debian self-contained.

auditwheel copies the shared libraries in. This adds their licences, from Debian's packages.
"""
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from build_wheel import DIST_INFO, write_wheel

# By the start of the file's name. A library that is not listed stops the build.
SHARED = {
    "libgmp": ("GMP", "LGPL-3.0-or-later OR GPL-2.0-or-later"),
    "libmpfr": ("MPFR", "LGPL-3.0-or-later"),
    "libflint": ("FLINT", "LGPL-2.1-or-later AND BSD-2-Clause"),
    "libflint-arb": ("Arb", "LGPL-2.1-or-later"),
    "libcalcium": ("Calcium", "LGPL-2.1-or-later"),
    "libantic": ("Antic", "LGPL-2.1-or-later"),
    "libntl": ("NTL", "LGPL-2.1-or-later"),
    "libgf2x": ("gf2x", "GPL-2.0-or-later"),
    "libfmt": ("{fmt}", "MIT"),
}
# These are compiled in, and known by a header.
COMPILED_IN = {
    "boost/version.hpp": ("Boost", "BSL-1.0"),
    "CLI/CLI.hpp": ("CLI11", "BSD-3-Clause"),
    "nlohmann/json.hpp": ("nlohmann/json", "MIT"),
    "pybind11/pybind11.h": ("pybind11", "BSD-3-Clause"),
}
PREFACE = """# The libraries in this wheel

These licences are those of the libraries, and not of cutseq. Each folder here has Debian's
copyright file for one library, and `common-licenses` has the texts that those files refer to.

The shared libraries lie in `cutseq.libs`, where they can be replaced. They are Debian's builds,
with only their names and search paths changed. `apt-get source NAME=VERSION` fetches the source
of each.

| Library | Licence | Debian's source | In the wheel |
|---|---|---|---|
"""


def dpkg_query(*arguments: str) -> str:
    return subprocess.check_output(["dpkg-query", *arguments], text=True)


def carried(names: list[str]) -> list[tuple[str, str, str, str]]:
    """For each library: its name, its licence, its file on this system, its place in the wheel."""
    rows = []
    for name in names:
        if name.startswith("cutseq.libs/"):
            # auditwheel puts a hash into the name.
            original = re.sub(r"-[0-9a-f]{8}(?=\.)", "", Path(name).name)
            stem = original.split(".")[0]
            if stem not in SHARED:
                sys.exit(f"The wheel carries {original}. Add its licence to {__file__}.")
            rows.append((*SHARED[stem], f"*/{original}", name))
    return rows + [(*library, f"/usr/include/{header}", "compiled in")
                   for header, library in COMPILED_IN.items()]


def licences(names: list[str]) -> dict[str, bytes]:
    files, index = {}, PREFACE
    for library, licence, file, place in carried(names):
        package = dpkg_query("--search", file).split(": ")[0]
        source = dpkg_query("--show", "--showformat=${source:Package}=${source:Version}", package)
        notice = Path("/usr/share/doc", package.split(":")[0], "copyright").read_bytes()
        files[f"{source.split('=')[0]}/copyright"] = notice
        index += f"| {library} | {licence} | {source} | {place} |\n"
    # The LGPL 3 is a supplement to the GPL 3.
    texts = {b"GPL-3", *re.findall(rb"common-licenses/([\w.-]*\w)", b"\n".join(files.values()))}
    for text in sorted(name.decode() for name in texts):
        files[f"common-licenses/{text}"] = Path("/usr/share/common-licenses", text).read_bytes()
    files["README.md"] = index.encode()
    return {f"{DIST_INFO}/licenses/{name}": contents for name, contents in files.items()}


def bundle(plain: str, folder: str) -> None:
    with tempfile.TemporaryDirectory() as work:
        subprocess.check_call(["auditwheel", "repair", "--wheel-dir", work, plain])
        [repaired] = Path(work).glob("*.whl")
        with zipfile.ZipFile(repaired) as wheel:
            files = {name: wheel.read(name) for name in wheel.namelist()
                     if not name.endswith(("/", "/RECORD"))}
    write_wheel(Path(folder, repaired.name), files | licences(list(files)))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    bundle(sys.argv[1], sys.argv[2])
