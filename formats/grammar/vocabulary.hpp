#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/grammar/layout.hpp"
#include "libauto/grammar/grammar.hpp"

namespace af::grammar_text {

/// Spellings that are looked for in a text, longest first.
class Spellings {
 public:
  /// Longer ones are found only where they stand alone, which keeps matching linear.
  static constexpr std::size_t kLongestMatch = 64;

  std::uint32_t add(std::string_view spelling);
  std::uint32_t find(std::string_view spelling) const { return names_.find(spelling); }
  /// The size of the longest that `text` begins with and that is not followed by a subscript or a prime; or
  /// 0.
  std::size_t longest(std::string_view text) const;

 private:
  Names names_;
  std::array<std::uint64_t, 256> sizes_{};  ///< for each first byte, a bit for each size
};

/// The symbols of a typed grammar, as far as they are known.
class Vocabulary {
 public:
  enum class Role { kTerminal, kNonterminal, kEmptyWord };
  struct Entry {
    Role role = Role::kTerminal;
    std::string name;
    std::string_view first_seen;
    bool is_declared = false;
    bool is_settled = false;  ///< declared, quoted or known from elsewhere, rather than guessed
    bool is_used = false;
    bool is_on_a_left_side = false;
  };

  /// Begins with what is declared or known.
  Vocabulary(const text::PlainInput& plain, const Layout& layout);

  /// Entries are numbered. Each of these finds one, or adds it.
  std::uint32_t nonterminal(const Piece& piece);
  std::uint32_t terminal(const Piece& piece);
  /// A terminal of several characters that nothing declares. It is not looked for inside other words.
  std::uint32_t guessed_terminal(std::string_view word) {
    return entry_for(Role::kTerminal, {Piece::Kind::kText, word});
  }
  /// The entry that unquoted `text` spells, or kNone.
  std::uint32_t find(std::string_view text) const;
  /// `text` cut into known symbols, longest first, and single characters with their marks.
  std::vector<std::string_view> cut(std::string_view text) const;
  const Spellings& spellings() const { return spellings_; }
  bool spells_empty_word(std::string_view text) const;
  /// Whether an alternative stands for no rule at all, as in `S -> ∅`.
  bool spells_no_rule(std::string_view text) const;
  /// Lets `A1` and `A₁` stand for each other, unless both are symbols.
  void add_subscript_spellings();

  Entry& operator[](std::uint32_t index) { return entries_[index]; }
  const Entry& operator[](std::uint32_t index) const { return entries_[index]; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(entries_.size()); }
  static constexpr std::uint32_t kEmptyWord = 0;

 private:
  std::uint32_t entry_for(Role role, const Piece& piece);
  void spell(std::string_view spelling, std::uint32_t entry);

  const text::PlainInput& plain_;
  const Layout& layout_;
  std::vector<Entry> entries_;
  Names keys_;  ///< for each entry, its role and its text
  Spellings spellings_;
  std::vector<std::uint32_t> meanings_;  ///< for each spelling, its entry
};

/// A side of a rule, in pieces.
struct Side {
  std::string_view text;
  std::vector<Piece> pieces;
  bool has_blanks = false;
};
struct CutRule {
  Side left;
  std::vector<Side> rights;
};

/// Adds the nonterminals that the left sides name. The other left sides are several symbols: `CB`, `a B`.
void name_left_sides(const std::vector<CutRule>& rules, bool has_start, const text::PlainInput& plain,
                     Vocabulary& vocabulary);

}  // namespace af::grammar_text
