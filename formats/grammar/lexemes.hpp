#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The smallest parts of a typed grammar, once its markup is gone. Views that come back lie in the argument.
namespace af::grammar_text {

inline constexpr std::size_t kNowhere = std::string_view::npos;

bool is_among(std::string_view name, std::initializer_list<std::string_view> names);

struct Arrow {
  std::size_t at = 0;
  std::size_t size = 0;
  char family = 0;  ///< `->` and `→` are of one family, `::=` of another
  std::size_t end() const { return at + size; }
};
/// The first arrow outside quotes, from `from` on; with a `family`, the first of that.
std::optional<Arrow> find_arrow(std::string_view line, std::size_t from = 0, char family = 0);
/// The places of the bytes `marks` outside quotes.
std::vector<std::size_t> find_unquoted(std::string_view text, std::string_view marks);

/// What wraps a nonterminal besides `<name>`. Each counts only in a grammar that has it on a left side.
struct Wrappers {
  bool padded_angles = false;  ///< `< name >`
  bool squares = false;        ///< `[p, X, q]`
};

struct Piece {
  enum class Kind { kText, kQuoted, kWrapped };
  Kind kind = Kind::kText;
  std::string_view text;  ///< with its quotes or brackets
  bool after_blank = false;

  /// Without them.
  std::string name() const;
};
/// A side of a rule, cut at blanks, quotes and wrappers; for a list, also at commas.
std::vector<Piece> pieces_of(std::string_view side, Wrappers wrappers, bool at_commas = false);

bool starts_with_capital(std::string_view text);
/// The size of the subscripts (₁, _a) and, if they count, the primes that `text` begins with.
std::size_t marks_size(std::string_view text, bool primes);
/// The size of the first character with its marks: the least that a symbol can be.
std::size_t unit_size(std::string_view text);
/// The size of the run of letters and digits, with their marks, that `text` begins with.
std::size_t run_size(std::string_view text);

}  // namespace af::grammar_text
