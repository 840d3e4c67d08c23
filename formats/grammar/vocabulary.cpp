#include "formats/grammar/vocabulary.hpp"

#include <algorithm>
#include <bit>

#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af::grammar_text {

std::uint32_t Spellings::add(std::string_view spelling) {
  if (!spelling.empty() && spelling.size() <= kLongestMatch) {
    sizes_[static_cast<unsigned char>(spelling[0])] |= std::uint64_t{1} << (spelling.size() - 1);
  }
  return names_.intern(spelling);
}

std::size_t Spellings::longest(std::string_view text) const {
  for (std::uint64_t sizes = sizes_[static_cast<unsigned char>(text[0])]; sizes != 0;) {
    const auto size = static_cast<std::size_t>(std::bit_width(sizes));
    sizes ^= std::uint64_t{1} << (size - 1);
    if (size > text.size() || !names_.contains(text.substr(0, size))) continue;
    const bool takes_primes = starts_with_capital(text) && !names_.contains("'");
    const bool takes_marks = text::is_name_byte(text[size - 1]) || text[size - 1] == '\'';
    if (!takes_marks || marks_size(text.substr(size, kLongestMatch), takes_primes) == 0) return size;
  }
  return 0;
}

Vocabulary::Vocabulary(const text::PlainInput& plain, const Layout& layout) : plain_(plain), layout_(layout) {
  entry_for(Role::kEmptyWord, {});
  for (const Piece& piece : layout.nonterminals.value_or(std::vector<Piece>())) {
    entries_[nonterminal(piece)].is_declared = true;
  }
  if (layout.start) nonterminal(*layout.start);
  for (const Piece& piece : layout.terminals.value_or(std::vector<Piece>())) {
    const std::uint32_t entry =
        terminal({piece.kind == Piece::Kind::kWrapped ? Piece::Kind::kText : piece.kind, piece.text});
    if (entry == kEmptyWord) continue;
    entries_[entry].is_declared = entries_[entry].is_settled = true;
    if (find(piece.name()) == kNone) spell(piece.name(), entry);
  }
  for (const Alphabet* known : {&plain.input.options.alphabet, &plain.input.options.known_symbols}) {
    for (const std::string& name : known->list()) {
      if (layout.terminals || find(name) != kNone || spells_empty_word(name)) continue;
      Entry& entry = entries_[terminal({Piece::Kind::kText, name})];
      entry.is_settled = true;
      entry.first_seen = {};
    }
  }
  if (layout.epsilon) spell(*layout.epsilon, kEmptyWord);
}

std::uint32_t Vocabulary::entry_for(Role role, const Piece& piece) {
  std::string name = piece.name();
  const std::uint32_t index = keys_.intern(static_cast<char>('a' + static_cast<int>(role)) + name);
  if (index < entries_.size()) return index;
  // `A_1` has become `A₁` on the way here. It keeps its spelling, while `A_{1}` is named A1.
  const bool is_quoted = piece.kind == Piece::Kind::kQuoted || piece.text.starts_with("<\"");
  if (const std::string plain_name = text::without_subscripts(name); !is_quoted && plain_name != name) {
    const std::string_view typed = plain_.source_of(piece.text);
    name = text::without_subscripts(typed) == plain_name ? std::string(typed) : plain_name;
  }
  entries_.push_back({role, std::move(name), piece.text});
  return index;
}

void Vocabulary::spell(std::string_view spelling, std::uint32_t entry) {
  const std::uint32_t index = spellings_.add(spelling);
  meanings_.resize(std::max<std::size_t>(meanings_.size(), index + 1));
  meanings_[index] = entry;
}

std::uint32_t Vocabulary::nonterminal(const Piece& piece) {
  const std::uint32_t entry = entry_for(Role::kNonterminal, piece);
  // In `<if> ::= if …` the bare word is a terminal; after `<S> ::= …` a bare S is not.
  const std::string name = piece.name();
  if (piece.kind != Piece::Kind::kWrapped ||
      (starts_with_capital(name) && character_count(name) == 1 && find(name) == kNone)) {
    spell(name, entry);
  }
  return entry;
}

std::uint32_t Vocabulary::terminal(const Piece& piece) {
  const std::string name = piece.name();
  if (name.empty() || spells_empty_word(name)) return kEmptyWord;
  const std::uint32_t entry = entry_for(Role::kTerminal, piece);
  if (piece.kind == Piece::Kind::kQuoted) entries_[entry].is_settled = true;
  if (find(name) == kNone) spell(name, entry);
  return entry;
}

std::uint32_t Vocabulary::find(std::string_view text) const {
  const std::uint32_t index = spellings_.find(text);
  return index == kNone ? kNone : meanings_[index];
}

std::vector<std::string_view> Vocabulary::cut(std::string_view text) const {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t known = spellings_.longest(text);
    parts.push_back(text.substr(0, known > 0 ? known : unit_size(text)));
    text.remove_prefix(parts.back().size());
  }
  return parts;
}

bool Vocabulary::spells_empty_word(std::string_view text) const {
  return layout_.epsilon ? text == *layout_.epsilon : af::spells_empty_word(text);
}

bool Vocabulary::spells_no_rule(std::string_view text) const {
  if (text == "{}" || !spells_empty_set(text)) return false;
  const std::uint32_t entry = find(text);
  return entry == kNone || (text == "∅" && entries_[entry].role == Role::kTerminal);
}

void Vocabulary::add_subscript_spellings() {
  for (std::uint32_t entry = 0; entry < size(); ++entry) {
    const std::string typed = keys_[entry].substr(1);
    if (entries_[entry].role != Role::kNonterminal || find(typed) != entry) continue;
    const std::string plain = text::without_subscripts(typed);
    const std::size_t digits = plain.find_last_not_of("0123456789") + 1;
    if (digits == 0 || digits == plain.size()) continue;
    const std::string stem = plain.substr(0, digits);
    // Beside a nonterminal S, whoever wrote S₁ means by `0S1` three symbols.
    if (typed != plain && find(stem) != kNone && digits + 1 == plain.size()) continue;
    const std::string other = typed == plain ? stem + text::lowered(plain.substr(digits)) : plain;
    if (find(other) == kNone) spell(other, entry);
  }
}

}  // namespace af::grammar_text
