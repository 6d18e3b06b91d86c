// Output that is held back until it is whole. Past 16 MiB it waits in a temporary file.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace cutseq::cli {

class Spool {
 public:
  /// Throws LimitError if the temporary file cannot take it.
  void append(std::string_view text);
  std::size_t size() const { return stored_ + recent_.size(); }
  /// Writes the bytes from `first` up to `last`. Returns false, with errno set, on a failure.
  bool copy_to(int descriptor, std::size_t first = 0, std::size_t last = std::string::npos) const;

 private:
  struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  /// The first `stored_` bytes. The file has no name, so it goes when the program does.
  std::unique_ptr<std::FILE, Closer> file_;
  std::size_t stored_ = 0;
  std::string recent_;
};

/// Returns false, with errno set, on a failure. Ends the program quietly if a pipe has closed.
bool write_all(int descriptor, std::string_view text);

}  // namespace cutseq::cli
