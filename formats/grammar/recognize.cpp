#include <algorithm>
#include <vector>

#include "formats/grammar/grammar.hpp"
#include "formats/grammar/layout.hpp"
#include "formats/grammar/remarks.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

/// The arrow of the first line that has the form of a rule.
std::optional<Arrow> first_rule_arrow(std::string_view text) {
  constexpr std::size_t kMostWordsOnTheLeft = 8;
  for (const std::string_view typed : split(text, '\n')) {
    const std::string_view line = trimmed(typed);
    const auto arrow = find_arrow(line);
    if (!arrow || is_comment_line(line)) continue;
    const std::string_view left = left_side_of(line.substr(0, arrow->at)).text;
    // An arrow with no name before it marks the start in a table.
    if (std::ranges::none_of(left, text::is_name_byte) && left.find_first_of("<\"") == kNowhere) break;
    const std::vector<Piece> pieces = pieces_of(left, {true, true});
    const auto belongs_elsewhere = [](const Piece& piece) {
      return piece.kind == Piece::Kind::kText &&
             (piece.text.find_first_of("|,;&") != kNowhere || piece.text.find("×") != kNowhere);
    };
    if (pieces.size() <= kMostWordsOnTheLeft && std::ranges::none_of(pieces, belongs_elsewhere)) return arrow;
  }
  return std::nullopt;
}

/// `S : a S | b`. It is to be refused as a grammar, rather than read as an expression with a colon.
/// `à` and `®` are what becomes of a word processor's arrows without their font.
bool has_other_sign_for_arrow(std::string_view text) {
  text = trimmed(text);
  const std::string_view name = text.substr(0, run_size(text));
  const std::string_view rest = trimmed(text.substr(name.size()));
  const std::string_view sign = rest.substr(0, rest.find(' '));
  const std::string_view right = trimmed(rest.substr(sign.size()));
  return !name.empty() && is_among(sign, {":", "::", ">", "-", "<-", "←", "à", "®"}) &&
         !right.starts_with('|') && right.find('|') != kNowhere && right.find(name) != kNowhere;
}

bool names_other_kind(std::string_view line) {
  const auto entry = text::key_line(line);
  return entry && entry->key == "kind" && entry->value != "grammar";
}

}  // namespace

bool looks_like_grammar(std::string_view head) {
  const text::Plain plain(head);
  return first_rule_arrow(plain.text()) || has_other_sign_for_arrow(plain.text());
}

bool is_surely_grammar(std::string_view head) {
  const Source source("", std::string(head));
  const ReadOptions options;
  std::vector<Diagnostic> warnings;
  const Input input{source, options, warnings};
  const text::PlainInput plain(input);
  const auto arrow = first_rule_arrow(plain.text());
  if (!arrow || std::ranges::any_of(split(plain.text(), '\n'), names_other_kind)) return false;
  try {
    return arrow->family == ':' || !read_layout(plain).rules.empty();
  } catch (const Error&) {
    return false;
  }
}

}  // namespace af::grammar_text
