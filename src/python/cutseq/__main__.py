"""`python -m cutseq`, and the command `cutseq` that pip installs: both become the program."""
import os
import signal
import sys
from typing import NoReturn

from . import _core

_MISSING = """\
cutseq: this installation has the Python module but not the program, which needs CLI11 to build.
Install CLI11 2.1 or newer (libcli11-dev on Debian, cli11 on conda-forge and Homebrew), and then
install cutseq again, with pip's options --force-reinstall --no-cache-dir."""
# As in a shell. The statuses 1 to 3 are the program's own.
_CANNOT_RUN, _NOT_FOUND = 126, 127


def main() -> NoReturn:
    # An editable install keeps what is compiled apart from this file.
    program = os.path.join(os.path.dirname(_core.__file__), "cutseq")
    if not os.path.exists(program):
        print(_MISSING, file=sys.stderr)
        sys.exit(_NOT_FOUND)
    # Python ignores these, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    try:
        os.execv(program, ["cutseq", *sys.argv[1:]])
    except OSError as error:
        print(f"cutseq: cannot run {program}: {error.strerror}", file=sys.stderr)
        sys.exit(_CANNOT_RUN)


if __name__ == "__main__":
    main()
