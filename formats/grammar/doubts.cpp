#include "formats/grammar/doubts.hpp"

#include <algorithm>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {

Doubts::Doubts(const std::vector<CutRule>& rules, const text::PlainInput& plain, const Vocabulary& vocabulary)
    : plain_(plain), vocabulary_(vocabulary) {
  for (const CutRule& rule : rules) {
    for (const Side& right : rule.rights) {
      has_parentheses_ = has_parentheses_ || right.text.starts_with('(');
      for (const Piece& piece : right.pieces) {
        is_bnf_ = is_bnf_ || piece.kind == Piece::Kind::kQuoted || piece.text.starts_with('<');
        quotes_punctuation_ =
            quotes_punctuation_ || (piece.kind == Piece::Kind::kQuoted && piece.text.size() == 3 &&
                                    text::is_one_of(piece.text[1], "+-=;,.()"));
      }
    }
  }
}

bool Doubts::is_guessed_terminal(std::string_view name) const {
  const std::uint32_t entry = vocabulary_.find(name);
  return entry != kNone && vocabulary_[entry].role == Vocabulary::Role::kTerminal &&
         !vocabulary_[entry].is_settled;
}

/// As in `a*`, `<digit>+`, `{<digit>}` and `[a-z]`.
bool Doubts::is_extended_sign(const Side& right, std::size_t at) const {
  const std::string_view text = right.text;
  const std::string_view after = text.substr(at + 1);
  const bool opens = text[at] == '{' || text[at] == '[';
  if (!is_guessed_terminal(text.substr(at, 1))) return false;
  if (text[at] == '[' && after.size() > 3 && after[1] == '-' && after[0] < after[2]) return true;
  if (opens) {
    const bool touches = !after.empty() && !text::is_one_of(after[0], " }]");
    return quotes_punctuation_ || (is_bnf_ && right.has_blanks && touches);
  }
  if (at == 0 || (!after.empty() && !text::is_one_of(after[0], " )"))) return false;
  // A grammar of regular expressions has a star after a nonterminal, and parentheses too.
  if (starts_with_capital(text.substr(at - 1))) return !has_parentheses_;
  return text::is_name_byte(text[at - 1]) || text::is_one_of(text[at - 1], ">)]\"'");
}

void Doubts::look_at(std::uint32_t head, const Side& right, const std::vector<std::uint32_t>& entries) {
  const auto empty_words = static_cast<std::size_t>(std::ranges::count(entries, Vocabulary::kEmptyWord));
  has_empty_rule_ = has_empty_rule_ || empty_words == entries.size();
  if (empty_words > 0 && empty_words < entries.size()) {
    plain_.warn(right.text, tr("this is read as one alternative, with the empty word among its symbols"),
                tr("put '|' between alternatives, and '#' before a comment"));
  }
  if (entries.size() < 2) return;
  is_among_others_.resize(vocabulary_.size());
  for (const std::uint32_t entry : entries) is_among_others_[entry] = true;

  // Whoever writes a recursive rule is not asking for repetition.
  if (has_warned_of_sign_ || std::ranges::count(entries, head) > 0) return;
  for (const std::size_t at : find_unquoted(right.text, "*+?{[")) {
    if (!is_extended_sign(right, at)) continue;
    has_warned_of_sign_ = true;
    return plain_.warn(
        right.text.substr(at, 1),
        tr("'{}' is read as a terminal: a rule has no repetitions, options or classes", right.text[at]),
        tr("write those as rules, such as 'A -> a A | ε', or put quotes around the terminal"));
  }
}

void Doubts::warn_of_terminal(std::uint32_t entry, const Names& nonterminals) const {
  const std::string& name = vocabulary_[entry].name;
  const std::string_view where = vocabulary_[entry].first_seen;
  const bool stands_alone = entry >= is_among_others_.size() || !is_among_others_[entry];
  const bool may_be_empty_word =
      is_among(name, {"^", "&", "_", "?", "£", "€", "empty", "vacio", "vacío", "nil"}) ||
      (name == "e" && vocabulary_.find("d") == kNone) ||
      (name == "null" && vocabulary_.find("true") == kNone);
  if (may_be_empty_word && stands_alone && !has_empty_rule_) {
    return plain_.warn(where, tr("'{}' is read as a terminal", name),
                       tr("write 'ε' for the empty word, or put quotes around the terminal"));
  }
  if (is_among(name, {"`", "¦", "·", "²", "³", "ⁿ", "⁺"})) {
    return plain_.warn(where, tr("'{}' is read as a terminal", name),
                       tr("put it in quotes to say so, or take it out"));
  }
  // `digit` beside `digits`, and `number` beside `Number`, are no slips.
  const std::string nearest = name.size() >= 4 ? nearest_name(name, nonterminals) : "";
  const std::string lower = ascii_lower(nearest);
  if (!nearest.empty() && lower.find(name) == kNowhere && name.find(lower) == kNowhere)
    plain_.warn(where, tr("'{}' is read as a terminal", name), did_you_mean(nearest));
}

void Doubts::conclude(const std::vector<std::string_view>& skipped) const {
  constexpr std::uint32_t kMostSymbolsCompared = 500;
  Names small_nonterminals;
  for (std::uint32_t entry = 0; entry < vocabulary_.size() && vocabulary_.size() < kMostSymbolsCompared;
       ++entry) {
    const Vocabulary::Entry& symbol = vocabulary_[entry];
    if (symbol.role == Vocabulary::Role::kNonterminal && !starts_with_capital(symbol.name) &&
        vocabulary_.find(symbol.name) == entry) {
      small_nonterminals.intern(symbol.name);
    }
  }
  for (std::uint32_t entry = 0; entry < vocabulary_.size(); ++entry) {
    const Vocabulary::Entry& symbol = vocabulary_[entry];
    if (symbol.role == Vocabulary::Role::kTerminal && symbol.is_used && !symbol.is_settled)
      warn_of_terminal(entry, small_nonterminals);
  }
  for (const std::string_view line : skipped) {
    const std::string_view first = line.substr(0, run_size(line));
    const bool is_symbol = first.size() > 1 && vocabulary_.find(first) != kNone;
    const bool begins_small =
        text::is_letter(line[0]) && !starts_with_capital(line) && !text::is_one_of(line.back(), ".:");
    if (is_symbol || begins_small) {
      plain_.warn(line, tr("this line has no arrow, so it is skipped"),
                  tr("write 'A -> a B | b', or begin with '|' to continue the rule above, or with '#' for a "
                     "comment"));
    }
  }
}

}  // namespace af::grammar_text
