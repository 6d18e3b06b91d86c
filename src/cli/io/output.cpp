#include "cli/io/output.hpp"

#include <unistd.h>

#include "cli/io/progress.hpp"

namespace cutseq::cli {

Output::Output(const std::string& path) {
  if (path != "-") file_.emplace(path);
}

void Output::write(std::string_view text) {
  constexpr std::size_t kBatch = 1 << 16;
  if (batch_.size() + text.size() > kBatch) flush();
  if (text.size() > kBatch) return send(text);
  batch_ += text;
}

void Output::flush() {
  send(batch_);
  batch_.clear();
}

void Output::send(std::string_view text) {
  if (file_) return held_.append(text);
  Progress::hide();
  write_fully(STDOUT_FILENO, text, "to standard output");
}

void Output::close() {
  flush();
  Progress::hide();
  if (file_) file_->write(held_);
}

void complain(const std::string& message) {
  Progress::hide();
  std::fprintf(stderr, "cutseq: %s\n", message.c_str());
}

}  // namespace cutseq::cli
