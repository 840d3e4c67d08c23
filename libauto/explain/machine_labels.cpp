#include "libauto/explain/machine_labels.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"

namespace af::labels {
namespace {

std::string per_tape(const std::vector<std::string>& parts) {
  return parts.size() == 1 ? parts.front() : "(" + joined(parts, ", ") + ")";
}

}  // namespace

std::string empty_word(std::initializer_list<const Alphabet*> alphabets, std::string_view wish) {
  const auto is_symbol = [&](std::string_view name) {
    return std::any_of(alphabets.begin(), alphabets.end(),
                       [&](const Alphabet* alphabet) { return alphabet->contains(name); });
  };
  for (const std::string_view name : {wish, std::string_view("ε"), std::string_view("λ")}) {
    if (!name.empty() && !is_symbol(name)) return std::string(name);
  }
  std::string name = "eps";
  while (is_symbol(name)) name += '\'';
  return name;
}

std::string symbol(Symbol symbol, const Alphabet& alphabet, const std::string& epsilon) {
  return symbol == kEpsilon ? epsilon : alphabet[symbol];
}

std::string word(const Word& word, const Alphabet& alphabet, bool spaced, const std::string& epsilon) {
  return word.empty() ? epsilon : joined(spell(word, alphabet), spaced ? " " : "");
}

std::string cells(const Word& symbols, const Alphabet& alphabet) {
  return per_tape(spell(symbols, alphabet));
}

std::string head_moves(const std::vector<HeadMove>& moves) {
  std::vector<std::string> letters;
  letters.reserve(moves.size());
  for (const HeadMove move : moves) letters.emplace_back(1, "LSR"[static_cast<int>(move) + 1]);
  return per_tape(letters);
}

}  // namespace af::labels
