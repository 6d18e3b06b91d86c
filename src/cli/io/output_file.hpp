// The file of --output. It ends up as the shell's > would leave it, or else untouched.
#pragma once

#include <string>
#include <string_view>

#include "cli/io/spool.hpp"

namespace cutseq::cli {

/// Throws LimitError if the device is full, and InputError on any other failure.
void write_fully(int descriptor, std::string_view text, const std::string& name);

class OutputFile {
 public:
  /// Changes nothing yet. Throws InputError if writing would fail.
  explicit OutputFile(std::string name);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(const Spool& text);

 private:
  bool replace(const Spool& text) const;
  void overwrite(const Spool& text) const;

  /// As typed, and after following its links.
  std::string name_, target_;
  /// Open if the file exists.
  int descriptor_ = -1;
  /// A pipe, a device, or a file that the shell has opened: it is only written to.
  bool stream_ = false;
};

}  // namespace cutseq::cli
