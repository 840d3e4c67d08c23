#include "formats/grammar/side_reader.hpp"

#include <algorithm>
#include <bitset>
#include <utility>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {
namespace {

bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

/// `==`, `<=`, `&&`.
bool is_operator(std::string_view text) {
  return text.size() > 1 && text.size() <= 3 && text.find_first_not_of("<>=!&+-*/:.^%~?") == kNowhere;
}

/// `bb`, `abc` and `01` look like words of a formal language; `id` and `num` do not.
bool looks_like_symbols_in_a_row(std::string_view word) {
  const auto [least, most] = std::ranges::minmax(word);
  return word.find_first_not_of("abcd01") == kNowhere ||
         (text::is_name_byte(least) && most - least <= 2 && word.size() <= 4 &&
          (least == most || least >= 'x'));
}

}  // namespace

SideReader::SideReader(const std::vector<CutRule>& rules, const text::PlainInput& plain,
                       Vocabulary& vocabulary)
    : rules_(rules), plain_(plain), vocabulary_(vocabulary) {
  for (const CutRule& rule : rules) {
    is_spaced_ = is_spaced_ || rule.left.has_blanks || std::ranges::any_of(rule.rights, &Side::has_blanks);
    uses_angles_ = uses_angles_ || rule.left.text.starts_with('<');
  }
  if (!is_spaced_) return;
  is_surveying_ = true;
  for (const CutRule& rule : rules) read_left(rule.left);
  for (const CutRule& rule : rules) {
    for (const Side& right : rule.rights) read_right(right);
  }
  is_surveying_ = false;
}

std::vector<std::uint32_t> SideReader::read_left(const Side& side) {
  const Piece& first = side.pieces.front();
  if (side.pieces.size() == 1 && first.kind == Piece::Kind::kText && vocabulary_.find(first.text) == kNone) {
    read_parts(vocabulary_.cut(first.text));
  } else {
    read_pieces(side);
  }
  return std::exchange(entries_, {});
}

std::vector<std::uint32_t> SideReader::read_right(const Side& side) {
  if (!vocabulary_.spells_no_rule(side.text)) read_pieces(side);
  return std::exchange(entries_, {});
}

void SideReader::read_pieces(const Side& side) {
  among_words_ = side.has_blanks;
  for (const Piece& piece : side.pieces) {
    if (piece.kind == Piece::Kind::kText) {
      read_text(piece.text);
    } else if (piece.kind == Piece::Kind::kQuoted) {
      entries_.push_back(vocabulary_.terminal(piece));
    } else {
      entries_.push_back(vocabulary_.nonterminal(piece));
      if (!uses_angles_ && !is_surveying_ && vocabulary_.find(piece.name()) == entries_.back() &&
          vocabulary_[entries_.back()].is_on_a_left_side && piece.text.starts_with('<')) {
        plain_.warn(piece.text, tr("'{}' is read as the nonterminal '{}'", piece.text, piece.name()),
                    tr("put quotes around '<' and '>' if they are terminals"));
      }
    }
  }
}

void SideReader::read_text(std::string_view text) {
  if (vocabulary_.find(text) != kNone || vocabulary_.spells_empty_word(text)) return read_symbol(text);
  if (is_spaced_ && is_operator(text)) return read_long_terminal(text);
  while (!text.empty()) {
    const std::size_t known = vocabulary_.spellings().longest(text);
    const std::size_t run = is_spaced_ ? run_size(text) : 0;
    const std::size_t size = known > 0 || run > 0 ? std::max(known, run) : unit_size(text);
    if (text.starts_with('"'))
      throw plain_.error(text, tr("this quote is not closed"), tr("the terminal \" is written '\"'"));
    if (text.size() > 2 && text[0] == '\\' && text::is_letter(text[1]) && text::is_letter(text[2])) {
      throw plain_.error(text.substr(0, 1 + run_size(text.substr(1))),
                         tr("this LaTeX command has no meaning in a grammar"),
                         tr("put quotes around it if it is a terminal"));
    }
    if (size == known || size == unit_size(text)) {
      read_symbol(text.substr(0, size));
    } else {
      read_run(text.substr(0, size));
    }
    text.remove_prefix(size);
  }
}

/// Several letters and digits in a grammar that puts blanks between symbols: `aSb`, `id` or `Term`.
void SideReader::read_run(std::string_view run) {
  if (vocabulary_.find(run) != kNone || vocabulary_.spells_empty_word(run)) return read_symbol(run);
  const std::vector<std::string_view> parts = vocabulary_.cut(run);
  const auto is_nonterminal = [&](std::string_view part) {
    const std::uint32_t entry = vocabulary_.find(part);
    // A nonterminal `e` is not looked for in `else`.
    return entry != kNone && vocabulary_[entry].role == Vocabulary::Role::kNonterminal &&
           !std::ranges::all_of(part, is_small_letter);
  };
  const auto is_new_capital = [&](std::string_view part) {
    return starts_with_capital(part) && vocabulary_.find(part) == kNone;
  };
  const bool has_nonterminal = std::ranges::any_of(parts, is_nonterminal);
  if (!has_nonterminal && std::ranges::none_of(parts, is_new_capital)) return read_long_terminal(run);

  const std::string_view tail = run.substr(parts[0].size());
  const bool is_capitalised_word =
      among_words_ && tail.size() > 2 && std::ranges::all_of(tail, is_small_letter);
  const bool may_be_a_name =
      starts_with_capital(run) &&
      (has_nonterminal ? is_capitalised_word : parts.size() > 2 || text::is_digit(tail[0]));
  if (may_be_a_name && is_surveying_) return;
  if (may_be_a_name && !are_known({parts.begin() + 1, parts.end()})) {
    entries_.push_back(vocabulary_.nonterminal({Piece::Kind::kText, run}));
  } else {
    read_parts(parts);
  }
}

/// It is one terminal, unless the other symbols spell it.
void SideReader::read_long_terminal(std::string_view word) {
  if (is_surveying_) return;
  const std::vector<std::string_view> parts = vocabulary_.cut(word);
  const bool is_first = !long_terminals_.contains(word);
  long_terminals_.intern(word);
  if (are_known(parts)) {
    read_parts(parts);
    if (is_first && among_words_ && is_operator(word) && !vocabulary_[entries_.back()].is_settled) {
      plain_.warn(word, tr("'{}' is read as several terminals", word),
                  tr("put quotes around it if it is one"));
    }
    return;
  }
  entries_.push_back(vocabulary_.guessed_terminal(word));
  if (is_first && !is_operator(word) && looks_like_symbols_in_a_row(word)) {
    plain_.warn(word, tr("'{}' is read as one terminal", word),
                tr("put quotes around it to say so, or blanks between its symbols"));
  }
}

bool SideReader::are_known(const std::vector<std::string_view>& parts) const {
  return std::ranges::all_of(parts, [&](std::string_view part) {
    return vocabulary_.find(part) != kNone || vocabulary_.spells_empty_word(part);
  });
}

void SideReader::read_parts(const std::vector<std::string_view>& parts) {
  for (const std::string_view part : parts) read_symbol(part);
}

void SideReader::read_symbol(std::string_view text) {
  std::uint32_t entry = vocabulary_.find(text);
  if (entry == kNone) {
    const bool is_nonterminal = starts_with_capital(text) && !vocabulary_.spells_empty_word(text);
    entry = is_nonterminal ? vocabulary_.nonterminal({Piece::Kind::kText, text})
                           : vocabulary_.terminal({Piece::Kind::kText, text});
  }
  entries_.push_back(entry);
}

void SideReader::warn_of_split_words() {
  if (is_spaced_) return;
  is_surveying_ = true;
  const auto is_word = [&](const Side& side) {
    if (side.text.size() < 2 || !std::ranges::all_of(side.text, is_small_letter)) return false;
    const std::uint32_t first = vocabulary_.find(side.text.substr(0, 1));
    return first != kNone && !vocabulary_[first].is_settled && vocabulary_.find(side.text) == kNone &&
           !vocabulary_.spells_empty_word(side.text) && !looks_like_symbols_in_a_row(side.text);
  };
  std::bitset<256> used_elsewhere;
  std::vector<std::string_view> words;
  for (const CutRule& rule : rules_) {
    for (const Side& right : rule.rights) {
      if (is_word(right)) {
        words.push_back(right.text);
        continue;
      }
      for (const std::uint32_t entry : read_right(right)) {
        const Vocabulary::Entry& symbol = vocabulary_[entry];
        if (symbol.name.size() == 1) used_elsewhere.set(static_cast<unsigned char>(symbol.name[0]));
      }
    }
  }
  for (const std::string_view word : words) {
    if (std::ranges::any_of(word, [&](char letter) { return used_elsewhere[letter]; })) continue;
    return plain_.warn(word, tr("'{}' is read as several terminals", word),
                       tr("put quotes around it if it is one"));
  }
}

}  // namespace af::grammar_text
