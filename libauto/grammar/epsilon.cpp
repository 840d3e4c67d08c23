// A rule with k nullable symbols has 2^k variants. Where that is too many, such rules are halved first, again
// and again, which keeps the result linear (Lange and Leiß, 2009). Halves rather than a cascade, because the
// unit rules that come of it are then removed in O(k log k) rather than O(k²).

#include <algorithm>
#include <utility>

#include "libauto/grammar/rewriter.hpp"

namespace af::rewriting {
namespace {

constexpr std::size_t kFewNullable = 2;

std::vector<std::size_t> nullable_positions(const Form& form, const std::vector<bool>& vanishes) {
  std::vector<std::size_t> positions;
  for (std::size_t position = 0; position < form.size(); ++position) {
    if (!form[position].is_terminal && vanishes[form[position].index]) positions.push_back(position);
  }
  return positions;
}

bool has_too_many_variants(const Grammar& grammar, const std::vector<bool>& vanishes) {
  constexpr std::size_t kMostSymbols = 4096;
  constexpr std::size_t kHopeless = 16;
  std::size_t symbols = 0;
  for (const Rule& rule : grammar.rules) {
    const std::size_t count = nullable_positions(rule.right, vanishes).size();
    if (count > kFewNullable) symbols += rule.right.size() << std::min(count, kHopeless);
    if (symbols > kMostSymbols) return true;
  }
  return false;
}

void halve_rules(Rewriter& rewriter, const std::vector<bool>& vanishes) {
  rewriter.begin(Stage::Kind::kSplitNullable);
  for (std::uint32_t head = 0; head < rewriter.count(); ++head) {
    for (Form& right : rewriter.sides(head)) {
      const std::vector<std::size_t> positions = nullable_positions(right, vanishes);
      if (positions.size() <= kFewNullable) continue;
      const std::span whole(right);
      const std::size_t middle = positions[positions.size() / 2];
      Form halves;
      for (const auto half : {whole.first(middle), whole.subspan(middle)}) {
        halves.push_back(half.size() == 1 ? half[0] : rewriter.add_numbered());
        if (half.size() > 1) rewriter.sides(halves.back().index).push_back(rewriter.make(half));
      }
      right = std::move(halves);
    }
  }
  rewriter.end();
}

void add_new_start(Rewriter& rewriter) {
  const auto old_start = GrammarSymbol::nonterminal(rewriter.grammar().start);
  rewriter.begin(Stage::Kind::kNewStart);
  rewriter.sides(rewriter.add_start().index).push_back({old_start});
  rewriter.end();
}

/// Adds `right` without each choice of the symbols at `positions`, but for the choice of none.
void add_variants(Rewriter& rewriter, const Form& right, const std::vector<std::size_t>& positions,
                  Sides& variants) {
  for (std::size_t choice = 1; choice < std::size_t{1} << positions.size(); ++choice) {
    Form& variant = variants.emplace_back(rewriter.make(right));
    for (std::size_t bit = 0; bit < positions.size(); ++bit) {
      if ((choice >> bit & 1) != 0) variant.erase(variant.begin() + positions[positions.size() - 1 - bit]);
    }
  }
}

}  // namespace

void remove_epsilon(Rewriter& rewriter, bool keep_empty_word) {
  const Grammar& grammar = rewriter.grammar();
  const Stage::Kind kind = keep_empty_word ? Stage::Kind::kEpsilon : Stage::Kind::kDropEmptyWord;
  std::vector<bool> vanishes = nullable(grammar);
  if (std::ranges::count(vanishes, true) == 0) return rewriter.skip(kind);

  const bool start_keeps_epsilon = keep_empty_word && vanishes[grammar.start];
  if (has_too_many_variants(grammar, vanishes)) halve_rules(rewriter, vanishes);
  if (start_keeps_epsilon && start_is_on_a_right_side(grammar)) add_new_start(rewriter);
  Rounds rounds = nullable_rounds(grammar);
  vanishes = union_of_rounds(grammar, rounds);

  rewriter.begin(kind, std::move(rounds));
  bool emptied = false;
  Sides variants;
  for (std::uint32_t head = 0; head < rewriter.count(); ++head) {
    Sides& sides = rewriter.sides(head);
    if (sides.empty()) continue;
    variants.clear();
    for (const Form& right : sides)
      add_variants(rewriter, right, nullable_positions(right, vanishes), variants);
    std::ranges::move(variants, std::back_inserter(sides));
    std::erase_if(sides, [&](const Form& right) {
      return right.empty() || (is_one_nonterminal(right) && right[0].index == head);
    });
    if (start_keeps_epsilon && head == grammar.start) sides.emplace_back();
    emptied = emptied || sides.empty();
  }
  rewriter.end();
  if (emptied) keep_generating(rewriter);
}

}  // namespace af::rewriting
