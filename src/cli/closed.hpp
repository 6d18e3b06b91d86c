// The options that name a closed geodesic.
#pragma once

#include "cli/arguments.hpp"
#include "cutseq/geometry/form.hpp"

namespace cutseq::cli {

/// The form of --form, or the axis of --matrix.
Form form_given(const Arguments& arguments, const std::string& option);

}  // namespace cutseq::cli
