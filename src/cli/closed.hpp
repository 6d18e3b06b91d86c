// The options that name a closed geodesic.
#pragma once

#include "cli/arguments.hpp"
#include "cutseq/domain/closed.hpp"
#include "cutseq/geometry/form.hpp"

namespace cutseq::cli {

/// The form of --form, or the axis of --matrix.
Form form_given(const Arguments& arguments, const std::string& option);

/// The closed geodesic of --form or --matrix on another domain.
DomainClosedGeodesic closed_given(const Domain& domain, const Arguments& arguments,
                                  const std::string& option);

}  // namespace cutseq::cli
