// Making number fields, and finding real numbers in them.
#pragma once

#include "cutseq/number/number_field.hpp"

namespace cutseq::detail {

/// The generator of Q(value), with this name. Throws InputError unless the value is known to be
/// algebraic.
FieldElement field_generator(const std::string& name, const Real& value);

/// The generator of the field that x lies in; 1 for a rational.
FieldElement generator_of(const FieldElement& x);

/// Stands for the generator in an expression, so that `in_field` can recognise it.
Real symbol_for(const FieldElement& generator);

/// x as an element of the generator's field, if it can be shown to be one.
std::optional<FieldElement> in_field(const Real& x, const FieldElement& generator);

class Ball;
/// Sets `out` to x, to `precision` bits below its largest coefficient.
void enclose(Ball& out, const FieldElement& x, long precision);

// What the templates over an ordered ring need; Integer has the same.
inline int sgn(const FieldElement& x) { return x.sign(); }
/// About x 2^bits.
Integer scaled(const FieldElement& x, std::size_t bits);
std::size_t bit_length(const FieldElement& x);
/// Divides positive weights by the first.
void shrink(std::vector<FieldElement>& weights);

}  // namespace cutseq::detail
