"""The check of the layers refuses each kind of wrong include."""
import sys
import unittest

from program import ROOT, ProgramTest

sys.path.insert(0, str(ROOT / "tests/tools"))
import layers  # noqa: E402


class Layers(ProgramTest):
    def test_each_rule(self):
        for source, line, cause in [
                ("cutseq/text/a.cpp", '#include "cutseq/domain/domain.hpp"', "lies above"),
                ("cutseq/lattice/a.cpp", "#include <cutseq/geometry/trace.hpp>", "independent"),
                ("cutseq/geometry/a.cpp", '#include "cutseq/resolver/resolver.hpp"', "independent"),
                ("cutseq/domain/a.cpp", '#include "cutseq/text/picture.hpp"', "own path"),
                ("cutseq/word/a.hpp", '#include "cutseq/word/detail/writer.hpp"', "public header"),
                ("cutseq/new/a.cpp", '#include "cutseq/word/word.hpp"', "no layer"),
                ("cli/a.cpp", '#include "cutseq/word/detail/writer.hpp"', "private header"),
                ("answers/a.cpp", '#include "cli/io/table.hpp"', "front end"),
                ("cli/a.cpp", "return detail::letters_of(word);", "private name"),
                ("cutseq/fraction/a.cpp", '#include "cutseq/resolver/detail/fast.hpp"', "offer"),
                ("cutseq/text/a.cpp", '#include "cutseq/number/detail/real/roots.hpp"', "offer"),
                ("cutseq/number/a.cpp", '#include "cutseq/number/detail/real/roots.hpp"', None),
                ("cutseq/text/a.cpp", '#include "cutseq/number/detail/reals.hpp"', None)]:
            path = self.folder / source
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(line)
            found = layers.faults(self.folder)
            self.assertEqual([cause in text for text in found], [True] if cause else [], line)
            path.unlink()


if __name__ == "__main__":
    unittest.main()
