// A command as data, and its answer. Each file of commands/ declares one command's parameters and
// keys, and a class of answer whose members do its work.
//
// Work that can be refused is done when the command is asked, if a wanted key needs it. Any other
// value is computed when it is first read.
#pragma once

#include <mutex>

#include "answers/request.hpp"
#include "answers/value.hpp"

namespace cutseq::answers {

class Answer;

struct KeyOptions {
  /// The option that asks for it. Naming the key in --only asks for it too.
  std::string_view flag{};
  /// The name of its row in a table, if that is not its own.
  std::string_view row{};
  /// It is listed whatever --only says.
  bool always = false;
  /// Python may read it although it is not listed.
  bool incidental = false;
};

struct Key {
  std::string_view name, meaning;
  Value (*get)(const Answer&);
  KeyOptions options;
};

/// A key of the answers of class Job.
template <class Job>
struct KeyOf : Key {
  template <class Get>
  KeyOf(std::string_view key, std::string_view what, Get /*stateless*/, KeyOptions how = {})
      : Key{key, what, [](const Answer& x) -> Value { return Get{}(static_cast<const Job&>(x)); },
            how} {}
};

template <class Job>
std::vector<Key> keys_of(std::initializer_list<KeyOf<Job>> keys) {
  return {keys.begin(), keys.end()};
}

struct Command {
  std::string name, summary;
  std::vector<Parameter> parameters;
  std::vector<std::string> examples;
  std::vector<Key> keys;
  Shared<Answer> (*ask)(const Command&, Request);
  /// Flags add their keys to those of --only, and all keep their declared order.
  bool flags_add_keys = false;
};

/// In the order of the manual.
const std::vector<Command>& commands();
const Command& command_named(std::string_view name);
/// Adds the options that raise the library's limits.
std::vector<Parameter> with_limits(std::vector<Parameter> parameters);
Parameter domain_parameter();

/// May be read from several threads.
class Answer {
 public:
  /// Throws InputError if --only names no key.
  Answer(const Command& asked, Request given);

  bool names(std::string_view key) const;
  /// Whether the key is listed, if the answer has it.
  bool wants(std::string_view key) const;
  /// Whether some key of this option is wanted.
  bool wants_any(std::string_view flag) const;
  const Key* find(std::string_view name) const;
  /// A key that is named is never absent.
  Value operator[](const Key& key) const;
  /// The wanted keys that the answer has, with their values.
  Members listed() const;

  const Command& command;
  const Request request;
  const Limits limits;
  /// The keys of --only.
  std::vector<std::string> only;
  /// Remarks for a person, which are no part of the answer.
  std::vector<std::string> asides;
  /// It shows that an invariant fails.
  bool refutes = false;

  /// As Request::domain. Throws InputError if one of these options is for the modular domain only.
  std::optional<Domain> domain_unless(const std::vector<std::string_view>& modular_only) const;
};

/// The function `ask` of a command whose answers have the class Job.
template <class Job>
Shared<Answer> start(const Command& command, Request request) {
  const std::shared_ptr<Job> job(new Job{{command, std::move(request)}});
  if constexpr (requires { job->start(); }) job->start();
  return job;
}

/// Computed when first read, or again if that was stopped.
template <class T>
class Lazy {
 public:
  explicit Lazy(std::function<T()> compute) : compute_(std::move(compute)) {}
  const T& operator()() const {
    const std::lock_guard lock(mutex_);
    if (!value_) value_.emplace(compute_());
    return *value_;
  }

 private:
  std::function<T()> compute_;
  mutable std::mutex mutex_;
  mutable std::optional<T> value_;
};

/// A value that points into `owner`, to spare a copy.
template <class Owner, class T>
Value part_of(const Shared<Owner>& owner, const T& part) {
  return Shared<T>(owner, &part);
}

}  // namespace cutseq::answers
