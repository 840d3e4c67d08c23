#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace af {

/// Finds names inside the names that people give to files and folders: `q01b` in `aluno07_L01_q1_B`.
/// Case, accents, punctuation and leading zeros do not count, and a word or a number is never cut in two.
class NameMatcher {
 public:
  NameMatcher() = default;
  explicit NameMatcher(std::vector<std::string> names);

  struct Match {
    std::vector<std::uint32_t> names;  ///< indices, in order; more than one if the text fits several as well
    bool whole = false;                ///< the text holds nothing else
  };
  /// A name that is part of a longer one found gives way to it, and one that touches other letters or digits
  /// gives way to one that stands apart.
  Match find(std::string_view text) const;
  /// The names with exactly the words of `text`, in any order: `Gil, Luis` for `Luis Gil`. Numbers keep
  /// theirs.
  std::vector<std::uint32_t> with_same_words(std::string_view text) const;

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, std::vector<std::uint32_t>> by_key_;
  std::unordered_map<std::string, std::vector<std::uint32_t>> by_words_;
  std::size_t longest_key_ = 0;
};

/// The order in which `q2` comes before `q10`. Only equal texts are tied.
bool naturally_before(std::string_view first, std::string_view second);

}  // namespace af
