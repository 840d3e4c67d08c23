// `NP` is one name and `CB` two symbols. What tells them apart is whether the other rules use the parts.

#include <algorithm>
#include <utility>

#include "formats/grammar/vocabulary.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

/// For each symbol, with which doubtful left sides it has been seen.
class Sightings {
 public:
  /// `doubt` is kNone for a sighting that has to do with none of them.
  void add(std::string_view symbol, std::uint32_t doubt) {
    const std::uint32_t index = symbols_.intern(symbol);
    if (index == only_with_.size()) only_with_.push_back(doubt);
    if (only_with_[index] != doubt) only_with_[index] = kNone;
  }
  bool has(std::string_view symbol) const { return symbols_.contains(symbol); }
  bool has_apart_from(std::string_view symbol, std::uint32_t doubt) const {
    return has(symbol) && only_with_[symbols_.find(symbol)] != doubt;
  }

 private:
  Names symbols_;
  std::vector<std::uint32_t> only_with_;
};

class LeftSideJudge {
 public:
  LeftSideJudge(const std::vector<CutRule>& rules, const text::PlainInput& plain, Vocabulary& vocabulary)
      : rules_(rules), plain_(plain), vocabulary_(vocabulary) {}

  void judge(bool has_start) {
    name_the_certain(has_start);
    if (doubts_.empty()) return;
    look_for_parts();
    for (std::uint32_t index = 0; index < doubts_.size(); ++index) doubts_[index].splits = splits(index);
    // In a grammar that is not context-free anyway, a part may be one that only other left sides have.
    beyond_context_free_ = beyond_context_free_ || std::ranges::any_of(doubts_, &Doubt::splits);
    for (std::uint32_t index = 0; index < doubts_.size(); ++index) doubts_[index].splits = splits(index);
    for (const Doubt& doubt : doubts_) {
      if (doubt.splits) {
        warn_if_it_could_be_a_name(doubt);
      } else {
        vocabulary_.nonterminal({Piece::Kind::kText, doubt.text});
      }
    }
  }

 private:
  struct Doubt {
    std::string_view text;
    std::vector<const Side*> rights = {};
    std::vector<std::string_view> parts = {};
    bool splits = false;
  };

  bool is_nonterminal(std::string_view part) const {
    const std::uint32_t entry = vocabulary_.find(part);
    return entry == kNone ? starts_with_capital(part)
                          : vocabulary_[entry].role == Vocabulary::Role::kNonterminal;
  }

  void name_the_certain(bool has_start) {
    Names between_blanks;
    for (const CutRule& rule : rules_) {
      for (const Side& right : rule.rights) {
        is_spaced_ = is_spaced_ || right.has_blanks;
        for (const Piece& piece : right.pieces) {
          if (right.has_blanks) between_blanks.intern(piece.text);
        }
      }
    }
    for (const CutRule& rule : rules_) {
      const Piece& piece = rule.left.pieces.front();
      const std::string_view text = piece.text;
      const std::uint32_t known = vocabulary_.find(text);
      const bool is_declared_terminal =
          known != kNone && vocabulary_[known].is_declared && !is_nonterminal(text);
      if (rule.left.pieces.size() > 1 || piece.kind == Piece::Kind::kQuoted || is_declared_terminal) {
        beyond_context_free_ = true;
      } else if (piece.kind == Piece::Kind::kWrapped || unit_size(text) == text.size() ||
                 between_blanks.contains(text) || (known != kNone && is_nonterminal(text)) ||
                 text.find('_') != kNowhere ||
                 (!has_start && &rule == &rules_.front() && starts_with_capital(text))) {
        vocabulary_.nonterminal(piece);
      } else {
        const std::uint32_t index = doubtful_.add(text);
        if (index == doubts_.size()) doubts_.push_back({text});
        for (const Side& right : rule.rights) doubts_[index].rights.push_back(&right);
      }
    }
  }

  /// Reads the rules as if every doubtful left side were a name, and notes the symbols that then show.
  void look_for_parts() {
    for (std::uint32_t index = 0; index < doubts_.size(); ++index) {
      doubts_[index].parts = vocabulary_.cut(doubts_[index].text);
      for (const std::string_view part : doubts_[index].parts) in_doubtful_.add(part, index);
    }
    for (const CutRule& rule : rules_) {
      const std::uint32_t doubt = doubtful_.find(rule.left.text);
      if (doubt == kNone) look_in(rule.left, kNone);
      for (const Side& right : rule.rights) look_in(right, doubt);
    }
  }

  void look_in(const Side& side, std::uint32_t doubt) {
    for (const Piece& piece : side.pieces) {
      const bool is_keyword = is_spaced_ && piece.text.size() > 2 &&
                              std::ranges::all_of(piece.text, [](char c) { return c >= 'a' && c <= 'z'; });
      if (piece.kind != Piece::Kind::kText || (is_keyword && doubtful_.find(piece.text) == kNone)) continue;
      for (std::string_view rest = piece.text; !rest.empty();) {
        std::size_t size = std::max(doubtful_.longest(rest), vocabulary_.spellings().longest(rest));
        if (size == 0) size = unit_size(rest);
        seen_.add(rest.substr(0, size), doubt);
        rest.remove_prefix(size);
      }
    }
  }

  bool splits(std::uint32_t index) const {
    const Doubt& doubt = doubts_[index];
    if (doubt.parts.size() < 2 || vocabulary_.find(doubt.text) != kNone) return false;
    if (std::ranges::none_of(doubt.parts, [&](std::string_view part) { return is_nonterminal(part); }))
      return false;
    const bool begins_with_terminal = !is_nonterminal(doubt.parts.front());
    // In `aA -> aaAb` the only `a` may be those beside A, but nobody gives such a name next to an A.
    const auto has_rules = [&](std::string_view part) {
      return vocabulary_.find(part) != kNone && is_nonterminal(part);
    };
    if (begins_with_terminal && doubt.parts.size() <= 3 && starts_with_capital(doubt.parts[1]) &&
        has_rules(doubt.parts[1]))
      return true;
    const auto is_used = [&](std::string_view part) {
      return vocabulary_.find(part) != kNone || seen_.has_apart_from(part, index) ||
             (begins_with_terminal && is_nonterminal(part)) ||
             (beyond_context_free_ &&
              (in_doubtful_.has_apart_from(part, index) || (doubt.parts.size() == 2 && seen_.has(part))));
    };
    return std::ranges::all_of(doubt.parts, is_used) && (!is_numbered(doubt) || moves_its_digit(doubt));
  }

  bool is_numbered(const Doubt& doubt) const {
    return is_nonterminal(doubt.parts[0]) &&
           std::ranges::all_of(doubt.text.substr(doubt.parts[0].size()), text::is_digit);
  }

  /// `S1` is a name, but for rules such as `A1 -> 1A`.
  bool moves_its_digit(const Doubt& doubt) const {
    const std::string swapped = std::string(doubt.text.substr(doubt.parts[0].size())).append(doubt.parts[0]);
    return std::ranges::all_of(doubt.rights, [&](const Side* right) {
      return right->text == swapped || (beyond_context_free_ && right->text.size() >= doubt.text.size());
    });
  }

  /// `Ca -> a` may well be meant as a rule for a nonterminal Ca.
  void warn_if_it_could_be_a_name(const Doubt& doubt) const {
    const auto shortens = [&](const Side* right) {
      return vocabulary_.spells_empty_word(right->text) ||
             character_count(right->text) < character_count(doubt.text);
    };
    if (!seen_.has(doubt.text) || !is_nonterminal(doubt.parts[0])) return;
    if (!is_numbered(doubt) && std::ranges::none_of(doubt.rights, shortens)) return;
    plain_.warn(
        doubt.text, tr("'{}' is read as several symbols, so the grammar is not context-free", doubt.text),
        tr("put blanks between them to say so, or list '{}' in a 'nonterminals:' line if it is one name",
           doubt.text));
  }

  const std::vector<CutRule>& rules_;
  const text::PlainInput& plain_;
  Vocabulary& vocabulary_;
  Spellings doubtful_;
  std::vector<Doubt> doubts_;
  Sightings seen_;
  Sightings in_doubtful_;
  bool is_spaced_ = false;
  bool beyond_context_free_ = false;
};

}  // namespace

void name_left_sides(const std::vector<CutRule>& rules, bool has_start, const text::PlainInput& plain,
                     Vocabulary& vocabulary) {
  LeftSideJudge(rules, plain, vocabulary).judge(has_start);
}

}  // namespace af::grammar_text
