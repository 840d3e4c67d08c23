#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/kinds/commands.hpp"

namespace af::cli {

/// Prints afwords' answers alike for every family, as text or JSON.
class WordPrinter {
 public:
  /// How many words are listed of a language that may be infinite, if no option sets a limit.
  static constexpr std::uint64_t kDefaultWords = 100;

  /// A language `known_finite` needs no limit.
  WordPrinter(Tool& tool, const WordsRequest& request, const Alphabet& alphabet, bool known_finite = false);

  /// Prints a word, with a tab and its `weight` if it has one. False once no more are wanted.
  bool print(const Word& word, std::string_view weight = {});
  bool print(const Spelling& word, std::string_view weight = {});

  /// The answer to `--count`, in decimal. `by_length` starts at length 0, and is shown under `--by-length`.
  void print_count(const std::string& total, const std::vector<std::string>& by_length = {});
  void print_infinite_count();
  std::uint64_t printed() const { return printed_; }
  bool wants_lengths() const { return tool_.given("by-length"); }

 private:
  bool admit();
  bool end_line(std::string_view weight);

  Tool& tool_;
  const WordsRequest& request_;
  const Alphabet& alphabet_;
  std::vector<std::string> symbols_;
  std::string_view separator_;
  bool limited_by_default_;
  std::uint64_t printed_ = 0;
};

}  // namespace af::cli
