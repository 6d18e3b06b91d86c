"""The examples in the documentation print what it says, and its links lead somewhere."""
import os
import re
import subprocess
import unittest

from program import CUTSEQ, ROOT, ProgramTest

FOLDERS = ("spec", "spec/manual", "spec/formal", "proofs-notes", "bench", "tests")
PAGES = [ROOT / "README.md", *(page for folder in FOLDERS
                               for page in sorted((ROOT / folder).glob("*.md")))]


def anchors(page):
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", page.read_text(), re.M)}


class Documentation(ProgramTest):
    def test_examples(self):
        """Every `$` line of a console block is run, and its whole output compared."""
        path = os.path.dirname(CUTSEQ) + os.pathsep + os.environ["PATH"]
        (self.folder / "run").symlink_to(CUTSEQ)
        examples = [(page, *example) for page in PAGES
                    for block in re.findall(r"```console\n(.*?)```", page.read_text(), re.S)
                    for example in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M)]
        self.assertGreater(len(examples), 15)
        for page, command, expected in examples:
            with self.subTest(page=page.name, command=command):
                done = subprocess.run(["bash", "-c", command], stdout=subprocess.PIPE, text=True,
                                      stderr=subprocess.STDOUT, cwd=self.folder,
                                      env={**os.environ, "PATH": path, "HOME": str(self.folder)})
                self.assertEqual(done.stdout, expected)

    def test_links(self):
        for page in PAGES:
            prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
            for file, fragment in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
                target = page.parent / file if file else page
                self.assertTrue(target.exists(), (page.name, file))
                if re.fullmatch(r"L\d+", fragment):
                    self.assertLessEqual(int(fragment[1:]), target.read_text().count("\n"))
                elif fragment:
                    self.assertIn(fragment, anchors(target), page.name)

    def test_the_library_example_is_the_one_that_is_built(self):
        self.assertIn((ROOT / "tests/consumer/main.cpp").read_text(),
                      (ROOT / "spec/manual/library.md").read_text())


if __name__ == "__main__":
    unittest.main()
