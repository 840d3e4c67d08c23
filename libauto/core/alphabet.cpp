#include "libauto/core/alphabet.hpp"

#include <algorithm>
#include <array>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/notation.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// The splits of a text into an alphabet's symbols, counted from its end and only up to two.
class Splits {
 public:
  Splits(std::string_view text, const Alphabet& alphabet)
      : text_(text), alphabet_(alphabet), ways_(text.size() + 1) {
    for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) lengths_.push_back(alphabet[symbol].size());
    std::sort(lengths_.rbegin(), lengths_.rend());
    lengths_.erase(std::unique(lengths_.begin(), lengths_.end()), lengths_.end());
    std::erase(lengths_, 0);
    ways_.back() = 1;
    for (std::size_t at = text.size(); at-- > 0;) {
      for (const std::size_t length : lengths_) {
        if (fits(at, length)) ways_[at] = std::min(2, ways_[at] + ways_[at + length]);
      }
    }
  }

  int count() const { return ways_.front(); }

  /// The split that always takes the longest symbol that leads on, or else the shortest.
  Spelling take(bool longest) const {
    Spelling word;
    for (std::size_t at = 0; at < text_.size(); at += word.back().size()) {
      std::size_t chosen = 0;
      for (const std::size_t length : lengths_) {
        if (!fits(at, length) || (ways_[at] > 0 && ways_[at + length] == 0)) continue;
        chosen = length;
        if (longest) break;
      }
      word.emplace_back(chosen > 0 ? text_.substr(at, chosen) : first_character(text_.substr(at)));
    }
    return word;
  }

 private:
  bool fits(std::size_t at, std::size_t length) const {
    return length <= text_.size() - at && alphabet_.contains(text_.substr(at, length));
  }

  std::string_view text_;
  const Alphabet& alphabet_;
  std::vector<std::size_t> lengths_;
  std::vector<std::uint8_t> ways_;
};

bool is_long_symbol(const std::string& symbol) { return first_character(symbol).size() < symbol.size(); }

}  // namespace

Alphabet merged(const Alphabet& first, const Alphabet& second) {
  Alphabet both = first;
  for (Symbol symbol = 0; symbol < second.size(); ++symbol) both.intern(second[symbol]);
  return both;
}

Alphabet sorted(const Alphabet& alphabet) {
  std::vector<std::string> symbols = alphabet.list();
  std::sort(symbols.begin(), symbols.end());  // UTF-8 bytes compare as their code points do
  Alphabet result;
  for (const std::string& symbol : symbols) result.intern(symbol);
  return result;
}

std::vector<Symbol> translation(const Alphabet& from, const Alphabet& to) {
  std::vector<Symbol> indices(from.size());
  for (Symbol symbol = 0; symbol < from.size(); ++symbol) indices[symbol] = to.find(from[symbol]);
  return indices;
}

Spelling spell(const Word& word, const Alphabet& alphabet) {
  Spelling spelling;
  spelling.reserve(word.size());
  for (const Symbol symbol : word) spelling.push_back(alphabet[symbol]);
  return spelling;
}

std::optional<Word> encode(const Spelling& spelling, const Alphabet& alphabet) {
  Word word;
  word.reserve(spelling.size());
  for (const std::string& name : spelling) {
    word.push_back(alphabet.find(name));
    if (word.back() == kNone) return std::nullopt;
  }
  return word;
}

Spelling split_word(std::string_view typed, const Alphabet& alphabet) {
  const std::string text = composed(typed);
  const std::vector<std::string_view> pieces = split_blanks(text);
  const bool has_blanks = pieces.size() != 1 || pieces.front().size() != text.size();
  if (has_blanks && alphabet.contains(text)) return {text};
  if (pieces.size() != 1) return {pieces.begin(), pieces.end()};

  const std::string_view word = pieces.front();
  if (has_blanks && alphabet.contains(word)) return {std::string(word)};
  const Splits splits(word, alphabet);
  if (splits.count() == 0 && (spells_empty_word(word) || word == "''" || word == "\"\"")) return {};
  if (splits.count() > 1) {
    throw Error(tr("the word '{}' can be split in two ways: '{}' and '{}'", shortened(word),
                   shortened(joined(splits.take(true), " ")), shortened(joined(splits.take(false), " "))),
                tr("put blanks between its symbols, or after it if it is one symbol"));
  }
  return splits.take(true);
}

bool has_long_symbol(const Alphabet& alphabet) {
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (is_long_symbol(alphabet[symbol])) return true;
  }
  return false;
}

std::string show_word(const Spelling& word, const Alphabet& alphabet) {
  if (word.empty()) return alphabet.contains(empty_word_sign()) ? "''" : empty_word_sign();
  const bool blanks = std::any_of(word.begin(), word.end(), is_long_symbol) || has_long_symbol(alphabet);
  return joined(word, blanks ? " " : "");
}

std::string show_word(const Word& word, const Alphabet& alphabet) {
  return show_word(spell(word, alphabet), alphabet);
}

bool spells_empty_word(std::string_view text) {
  static constexpr std::array<std::string_view, 9> kExact = {
      "ε", "ϵ", "λ", "Λ", "θ", "\\epsilon", "\\varepsilon", "\\lambda", "\\theta"};
  if (std::find(kExact.begin(), kExact.end(), text) != kExact.end()) return true;
  if (text.size() < 3 || text.size() > 8) return false;
  const std::string lower = ascii_lower(text);
  return lower == "eps" || lower == "epsilon" || lower == "épsilon" || lower == "Épsilon" ||
         lower == "lambda";
}

bool spells_empty_set(std::string_view text) {
  static constexpr std::array<std::string_view, 8> kSpellings = {"∅",  "Ø",          "φ",     "ϕ",
                                                                 "{}", "\\emptyset", "\\phi", "\\varnothing"};
  return std::find(kSpellings.begin(), kSpellings.end(), text) != kSpellings.end();
}

}  // namespace af
