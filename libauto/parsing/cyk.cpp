#include "libauto/parsing/cyk.hpp"

#include <algorithm>

#include "libauto/grammar/analysis.hpp"

namespace af {

CykTable::CykTable(const Grammar& grammar, const Word& word, Budget& budget) : size_(word.size()) {
  budget.hold(size_ * (size_ + 1) / 2);
  std::vector<std::uint32_t> heads;
  const auto end_cell = [&] {
    std::sort(heads.begin(), heads.end());
    heads.erase(std::unique(heads.begin(), heads.end()), heads.end());
    cells_.push_back(heads);
    heads.clear();
    budget.hold(cells_.item_count());
  };
  for (const Symbol symbol : word) {
    for (const Rule& rule : grammar.rules) {
      if (rule.right.size() == 1 && rule.right[0] == GrammarSymbol::terminal(symbol))
        heads.push_back(head_of(rule));
    }
    budget.spend(grammar.rules.size());
    end_cell();
  }

  std::vector<std::uint32_t> first_of;
  first_of.reserve(grammar.rules.size());
  for (const Rule& rule : grammar.rules)
    first_of.push_back(rule.right.size() == 2 ? rule.right[0].index : kNone);
  const Lists rules_by_first = Lists::grouped(first_of, grammar.nonterminals.size());
  const auto combine = [&](Lists::List firsts, Lists::List seconds) {
    budget.spend();
    for (const std::uint32_t first : seconds.empty() ? seconds : firsts) {
      budget.spend(4 * rules_by_first[first].size());
      for (const std::uint32_t index : rules_by_first[first]) {
        const Rule& rule = grammar.rules[index];
        if (std::binary_search(seconds.begin(), seconds.end(), rule.right[1].index))
          heads.push_back(head_of(rule));
      }
    }
  };
  for (std::size_t length = 2; length <= size_; ++length) {
    for (std::size_t begin = 0; begin + length <= size_; ++begin) {
      for (std::size_t cut = 1; cut < length; ++cut)
        combine(cell(begin, cut), cell(begin + cut, length - cut));
      end_cell();
    }
  }

  if (word.empty()) {
    accepted_ = find_rule(grammar, [&](const Rule& rule) {
                  return rule.right.empty() && head_of(rule) == grammar.start;
                }) != nullptr;
  } else {
    accepted_ = std::binary_search(cell(0, size_).begin(), cell(0, size_).end(), grammar.start);
  }
}

// The rows, of one length each, have n, n - 1, … cells.
Lists::List CykTable::cell(std::size_t begin, std::size_t length) const {
  const std::size_t rows = length - 1;
  return cells_[static_cast<std::uint32_t>(rows * (2 * size_ + 1 - rows) / 2 + begin)];
}

}  // namespace af
