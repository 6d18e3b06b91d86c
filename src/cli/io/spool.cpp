#include "cli/io/spool.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "cutseq/number/error.hpp"

namespace cutseq::cli {

bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t size = ::write(descriptor, text.data(), text.size());
    if (size < 0 && errno == EPIPE) _exit(0);
    if (size < 0 && errno != EINTR) return false;
    text.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  }
  return true;
}

void Spool::append(std::string_view text) {
  if (recent_.size() + text.size() <= std::size_t{1} << 24) {
    recent_ += text;
    return;
  }
  if (!file_) file_.reset(std::tmpfile());
  if (!file_ || !write_all(fileno(file_.get()), recent_) || !write_all(fileno(file_.get()), text))
    throw LimitError(std::string("cannot write the output to a temporary file: ") +
                     std::strerror(errno));
  stored_ += recent_.size() + text.size();
  recent_.clear();
}

bool Spool::copy_to(int descriptor, std::size_t first, std::size_t last) const {
  last = std::min(last, size());
  for (std::string block; first < std::min(last, stored_); first += block.size()) {
    block.resize(std::min(std::min(last, stored_) - first, std::size_t{1} << 20));
    const ssize_t got =
        pread(fileno(file_.get()), block.data(), block.size(), static_cast<off_t>(first));
    if (got <= 0) return false;
    block.resize(static_cast<std::size_t>(got));
    if (!write_all(descriptor, block)) return false;
  }
  return first >= last ||
         write_all(descriptor, std::string_view(recent_).substr(first - stored_, last - first));
}

}  // namespace cutseq::cli
