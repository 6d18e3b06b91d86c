"""The build backend for pip (PEP 517). It runs CMake and packs the result.

It needs no Python package, so pip's isolated build works without a package index.
"""
import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VERSION = re.findall(r"project\(cutseq VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
NAME = f"cutseq-{VERSION}"
METADATA = f"""Metadata-Version: 2.1
Name: cutseq
Version: {VERSION}
Summary: Exact cutting sequences and continued fractions on the modular surface
Requires-Python: >=3.11
Description-Content-Type: text/markdown

{(ROOT / "README.md").read_text(encoding="utf-8")}"""
ADVICE = """cutseq needs these to build; on Debian:
  apt-get install g++ cmake ninja-build libboost-dev libgmp-dev libflint-dev libfmt-dev \\
    nlohmann-json3-dev pybind11-dev python3-dev
and with FLINT 2, as on Debian 12, also libflint-arb-dev libcalcium-dev."""


def build_package(folder: Path) -> Path:
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    # A file that is gone from the sources must not reach the wheel.
    for stale in folder.glob("python/cutseq/*.py*"):
        stale.unlink()
    first_options = []
    if not (folder / "CMakeCache.txt").exists():
        first_options = ["-DCUTSEQ_PROGRAM=OFF", *(["-GNinja"] if shutil.which("ninja") else [])]
    if not shutil.which("cmake") or subprocess.call(
            ["cmake", "-S", ROOT, "-B", folder, "-DCUTSEQ_PYTHON=ON",
             f"-DPython3_EXECUTABLE={os.path.realpath(sys.executable)}",
             "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG",
             "-DCUTSEQ_QUICK_BUILD=OFF", *first_options]) != 0:
        sys.exit(ADVICE)
    subprocess.check_call(["cmake", "--build", folder, "--target", "cutseq-python", "-j", jobs])
    return folder / "python/cutseq"


def build_wheel(wheel_directory: str, config_settings: dict[str, str] | None = None,
                metadata_directory: object = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    folder = ROOT / (config_settings or {}).get("build-dir", f"build/wheel-{tag}")
    files = {f"cutseq/{path.name}": path.read_bytes()
             for path in sorted(build_package(folder).iterdir()) if path.is_file()}
    files[f"{NAME}.dist-info/METADATA"] = METADATA.encode()
    files[f"{NAME}.dist-info/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: cutseq\nRoot-Is-Purelib: false\nTag: {tag}\n").encode()
    record = ""
    with zipfile.ZipFile(Path(wheel_directory, f"{NAME}-{tag}.whl"), "w",
                         zipfile.ZIP_DEFLATED) as wheel:
        for name, contents in files.items():
            wheel.writestr(name, contents)
            digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=")
            record += f"{name},sha256={digest.decode()},{len(contents)}\n"
        wheel.writestr(f"{NAME}.dist-info/RECORD", f"{record}{NAME}.dist-info/RECORD,,\n")
    return f"{NAME}-{tag}.whl"


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        for name in ("CMakeLists.txt", "README.md", "pyproject.toml", "src"):
            archive.add(ROOT / name, f"{NAME}/{name}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        info = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        info.size = len(METADATA.encode())
        archive.addfile(info, io.BytesIO(METADATA.encode()))
    return f"{NAME}.tar.gz"
