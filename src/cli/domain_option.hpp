// The option --domain.
#pragma once

#include "cli/output.hpp"
#include "cutseq/domain/domain.hpp"

namespace cutseq::cli {

Parameter domain_parameter();

/// A built-in domain, or one from a file.
Domain domain_named(const Arguments& arguments, const std::string& name);

/// The domain asked for; nothing for the modular one, which has code of its own. With any other,
/// the options `modular_only` are an InputError.
std::optional<Domain> general_domain(const Arguments& arguments,
                                     const std::vector<std::string>& modular_only = {});

/// The end of a geodesic that this argument names.
Endpoint end_given(const std::optional<Domain>& domain, const Arguments& arguments,
                   const std::string& name);

/// Says what the generator of the domain's field stands for, if it has one.
void add_generator(Report& report, const Domain& domain);

}  // namespace cutseq::cli
