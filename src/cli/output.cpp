#include "cli/output.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <filesystem>

#include "cli/progress.hpp"

namespace cutseq::cli {
namespace {

std::string escaped_for_latex(const std::string& text) {
  std::string out;
  for (const char c : text) {
    const bool special = std::string_view("\\^_{}#$%&~<>|").find(c) != std::string_view::npos;
    out += special ? fmt::format("\\texttt{{\\symbol{{{}}}}}", int{c}) : std::string(1, c);
  }
  return out;
}

[[noreturn]] void fail_to_write(const std::string& where, int error) {
  const std::string message = fmt::format("cannot write {}: {}", where, std::strerror(error));
  if (error == ENOSPC || error == EDQUOT || error == EFBIG) throw LimitError(message);
  throw InputError(message);
}

bool write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t size = ::write(descriptor, text.data(), text.size());
    if (size < 0 && errno == EPIPE) _exit(0);
    if (size < 0 && errno != EINTR) return false;
    text.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  }
  return true;
}

// Writes beside the file and renames. Signals wait, so that no partial file is left behind.
void replace_file(const std::string& name, std::string_view text) {
  struct stat old {};
  const bool exists = stat(name.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    const int device = open(name.c_str(), O_WRONLY);
    if (device < 0 || !write_all(device, text) || ::close(device) != 0) fail_to_write(name, errno);
    return;
  }
  const std::string path = exists ? std::filesystem::canonical(name).string() : name;
  const std::string partial = fmt::format("{}.{}.partial", path, getpid());
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  const int file = open(partial.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
  const bool done = file >= 0 && (!exists || fchmod(file, old.st_mode) == 0) &&
                    write_all(file, text) && fsync(file) == 0 && ::close(file) == 0 &&
                    rename(partial.c_str(), path.c_str()) == 0;
  const int error = errno;
  if (!done && file >= 0) unlink(partial.c_str());
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (!done) fail_to_write(name, error);
}

}  // namespace

void Report::formula(const std::string& name, std::string text) {
  key(name, nullptr);
  formulas_[name] = rows_.size();
  row({{name}});
  rows_.back().push_back({std::move(text), true});
}

void Report::count(const std::string& name, std::uint64_t value) {
  key(name, value);
  row({{name}, {std::to_string(value)}});
}

void Report::answer(const std::string& name, bool value) {
  key(name, value);
  row({{name}, {value ? "yes" : "no"}});
}

void Report::words(const std::string& name, const std::string& text) {
  key(name, text);
  row({{name}, {text}});
}

Json Report::nest(const std::string& heading, const Report& part) {
  Report titled = part;
  titled.rows_.insert(titled.rows_.begin(), {{heading}});
  appendix(std::move(titled));
  return part.json();
}

Json Report::json() const {
  Json all = json_;
  for (const auto& [name, row] : formulas_) all[name] = rows_[row].back().text;
  return all;
}

void Report::drop_names() {
  for (Row& cells : rows_) cells.erase(cells.begin());
}

void Report::table(const std::function<void(std::string_view)>& write) const {
  const auto shown = [](const Cell& cell) {
    return cell.mathematics && cell.text.empty() ? std::string_view("(empty)") : cell.text;
  };
  std::vector<std::size_t> widths{0};
  for (const Row& cells : rows_) {
    widths.resize(std::max(widths.size(), cells.size()));
    for (std::size_t i = 0; i + 1 < cells.size(); ++i)
      widths[i] = std::max(widths[i], std::min<std::size_t>(shown(cells[i]).size(), 40));
  }
  const bool latex = notation_ == Notation::latex;
  const bool tabular = latex && (widths.size() > 1 || rows_.size() > 1);
  if (tabular) write("\\begin{tabular}{" + std::string(widths.size(), 'l') + "}\n");
  for (const Row& cells : rows_) {
    const bool spans = tabular && cells.size() == 1 && widths.size() > 1;
    if (spans) write(fmt::format("\\multicolumn{{{}}}{{l}}{{", widths.size()));
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (latex) {
        write(cells[i].mathematics ? "$" + cells[i].text + "$" : escaped_for_latex(cells[i].text));
      } else {
        write(shown(cells[i]));
      }
      if (i + 1 == cells.size()) break;
      write(latex ? " & "
                  : std::string(2 + widths[i] - std::min(widths[i], shown(cells[i]).size()), ' '));
    }
    write(spans ? "} \\\\\n" : tabular ? " \\\\\n" : "\n");
  }
  if (tabular) write("\\end{tabular}\n");
  for (const Report& appendix : appendices_) {
    write("\n");
    appendix.table(write);
  }
}

Output::Output(const Arguments& arguments)
    : json_(arguments.has("--json")),
      notation_(arguments.has("--latex") ? Notation::latex : Notation::plain) {
  if (!arguments.has("--output") || arguments.typed("--output") == "-") return;
  path_ = arguments.typed("--output");
  // Refuse now what would fail only after the work.
  std::error_code ignored;
  if (path_->empty() || std::filesystem::is_directory(*path_, ignored))
    fail_to_write(*path_, EISDIR);
  const std::filesystem::path folder = std::filesystem::path(*path_).parent_path();
  const bool exists = access(path_->c_str(), F_OK) == 0;
  if (access(exists ? path_->c_str() : folder.empty() ? "." : folder.c_str(), W_OK) != 0)
    fail_to_write(*path_, errno);
}

void Output::print(const Report& report) {
  if (json_) return print(report.json());
  constexpr std::size_t kBatch = 1 << 16;
  std::string batch;
  report.table([&](std::string_view piece) {
    if (batch.size() + piece.size() > kBatch) write(std::exchange(batch, ""));
    if (piece.size() > kBatch) return write(piece);
    batch += piece;
  });
  write(batch);
}

void Output::print(const Json& json) {
  write(json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n");
}

void Output::write(std::string_view text) {
  if (path_) {
    held_ += text;
    return;
  }
  Progress::hide();
  if (!write_all(STDOUT_FILENO, text)) fail_to_write("to standard output", errno);
}

void Output::close() {
  if (path_) replace_file(*path_, held_);
}

Status settle(Report& report, const std::string& reason) {
  if (reason.empty()) return Status::answered;
  report.key("undecided", reason);
  complain("undecided: " + reason);
  return Status::undecided;
}

}  // namespace cutseq::cli
