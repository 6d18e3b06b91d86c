// The least that a program can do with a file of terms: read each, and write as much as cutseq.
//
// Usage: plain-pass FILE NUMBERS labels|cutting, where each term is the last of so many NUMBERS.
#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(argv[1], error);
  if (error) return 2;
  std::string text(size, '\0');
  std::ifstream(argv[1], std::ios::binary).read(text.data(), static_cast<std::streamsize>(size));
  const int numbers = argv[2][0] - '0';
  const bool cutting = argv[3][0] == 'c';
  std::array<char, 1 << 16> block;
  char* out = block.data();
  const auto flush = [&] {
    std::fwrite(block.data(), 1, static_cast<std::size_t>(out - block.data()), stdout);
    out = block.data();
  };
  int seen = 0;
  for (const char *at = text.data(), *end = at + size; at < end;) {
    std::uint64_t term = 0;
    const auto read = std::from_chars(at, end, term);
    at = read.ec == std::errc() ? read.ptr + 1 : at + 1;
    if (read.ec != std::errc() || ++seen < numbers) continue;
    seen = 0;
    out = cutting ? std::copy_n(" J L^", 5, out) : std::copy_n(", ", 2, out);
    if (cutting && term == 1) {
      --out;
    } else {
      out = std::to_chars(out, out + 20, term).ptr;
    }
    if (!cutting && term == 1) *out++ = 'h';
    if (block.data() + block.size() - out < 32) flush();
  }
  flush();
}
