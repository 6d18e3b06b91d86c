#include "cli/io/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <charconv>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <optional>

#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "cutseq/number/error.hpp"

namespace cutseq::cli {
namespace {

namespace fs = std::filesystem;

bool means_full(int error) { return error == ENOSPC || error == EDQUOT || error == EFBIG; }

[[noreturn]] void fail_to_write(const std::string& where, int error) {
  const std::string message = fmt::format("cannot write {}: {}", where, std::strerror(error));
  if (means_full(error)) throw LimitError(message);
  throw InputError(message);
}

// While it lives, no signal can leave a file half written.
class SignalsDeferred {
 public:
  SignalsDeferred() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before_);
  }
  SignalsDeferred(const SignalsDeferred&) = delete;
  SignalsDeferred& operator=(const SignalsDeferred&) = delete;
  ~SignalsDeferred() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

// A new file beside the target, which is removed unless it has been renamed.
struct Scratch {
  std::string path;
  int descriptor = -1;

  explicit Scratch(const fs::path& target) {
    for (int attempt = 0; attempt == 0 || (descriptor < 0 && errno == EEXIST); ++attempt) {
      path = target.parent_path() / fmt::format(".cutseq-{}-{}", getpid(), attempt);
      descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
    }
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    if (descriptor < 0) return;
    close(descriptor);
    unlink(path.c_str());
  }
};

// The N of /dev/fd/N, by any of its names.
std::optional<int> descriptor_named(const fs::path& path) {
  std::error_code ignored;
  const std::string digits = path.filename();
  int n = 0;
  const char* const end = digits.data() + digits.size();
  if (digits.empty() || std::from_chars(digits.data(), end, n).ptr != end) return std::nullopt;
  const fs::path folder = path.parent_path();
  return folder == "/dev/fd" || fs::equivalent(folder, "/dev/fd", ignored) ? std::optional(n)
                                                                           : std::nullopt;
}

// Follows the links at the end of the path, even to a file that does not exist yet.
fs::path followed(fs::path path) {
  std::error_code error;
  for (int links = 0; links < 64 && !descriptor_named(path); ++links) {
    const fs::path next = fs::read_symlink(path, error);
    if (error) break;
    path = path.parent_path() / next;
  }
  return path;
}

// Standard output or standard error, if it is this very file.
std::optional<int> standard_stream_of(const struct stat& file) {
  for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat other {};
    if (fstat(descriptor, &other) == 0 && other.st_dev == file.st_dev &&
        other.st_ino == file.st_ino)
      return descriptor;
  }
  return std::nullopt;
}

bool has_attributes([[maybe_unused]] int descriptor) {
#ifdef __linux__
  return flistxattr(descriptor, nullptr, 0) > 0;
#else
  return false;
#endif
}

}  // namespace

void write_fully(int descriptor, std::string_view text, const std::string& name) {
  if (!write_all(descriptor, text)) fail_to_write(name, errno);
}

OutputFile::OutputFile(std::string name) : name_(std::move(name)), target_(followed(name_)) {
  struct stat file {};
  std::optional<int> shared = descriptor_named(target_);
  if (!shared && stat(name_.c_str(), &file) != 0) {
    if (errno != ENOENT || fs::path(target_).filename().empty()) fail_to_write(name_, errno);
    const SignalsDeferred deferred;
    if (const Scratch trial(target_); trial.descriptor < 0) fail_to_write(name_, errno);
    return;
  }
  if (!shared && S_ISREG(file.st_mode)) shared = standard_stream_of(file);
  if (shared && (fcntl(*shared, F_GETFL) & O_ACCMODE) == O_RDONLY) fail_to_write(name_, EBADF);
  stream_ = shared || !S_ISREG(file.st_mode);
  descriptor_ = shared ? dup(*shared) : open(name_.c_str(), O_WRONLY);
  if (descriptor_ < 0) fail_to_write(name_, errno);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

void OutputFile::write(const Spool& text) {
  if (stream_) {
    if (!text.copy_to(descriptor_)) fail_to_write(name_, errno);
    return;
  }
  const SignalsDeferred deferred;
  if (!replace(text)) overwrite(text);
}

// Writes a new file and renames it, which survives even a crash. Returns false if the new file
// could not be the old one in all but its contents.
bool OutputFile::replace(const Spool& text) const {
  const bool exists = descriptor_ >= 0;
  struct stat old {};
  if (exists && (fstat(descriptor_, &old) != 0 || old.st_nlink != 1 || has_attributes(descriptor_)))
    return false;
  const Scratch scratch(target_);
  const int file = scratch.descriptor;
  const bool done =
      file >= 0 &&
      (!exists || (fchown(file, old.st_uid, old.st_gid) == 0 && fchmod(file, old.st_mode) == 0)) &&
      text.copy_to(file) && fsync(file) == 0 && rename(scratch.path.c_str(), target_.c_str()) == 0;
  if (!done && !exists) fail_to_write(name_, errno);
  return done;
}

// What goes beyond the old end is written first, so a full disk leaves the old contents whole.
void OutputFile::overwrite(const Spool& text) const {
  rlimit largest{};
  if (getrlimit(RLIMIT_FSIZE, &largest) == 0 && text.size() > largest.rlim_cur)
    fail_to_write(name_, EFBIG);
  const off_t old_size = lseek(descriptor_, 0, SEEK_END);
  const std::size_t shared = std::min(text.size(), static_cast<std::size_t>(old_size));
  if (!text.copy_to(descriptor_, shared) || fsync(descriptor_) != 0) {
    const int error = errno;
    if (error != EINVAL)
      fail_to_write(name_, ftruncate(descriptor_, old_size) == 0 ? error : errno);
  }
  if (lseek(descriptor_, 0, SEEK_SET) != 0 || !text.copy_to(descriptor_, 0, shared) ||
      ftruncate(descriptor_, static_cast<off_t>(text.size())) != 0)
    fail_to_write(name_, errno);
}

}  // namespace cutseq::cli
