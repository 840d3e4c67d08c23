#include "formats/hoa/labels.hpp"

#include <bit>

namespace af::hoa {
namespace {

constexpr std::uint32_t kSetBits = 64;
constexpr std::size_t kMostNesting = 10'000;
constexpr std::size_t kMostAliasWords = std::size_t{1} << 24;

void negate(std::vector<std::uint64_t>& set) {
  for (std::uint64_t& word : set) word = ~word;
}

}  // namespace

LabelReader::LabelReader(const std::vector<std::uint32_t>& bits)
    : valuations_(1U << bits.size()), none_((valuations_ + kSetBits - 1) / kSetBits, 0) {
  for (const std::uint32_t bit : bits) {
    Set& set = propositions_.emplace_back(none_);
    for (Symbol valuation = 0; valuation < valuations_; ++valuation) {
      set[valuation / kSetBits] |= std::uint64_t{valuation >> bit & 1U} << valuation % kSetBits;
    }
  }
}

void LabelReader::read_alias(Lexer& lexer) {
  if (!lexer.peek().starts_with('@')) throw lexer.unexpected("'@'");
  const std::string_view name = lexer.take();
  if (aliases_.size() * none_.size() > kMostAliasWords)
    throw lexer.input.error(name, tr("there are too many aliases"));
  if (!aliases_.emplace(name, read_formula(lexer)).second)
    throw lexer.input.error(name, tr("'{}' is given twice", name));
  if (!lexer.at_boundary()) throw lexer.unexpected("'&', '|'");
}

std::vector<Symbol> LabelReader::read_label(Lexer& lexer) const {
  lexer.expect("[");
  const Set set = read_formula(lexer);
  lexer.expect("]");
  std::vector<Symbol> symbols;
  for (std::uint32_t at = 0; at < set.size(); ++at) {
    for (std::uint64_t word = set[at]; word != 0; word &= word - 1) {
      const Symbol valuation = at * kSetBits + static_cast<Symbol>(std::countr_zero(word));
      if (valuation >= valuations_) break;
      symbols.push_back(valuation);
    }
  }
  return symbols;
}

LabelReader::Set LabelReader::read_atom(Lexer& lexer) const {
  if (lexer.at_number()) {
    return propositions_[lexer.take_number(
        propositions_.size(), msg("there is no proposition {}: 'AP:' declares {}, counted from 0"))];
  }
  if (lexer.peek().starts_with('@')) {
    const auto alias = aliases_.find(lexer.peek());
    if (alias == aliases_.end())
      throw lexer.input.error(lexer.peek(), tr("the alias '{}' is not defined yet", lexer.peek()));
    lexer.take();
    return alias->second;
  }
  if (lexer.peek() != "t" && lexer.peek() != "f") throw lexer.unexpected(tr("the number of a proposition"));
  Set set = none_;
  if (lexer.take() == "t") negate(set);
  return set;
}

LabelReader::Set LabelReader::read_formula(Lexer& lexer) const {
  // For each open parenthesis: the alternatives so far, the conjunction being read, and the sign before it.
  struct Level {
    Set any;
    Set all;
    bool negated;
  };
  Set everything = none_;
  negate(everything);
  std::vector<Level> levels{{none_, everything, false}};
  while (true) {
    bool negated = false;
    while (lexer.skip("!")) negated = !negated;
    if (levels.size() > kMostNesting)
      throw lexer.input.error(lexer.peek(), tr("this formula is nested too deeply"));
    if (lexer.skip("(")) {
      levels.push_back({none_, everything, negated});
      continue;
    }
    for (Set value = read_atom(lexer);; levels.pop_back()) {
      Level& level = levels.back();
      if (negated) negate(value);
      for (std::size_t at = 0; at < value.size(); ++at) level.all[at] &= value[at];
      if (lexer.skip("&")) break;
      for (std::size_t at = 0; at < value.size(); ++at) level.any[at] |= level.all[at];
      level.all = everything;
      if (lexer.skip("|")) break;
      if (levels.size() == 1) return level.any;
      lexer.expect(")");
      value = level.any;
      negated = level.negated;
    }
  }
}

}  // namespace af::hoa
