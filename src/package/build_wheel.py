"""The build backend for pip (PEP 517 and PEP 660). It runs CMake and packs the result.

It needs no Python package, so pip's isolated build works without a package index.
"""
import base64
import hashlib
import io
import os
import re
import shlex
import shutil
import stat
import subprocess
import sys
import sysconfig
import tarfile
import time
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VERSION = re.findall(r"project\(cutseq VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
NAME = f"cutseq-{VERSION}"
DIST_INFO = f"{NAME}.dist-info"
PYTHON = f"cp{sys.version_info.major}{sys.version_info.minor}"
TAG = f"{PYTHON}-{PYTHON}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
METADATA = f"""Metadata-Version: 2.2
Name: cutseq
Version: {VERSION}
Summary: Exact cutting sequences and continued fractions on the modular surface
Requires-Python: >=3.11
Description-Content-Type: text/markdown

{(ROOT / "README.md").read_text(encoding="utf-8")}"""
ADVICE = """cutseq needs these to build; on Debian:
  apt-get install g++ cmake ninja-build libboost-dev libgmp-dev libflint-dev libfmt-dev \\
    nlohmann-json3-dev pybind11-dev python3-dev
and with FLINT 2, as on Debian 12, also libflint-arb-dev libcalcium-dev.
The command cutseq also needs libcli11-dev; the module does not."""

# An editable install reads the Python files from the sources, and this finds the compiled one.
FINDER = """import sys
from importlib.machinery import PathFinder


class Finder:
    @staticmethod
    def find_spec(name, path=None, target=None):
        return PathFinder.find_spec(name, [{folder!a}]) if name == "cutseq._core" else None


sys.meta_path.append(Finder)
"""
Settings = dict[str, str] | None


def build_package(settings: Settings) -> Path:
    folder = ROOT / (settings or {}).get("build-dir", f"build/wheel-{TAG}")
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    # A file that is gone from the sources must not reach the wheel.
    for stale in folder.glob("python/cutseq/*.py*"):
        stale.unlink()
    is_new = not (folder / "CMakeCache.txt").exists()
    if not shutil.which("cmake") or subprocess.call(
            ["cmake", "-S", ROOT, "-B", folder, "-DCUTSEQ_PYTHON=ON", "-DCUTSEQ_PROGRAM=AUTO",
             f"-DPython3_EXECUTABLE={os.path.realpath(sys.executable)}",
             "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG",
             "-DCUTSEQ_QUICK_BUILD=OFF", *(["-GNinja"] if is_new and shutil.which("ninja") else []),
             *shlex.split(os.environ.get("CMAKE_ARGS", ""))]) != 0:
        sys.exit(ADVICE)
    subprocess.check_call(["cmake", "--build", folder, "--target", "cutseq-python", "-j", jobs])
    return folder / "python/cutseq"


def timestamp() -> int:
    return int(os.environ.get("SOURCE_DATE_EPOCH", time.time()))


def write_wheel(path: Path, files: dict[str, bytes]) -> None:
    """Writes the files and their RECORD. Only what is compiled is executable."""
    record = ""
    for name, contents in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=")
        record += f"{name},sha256={digest.decode()},{len(contents)}\n"
    record += f"{DIST_INFO}/RECORD,,\n"
    date = max(time.gmtime(timestamp())[:6], (1980, 1, 1, 0, 0, 0))  # ZIP has no earlier one.
    with zipfile.ZipFile(path, "w") as wheel:
        for name, contents in {**files, f"{DIST_INFO}/RECORD": record.encode()}.items():
            entry = zipfile.ZipInfo(name, date)
            is_compiled = re.search(r"^cutseq/cutseq$|\.so(\.\d+)*$", name)
            entry.external_attr = (stat.S_IFREG | (0o755 if is_compiled else 0o644)) << 16
            wheel.writestr(entry, contents, zipfile.ZIP_DEFLATED)


def pack(directory: str, files: dict[str, bytes]) -> str:
    metadata = {
        "METADATA": METADATA,
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: cutseq\nRoot-Is-Purelib: false\nTag: {TAG}\n",
        "entry_points.txt": "[console_scripts]\ncutseq = cutseq.__main__:main\n"}
    path = Path(directory, f"{NAME}-{TAG}.whl")
    write_wheel(path, files | {f"{DIST_INFO}/{name}": metadata[name].encode() for name in metadata})
    return path.name


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: object = None) -> str:
    paths = sorted(build_package(config_settings).iterdir())
    return pack(wheel_directory,
                {f"cutseq/{path.name}": path.read_bytes() for path in paths if path.is_file()})


def build_editable(wheel_directory: str, config_settings: Settings = None,
                   metadata_directory: object = None) -> str:
    finder = FINDER.format(folder=str(build_package(config_settings)))
    return pack(wheel_directory, {
        "_cutseq_editable.py": finder.encode(),
        "cutseq.pth": os.fsencode(ROOT / "src/python") + b"\nimport _cutseq_editable\n"})


def source_files() -> list[Path]:
    """What the build reads, and the documents that `cmake --install` delivers."""
    paths = [ROOT / name for name in ("CMakeLists.txt", "README.md", "pyproject.toml")]
    paths += (ROOT / "src").rglob("*")
    paths += (path for folder in ("spec", "proofs-notes") for path in (ROOT / folder).rglob("*")
              if path.suffix in (".md", ".svg", ".v", ".ipynb"))
    return sorted(path for path in paths if path.is_file() and not any(
        part.startswith((".", "__pycache__")) for part in path.relative_to(ROOT).parts))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    files = {str(path.relative_to(ROOT)): path.read_bytes() for path in source_files()}
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        for name, contents in {**files, "PKG-INFO": METADATA.encode()}.items():
            entry = tarfile.TarInfo(f"{NAME}/{name}")
            entry.size, entry.mtime = len(contents), timestamp()
            archive.addfile(entry, io.BytesIO(contents))
    return f"{NAME}.tar.gz"
