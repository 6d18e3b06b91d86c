// A line on standard error that shows that long work is going on, if a person is watching.
#pragma once

#include <string>
#include <thread>

namespace cutseq::cli {

/// While it lives, and standard error is a terminal, it shows the time taken after the first
/// second.
class Progress {
 public:
  explicit Progress(const std::string& activity);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  /// Adds a percentage to the line. Any thread may call it.
  static void advance(std::size_t done, std::size_t total);
  /// Clears the line for other output, and keeps it away for a second.
  static void hide();

 private:
  std::thread ticker_;
};

}  // namespace cutseq::cli
