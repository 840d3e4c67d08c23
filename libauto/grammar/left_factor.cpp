#include <algorithm>
#include <map>
#include <utility>

#include "libauto/grammar/rewriter.hpp"

namespace af::rewriting {
namespace {

/// What is left of right sides. They are views, so that each symbol is copied once however deep it lies.
using Remainders = std::vector<std::span<const GrammarSymbol>>;

/// Those that begin alike, in the order of the first of each group.
std::vector<Remainders> by_first_symbol(const Remainders& remainders) {
  std::vector<Remainders> groups;
  std::map<GrammarSymbol, std::size_t> group_of;
  for (const auto remainder : remainders) {
    const std::size_t group =
        remainder.empty() ? groups.size() : group_of.try_emplace(remainder[0], groups.size()).first->second;
    if (group == groups.size()) groups.emplace_back();
    groups[group].push_back(remainder);
  }
  return groups;
}

std::size_t common_length(const Remainders& group) {
  std::size_t length = 1;
  const auto goes_on = [&](std::span<const GrammarSymbol> remainder) {
    return length < remainder.size() && remainder[length] == group[0][length];
  };
  while (std::ranges::all_of(group, goes_on)) ++length;
  return length;
}

void factor_nonterminal(Rewriter& rewriter, std::uint32_t origin) {
  Sides sides = std::exchange(rewriter.sides(origin), {});
  remove_repeats(sides);
  std::vector<std::pair<std::uint32_t, Remainders>> pending{{origin, {sides.begin(), sides.end()}}};
  for (std::size_t at = 0; at < pending.size(); ++at) {
    const std::uint32_t head = pending[at].first;
    for (Remainders& group : by_first_symbol(std::exchange(pending[at].second, {}))) {
      rewriter.budget().spend(group.size());
      if (group.size() == 1) {
        rewriter.sides(head).push_back(rewriter.make(group[0]));
        continue;
      }
      const auto prefix = group[0].first(common_length(group));
      const GrammarSymbol added = rewriter.add_primed(origin);
      rewriter.sides(head).push_back(rewriter.make(prefix, {&added, 1}));
      for (auto& remainder : group) remainder = remainder.subspan(prefix.size());
      if (rewriter.wants_rewrite()) {
        std::vector<Rule> rules{{{GrammarSymbol::nonterminal(head)}, rewriter.sides(head).back()}};
        for (const auto remainder : group) rules.push_back({{added}, {remainder.begin(), remainder.end()}});
        rewriter.record({Stage::Rewrite::Kind::kFactor, head, {prefix.begin(), prefix.end()}, rules});
      }
      pending.emplace_back(added.index, std::move(group));
    }
  }
}

}  // namespace

void factor(Rewriter& rewriter) {
  const std::uint32_t count = rewriter.count();
  rewriter.begin(Stage::Kind::kLeftFactor);
  for (std::uint32_t head = 0; head < count; ++head) factor_nonterminal(rewriter, head);
  rewriter.end();
}

}  // namespace af::rewriting
