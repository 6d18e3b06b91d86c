// The transducers of the paper. Each also rejects words that break the grammar of its input. None
// can tell whether the labels of an MGCF are the true ones (Theorem 6.4); `value` does that.
#pragma once

#include "cutseq/automata/transducer.hpp"
#include "cutseq/number/matrix.hpp"

namespace cutseq {

/// Theorem 3.2.
const Transducer<Acf, Farey>& acf_to_farey();
const Transducer<Farey, Acf>& farey_to_acf();

/// Theorem 3.3, with corners too. These two check parity only, so they have the paper's two states.
const Transducer<Mgcf, Cutting>& mgcf_to_cutting();
const Transducer<Cutting, Mgcf>& cutting_to_mgcf();

/// Theorem 4.3.
const Transducer<Mgcf, Acf>& mgcf_to_acf();
const Transducer<Cutting, Acf>& cutting_to_acf();

/// Raney's transducer for x -> m(x), x > 0. An infinite word is a Farey tree expansion. A finite
/// word W stands for the rational W(1): its Farey tree expansion without the last letter. A word
/// may not end at the pole. Throws InputError if det m = 0, and LimitError if an entry or the
/// determinant is past 10^5, or the table past 200,000 states or 10^7 output letters.
Transducer<Farey, Farey> raney(const Matrix& m);

/// Raney's transducer for N = (1, 2; 2, 1), the map of Theorem 5.1.
const Transducer<Farey, Farey>& raney_n();

}  // namespace cutseq
