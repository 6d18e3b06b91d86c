// The commands, and what several of them share.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "answers/answer.hpp"
#include "cutseq/domain/closed.hpp"
#include "cutseq/geometry/closed.hpp"

namespace cutseq::answers {

Command admissible_command(), approximate_command(), automaton_command(), blocks_command(),
    census_command(), closed_command(), convert_command(), domain_command(), expand_command(),
    followers_command(), geodesic_command(), merge_command(), plot_command(), verify_command();

constexpr std::string_view kWhyUndecided = "Why the answer stops short, if it does";
constexpr KeyOptions kAlways{.always = true};

/// The value of the generator of the domain's field, if it has one.
Value field_of(const std::optional<Domain>& domain);

/// The word of this parameter. Dots at its end are ignored, and a period is refused.
Word<Cutting> finite_word(const Answer& x, std::string_view name);
Word<Side> finite_word(const Answer& x, std::string_view name, const Domain& domain);
/// With the keys admissible, witness, block, certificate, offset and forbidden.
Record decision_record(const Decision<Integer, Cutting>& decision);
Record decision_record(const Decision<FieldElement, Side>& decision, const Domain& domain);

/// What the option --form, --matrix or --word names.
Form form_given(const Answer& x, const std::string& option);
DomainClosedGeodesic closed_given(const Answer& x, const std::string& option, const Domain& domain);

/// A tally is an object whose numbers, and arrays of numbers, add up over the shards. Two keys are
/// special: "blocks" holds [letters, text] pairs to be pooled, and "first" forms to be compared.
/// `merge` hands their sum to the command as the argument "tally".
using Json = nlohmann::ordered_json;
std::vector<Parameter> with_shards(std::vector<Parameter> parameters);
/// The part of the work to do. Throws InputError if a shard is asked for with --only.
Work shard_of(const Answer& x);
/// The parameters are those that another shard must share.
Value shard_file(const Answer& x, const Json& parameters, const Json& tally);

}  // namespace cutseq::answers
