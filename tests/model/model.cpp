#include "model/model.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include <cstdlib>
#include <sstream>

#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::test {

namespace {

// Starts the model with one socket as its input and output. It ends when this process does.
int start_model() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
    throw std::runtime_error("no socket for the model");
  if (fork() == 0) {
    dup2(ends[1], STDIN_FILENO);
    dup2(ends[1], STDOUT_FILENO);
    close(ends[0]);
    // Extracted functions recurse along their lists.
    execl("/bin/sh", "sh", "-c",
          R"sh(ulimit -s "$(ulimit -Hs)"; exec "${CUTSEQ_MODEL:?run ./check proofs}")sh", nullptr);
    _exit(127);
  }
  close(ends[1]);
  return ends[0];
}

Surd surd_of(const Endpoint& x) { return x.is_infinite() ? Surd(0) : x.real().exact().value(); }

}  // namespace

std::string ask_model(const std::string& request) {
  static const int model = start_model();
  const std::string line = request + "\n";
  const std::string stopped = "the model stopped on: " + request.substr(0, 200);
  for (std::size_t sent = 0; sent < line.size();) {
    const ssize_t count = send(model, &line[sent], line.size() - sent, MSG_NOSIGNAL);
    if (count <= 0) throw std::runtime_error(stopped);
    sent += static_cast<std::size_t>(count);
  }
  std::string answer;
  for (std::array<char, 1 << 16> piece; !answer.ends_with('\n');) {
    const ssize_t count = read(model, piece.data(), piece.size());
    if (count <= 0) throw std::runtime_error(stopped);
    answer.append(piece.data(), static_cast<std::size_t>(count));
  }
  answer.pop_back();
  return answer;
}

std::vector<Integers> model(const std::string& function, const std::vector<Integers>& arguments) {
  std::string request = function;
  for (const Integers& list : arguments) {
    request += " ;";
    for (const Integer& x : list) request += " " + x.str();
  }
  std::istringstream words(ask_model(request));
  std::vector<Integers> answer;
  for (std::string word; words >> word;) {
    if (word == ";") {
      answer.emplace_back();
    } else {
      answer.back().emplace_back(word);
    }
  }
  return answer;
}

Integers integers_of(const Naturals& terms) {
  Integers list;
  for (std::size_t i = 0; i < terms.size(); ++i) list.push_back(terms[i].integer());
  return list;
}

Integers integers_of(const std::vector<Label>& labels) {
  Integers list;
  for (const Label label : labels) list.emplace_back(static_cast<int>(label));
  return list;
}

Naturals terms_in(const Integers& answer) {
  Naturals terms;
  for (const Integer& term : answer) terms.push_back(term);
  return terms;
}

std::vector<Label> labels_in(const Integers& answer) {
  std::vector<Label> labels;
  for (const Integer& code : answer) labels.push_back(static_cast<Label>(small(code)));
  return labels;
}

Integers coordinates(const Endpoint& end, const Integer& d) {
  if (end.is_infinite()) return {1, 0, 0};
  const Surd x = surd_of(end);
  if (x.is_rational()) return {x.a(), 0, x.c()};
  const Surd ratio = Surd(0, x.b(), x.d(), 1) / Surd(0, 1, d, 1);
  return {x.a() * ratio.c(), ratio.a(), x.c() * ratio.c()};
}

Sequence<Cutting> model_trace(const Endpoint& head, const Endpoint& foot,
                              std::optional<std::size_t> symbols) {
  const Integer d = std::max(surd_of(head).d(), surd_of(foot).d());
  const auto answer =
      model("trace", {{d, symbols.value_or(kAllRuns)}, coordinates(head, d), coordinates(foot, d)});
  const Sequence<Cutting> all{word_in<Cutting>(answer.at(1)), {}, answer.at(0).at(0) == 0};
  return symbols ? first_letters(all, *symbols) : all;
}

void on_hard_numbers(const std::function<void(const Surd&)>& property) {
  Classes classes;
  expect_on_every_class(classes.seen, [&] {
    const Surd theta = *any_theta();
    if (theta.is_rational()) classes.note(theta);
    property(theta);
  });
}

}  // namespace cutseq::test
