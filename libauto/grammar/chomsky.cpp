#include "libauto/grammar/form_index.hpp"
#include "libauto/grammar/rewriter.hpp"

namespace af::rewriting {

void replace_terminals(Rewriter& rewriter, std::size_t first) {
  const std::uint32_t count = rewriter.count();
  std::vector<std::uint32_t> stand_in(rewriter.grammar().alphabet.size(), kNone);
  rewriter.begin(Stage::Kind::kTerminals);
  for (std::uint32_t head = 0; head < count; ++head) {
    for (Form& right : rewriter.sides(head)) {
      if (right.size() < 2) continue;
      for (GrammarSymbol& symbol : std::span(right).subspan(first)) {
        if (!symbol.is_terminal) continue;
        std::uint32_t& replacement = stand_in[symbol.index];
        if (replacement == kNone) {
          replacement = rewriter.add_for_terminal(symbol.index).index;
          rewriter.sides(replacement).push_back({symbol});
        }
        symbol = GrammarSymbol::nonterminal(replacement);
      }
    }
  }
  rewriter.end();
}

// Rules that end alike share the nonterminals of their common end.
void make_binary(Rewriter& rewriter) {
  const std::uint32_t count = rewriter.count();
  FormIndex pairs;
  std::vector<GrammarSymbol> pair_names;
  rewriter.begin(Stage::Kind::kBinary);
  for (std::uint32_t head = 0; head < count; ++head) {
    for (Form& right : rewriter.sides(head)) {
      const auto fold_last_pair = [&](GrammarSymbol name) {
        right.pop_back();
        right.back() = name;
      };
      while (right.size() > 2) {
        const std::uint32_t known = pairs.find(std::span(right).last(2));
        if (known == kNone) break;
        fold_last_pair(pair_names[known]);
      }
      // The names run from left to right, and the pairs are made from right to left.
      for (std::size_t length = 2; length < right.size(); ++length) rewriter.add_numbered();
      for (std::uint32_t name = rewriter.count() - 1; right.size() > 2; --name) {
        const auto pair = std::span(right).last(2);
        if (pairs.intern(pair).is_new) pair_names.push_back(GrammarSymbol::nonterminal(name));
        rewriter.sides(name).push_back(rewriter.make(pair));
        fold_last_pair(GrammarSymbol::nonterminal(name));
      }
    }
  }
  rewriter.end();
}

}  // namespace af::rewriting
