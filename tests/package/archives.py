"""archives.py WHEEL SDIST: both keep the rules of their formats."""
import base64
import csv
import hashlib
import re
import stat
import sys
import tarfile
import zipfile
from email import message_from_bytes
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def check_wheel(wheel: zipfile.ZipFile, info: str) -> None:
    expected = [[f"{info}/RECORD", "", ""]]
    for entry in wheel.infolist():
        contents = wheel.read(entry)
        mode = "-rwxr-xr-x" if contents.startswith(b"\x7fELF") else "-rw-r--r--"
        assert stat.filemode(entry.external_attr >> 16) == mode, entry
        digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).decode().rstrip("=")
        if entry.filename != f"{info}/RECORD":
            expected.append([entry.filename, f"sha256={digest}", str(len(contents))])
    record = csv.reader(wheel.read(f"{info}/RECORD").decode().splitlines())
    assert sorted(record) == sorted(expected)


def check_licences(wheel: zipfile.ZipFile, info: str) -> None:
    """Each library has its notice in the wheel, and the same licence in the manual."""
    index = wheel.read(f"{info}/licenses/README.md").decode()
    manual = (ROOT / "spec/manual/installing.md").read_text()
    rows = re.findall(r"^(\| .* \| .* \|) (\S+)=\S+ \| (.*) \|$", index, re.M)
    for library_and_licence, source, _ in rows:
        assert library_and_licence in manual, library_and_licence
        assert wheel.read(f"{info}/licenses/{source}/copyright")
    shared = {name for name in wheel.namelist() if name.startswith("cutseq.libs/")}
    assert shared and shared <= {place for _, _, place in rows}


def check_sdist(sdist: tarfile.TarFile, name: str, metadata: bytes) -> None:
    for entry in sdist:
        assert entry.name.startswith(f"{name}/") and "__pycache__" not in entry.name, entry
        assert (entry.isfile(), entry.mode, entry.uid) == (True, 0o644, 0), entry
    assert f"{name}/pyproject.toml" in sdist.getnames()
    # From version 2.2 on, an sdist promises the metadata of its wheels.
    file = sdist.extractfile(f"{name}/PKG-INFO")
    assert file and file.read() == metadata
    fields = message_from_bytes(metadata)
    assert [int(part) for part in fields["Metadata-Version"].split(".")] >= [2, 2]
    assert f"{fields['Name']}-{fields['Version']}" == name
    recipe = (ROOT / "src/package/conda/recipe.yaml").read_text()
    assert f"  version: {fields['Version']}\n" in recipe, "The conda recipe has another version."


def main(wheel_file: str, sdist_file: str) -> None:
    name = Path(sdist_file).name.removesuffix(".tar.gz")
    with zipfile.ZipFile(wheel_file) as wheel, tarfile.open(sdist_file) as sdist:
        check_wheel(wheel, f"{name}.dist-info")
        if "manylinux" in Path(wheel_file).name:
            check_licences(wheel, f"{name}.dist-info")
        check_sdist(sdist, name, wheel.read(f"{name}.dist-info/METADATA"))


if __name__ == "__main__":
    main(*sys.argv[1:])
