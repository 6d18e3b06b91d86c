"""Help, signals, pipes, full disks and output files."""
import os
import pty
import re
import resource
import shlex
import signal
import subprocess
import unittest

from program import CUTSEQ, ProgramTest

LONG_JOB = [CUTSEQ, "blocks", "--max-length", "48", "--threads", "1"]


class Manners(ProgramTest):
    def test_every_example_in_the_help_runs(self):
        self.assertRegex(self.text("--version"), r"^cutseq \d+\.\d+\.\d+\n$")
        commands = re.findall(r"^  ([a-z]+) ", self.text("--help"), re.M)
        self.assertGreaterEqual(len(commands), 11)
        manual = self.text("--manual")
        for command in commands:
            self.assertIn(f".SS {command}\n", manual)
            examples = re.findall(r"^  cutseq (.*)", self.text(command, "--help"), re.M)
            self.assertTrue(examples, command)
            # merge needs the files that test_shards.py makes.
            for example in examples if command != "merge" else []:
                self.call(*shlex.split(example))

    def test_a_closed_pipe_ends_quietly(self):
        for ignored in (False, True):
            with subprocess.Popen([CUTSEQ, "expand", "pi", "--terms", "50000"],
                                  stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                  restore_signals=not ignored) as process:
                process.stdout.close()
                self.assertEqual(process.stderr.read(), b"")
                self.assertEqual(process.wait(), 0 if ignored else -signal.SIGPIPE)

    def test_progress_on_a_terminal_and_a_quiet_interrupt(self):
        terminal, child_end = pty.openpty()
        self.addCleanup(os.close, terminal)
        with subprocess.Popen(
                [*LONG_JOB, "-o", "out"], stderr=child_end, cwd=self.folder,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as job:
            os.close(child_end)
            self.assertRegex(os.read(terminal, 99), rb"^\rblocks: (\d+%, )?\d+ s")
            job.send_signal(signal.SIGINT)
            self.assertEqual(job.wait(), -signal.SIGINT)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_full_disk_is_an_error(self):
        self.refused("No space", "expand", "pi", "-o", "/dev/full", status=3)
        for arguments in (["expand", "pi"], ["--help"]):
            with open("/dev/full", "w") as full:
                done = subprocess.run([CUTSEQ, *arguments], stdout=full, stderr=subprocess.PIPE)
            self.assertEqual(done.returncode, 3)
            self.assertIn(b"cannot write", done.stderr)

    def test_an_output_file_is_whole_or_untouched(self):
        path = self.folder / "out"
        self.call("expand", "1/3", "--only", "ocf", "--output=out")
        path.chmod(0o600)
        self.refused("division", "expand", "1/0", "-o", "out")
        done = subprocess.run(
            [CUTSEQ, "expand", "pi", "--terms", "1e5", "-o", path], capture_output=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10**6, 10**6)))
        self.assertEqual((done.returncode, path.read_text()), (3, "[0; 3]\n"))
        self.assertEqual(list(self.folder.iterdir()), [path])
        (self.folder / "link").symlink_to("out")
        self.call("expand", "1/4", "--only", "ocf", "-o", "link")
        self.assertEqual((path.read_text(), path.stat().st_mode & 0o777), ("[0; 4]\n", 0o600))
        self.refused("cannot write absent/out", *LONG_JOB[1:], "-o", "absent/out")
        self.refused("directory", "expand", "1", "-o", ".")


if __name__ == "__main__":
    unittest.main()
