#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/grammar/lexemes.hpp"
#include "formats/text/markup.hpp"

namespace af::grammar_text {

struct TypedRule {
  std::string_view left;
  std::vector<std::string_view> alternatives;
};

/// A typed grammar as rules and declarations. Which symbols their text holds is still open.
struct Layout {
  std::vector<TypedRule> rules;
  std::optional<std::vector<Piece>> terminals;
  std::optional<std::vector<Piece>> nonterminals;
  std::optional<Piece> start;
  std::optional<std::string> epsilon;
  Wrappers wrappers;
  std::vector<std::string_view> skipped;  ///< the sentences after the first rule
  std::deque<std::string> spelled_out;    ///< the names that an ellipsis stands for
};

Layout read_layout(const text::PlainInput& plain);

/// A rule with the lines that continue it, each still whole: `a S b | ε ;`.
struct RuleLines {
  std::string_view left;
  std::vector<std::string_view> lines;
  bool ends_line = true;  ///< no other rule follows on its line
};
/// Sheds the numbers of `1 S -> a`, and the parentheses of `(S ::= a)`.
void shed_frames(std::vector<RuleLines>& rules);
/// Sheds the asides, labels and closing punctuation at the ends of the lines.
void shed_endings(std::vector<RuleLines>& rules, const text::PlainInput& plain, const Layout& layout);
/// Whether the file declares that terminal, or the options know it.
bool is_known_terminal(std::string_view name, const text::PlainInput& plain, const Layout& layout);
/// Sheds the endings, and fills `layout.rules`.
void cut_alternatives(std::vector<RuleLines> rules, const text::PlainInput& plain, Layout& layout);
/// Replaces each ellipsis by the names that it stands for.
void spell_out_ellipses(std::vector<std::string_view>& items, const text::PlainInput& plain, Layout& layout);

/// The lines that say what the symbols are: `start: S`, `G = (V, T, S, P)`, `T = {a, b}`.
class Declarations {
 public:
  Declarations(const text::PlainInput& plain, Layout& layout) : plain_(plain), layout_(layout) {}

  /// Each says whether the line was of its kind.
  bool read_key_line(std::string_view line);
  bool read_definitions(std::string_view line);
  bool read_mention_of_start(std::string_view line);
  void add_tuple_part(std::string_view part) { tuple_.push_back(part); }
  /// Tells the sets apart by the left sides of the rules, since the textbooks' tuples differ in order.
  void settle(const std::vector<RuleLines>& rules);

 private:
  struct Definition {
    std::string_view name;
    std::string_view value;
  };
  std::vector<Piece> items_of(std::string_view list);
  Piece one_name(std::string_view text, std::string_view where) const;

  const text::PlainInput& plain_;
  Layout& layout_;
  std::vector<std::string_view> tuple_;
  std::vector<Definition> definitions_;
  std::vector<std::string_view> mentioned_starts_;
};

}  // namespace af::grammar_text
