// Where answers go.
#pragma once

#include <optional>

#include "cli/io/output_file.hpp"

namespace cutseq::cli {

/// Standard output, or the file of --output, which appears only when `close` succeeds.
class Output {
 public:
  /// "-" is standard output.
  explicit Output(const std::string& path);

  /// Small pieces are gathered until `flush`.
  void write(std::string_view text);
  void flush();
  void close();

 private:
  void send(std::string_view text);

  std::optional<OutputFile> file_;
  Spool held_;
  std::string batch_;
};

/// Prints "cutseq: message" on standard error.
void complain(const std::string& message);

}  // namespace cutseq::cli
