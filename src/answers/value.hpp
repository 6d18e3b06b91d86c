// What a key of an answer can hold. Each front end turns these into its own forms.
#pragma once

#include <functional>
#include <memory>
#include <variant>

#include "cutseq/domain/domain.hpp"
#include "cutseq/shift/admissible.hpp"
#include "cutseq/text/print.hpp"

namespace cutseq::answers {

struct Value;
using Members = std::vector<std::pair<std::string, Value>>;
using Visit = std::function<void(const Value&)>;
template <class T>
using Shared = std::shared_ptr<const T>;

/// The answer has no such key. A key that it has, but with no value, holds nullptr.
struct Absent {};
/// A number in JSON, where an Integer is a string.
struct Count {
  Integer n;
};
/// In lowest terms, with q > 0.
struct Fraction {
  Integer p, q;
};
/// Mathematics that is shown as one text. A std::string is prose.
struct Formula {
  std::function<std::string(Notation)> print;
  /// What it shows, if that is one of these, so that a front end can compute with it.
  Shared<FieldMatrix> matrix{};
  Shared<std::vector<CodeRun>> period{};
};
struct DomainWord {
  Domain domain;
  Sequence<Side> sequence;
};
/// The entries are made as they are visited, since a list of convergents has quadratic size.
struct List {
  std::function<void(const Visit&)> for_each;
};
/// `kind` names its class in Python; without one it is a dictionary.
struct Record {
  std::string_view kind;
  Members members;
};

struct Value {
  using Data =
      std::variant<Absent, std::nullptr_t, bool, Count, Integer, std::string, Fraction, Real,
                   Matrix, Form, Interval, Formula, List, Record, Shared<ContinuedFraction>,
                   Shared<LabelledFraction>, Shared<Code>, Shared<DomainWord>,
                   Shared<Sequence<Cutting>>, Shared<Sequence<Mgcf>>, Shared<Sequence<Reduction>>,
                   Shared<Sequence<Acf>>, Shared<Sequence<Farey>>, Shared<Sequence<Lorenz>>>;

  Value();
  Value(const Value&);
  Value(Value&&) noexcept;
  Value& operator=(Value other) noexcept;
  ~Value();

  /// Anything that is no kind of `Data` is taken for a formula.
  template <class T>
  Value(T x) : Value() {
    if constexpr (std::is_same_v<T, const char*> || std::is_same_v<T, std::string_view>) {
      data = std::string(x);
    } else if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) {
      data = Count{x};
    } else if constexpr (std::is_same_v<T, Rational>) {
      data = Fraction{x.numerator(), x.denominator()};
    } else if constexpr (std::is_same_v<T, FieldMatrix>) {
      data = Formula{[x](Notation n) { return to_string(x, n); }, std::make_shared<const T>(x)};
    } else if constexpr (requires { data.emplace<T>(x); }) {
      data.emplace<T>(std::move(x));
    } else if constexpr (requires { data.emplace<Shared<T>>(); }) {
      data = std::make_shared<const T>(std::move(x));
    } else {
      data = Formula{[x = std::move(x)](Notation n) { return to_string(x, n); }};
    }
  }
  template <class Letter>
  Value(Word<Letter> word) : Value(Sequence<Letter>{std::move(word)}) {}
  template <class T>
  Value(const std::optional<T>& x) : Value(x ? Value(*x) : Value(nullptr)) {}
  template <class T>
  Value(std::vector<T> entries)
      : Value(
            List{[all = std::make_shared<std::vector<T>>(std::move(entries))](const Visit& visit) {
              for (const T& x : *all) visit(x);
            }}) {}

  template <class T>
  const T* as() const {
    return std::get_if<T>(&data);
  }
  bool is_missing() const { return as<Absent>() != nullptr || as<std::nullptr_t>() != nullptr; }
  /// A member of a record; absent if it has none.
  const Value& operator[](std::string_view name) const;
  /// In the usual notation. Empty for a list or a record.
  std::string text(Notation notation) const;
  /// Hands that text to the sink in pieces, if this is a fraction or a word of F. Returns whether
  /// it is.
  bool write_long(const TextSink& sink, Notation notation) const;

  Data data;
  /// How a table shows it, and how JSON does, if that differs from the rule for its kind.
  Shared<Value> in_table, in_json;
  /// It goes without saying, so a table has it only on request.
  bool quiet = false;
};

Value quiet_if(bool quiet, Value value);
Value shown_as(Value shown, Value value);
/// In JSON too.
Value written_as(const Value& shown, Value value);
/// The texts of the parts in a row, with prose among them taken as it stands.
Formula joined(std::vector<Value> parts);
/// Absent for "".
Value remark(const std::string& text);

/// The list of `convert(x)`.
template <class Range, class Convert>
std::vector<Value> each(const Range& range, const Convert& convert) {
  std::vector<Value> all;
  all.reserve(std::size(range));
  for (const auto& x : range) all.emplace_back(convert(x));
  return all;
}

}  // namespace cutseq::answers
