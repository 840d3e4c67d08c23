// The left-corner transformation (Rosenkrantz, 1967), without ε-rules and only for the nonterminals that are
// needed (Moore, 2000). A new nonterminal A_B derives what is left of an A once a B has been found at its
// beginning. So a rule D → B α gives A_B → α A_D, and a rule D → β that begins outside the group gives
// A → β A_D. It makes at most two rules for each pair of a nonterminal and a rule.

#include <utility>

#include "libauto/grammar/rewriter.hpp"

namespace af::rewriting {
namespace {

/// The start, and the nonterminals that stand anywhere but at the beginning of a rule of their own group.
std::vector<bool> needed_whole(const Grammar& grammar, const std::vector<std::uint32_t>& group) {
  std::vector<bool> needed(group.size());
  needed[grammar.start] = true;
  for (const Rule& rule : grammar.rules) {
    for (std::size_t position = 0; position < rule.right.size(); ++position) {
      const GrammarSymbol symbol = rule.right[position];
      if (symbol.is_terminal) continue;
      if (position > 0 || group[symbol.index] != group[head_of(rule)]) needed[symbol.index] = true;
    }
  }
  return needed;
}

/// `remainder` has kNone for each nonterminal, before and after.
void turn_corners_of(Rewriter& rewriter, std::uint32_t whole, const std::vector<Sides>& old_sides,
                     const std::vector<std::uint32_t>& group, std::vector<std::uint32_t>& remainder) {
  const auto begins_inside = [&](const Form& right) {
    return !right.empty() && !right[0].is_terminal && group[right[0].index] == group[whole];
  };
  std::vector<std::uint32_t> corners{whole};
  for (std::size_t at = 0; at < corners.size(); ++at) {
    for (const Form& right : old_sides[corners[at]]) {
      if (!begins_inside(right) || remainder[right[0].index] != kNone) continue;
      const std::uint32_t corner = right[0].index;
      remainder[corner] =
          (corner == whole ? rewriter.add_primed(whole) : rewriter.add_pair(whole, corner)).index;
      if (corner != whole) corners.push_back(corner);
    }
  }
  for (const std::uint32_t corner : corners) {
    const auto rest = GrammarSymbol::nonterminal(remainder[corner]);
    for (const Form& right : old_sides[corner]) {
      const bool inside = begins_inside(right);
      const std::span body = std::span(right).subspan(inside ? 1 : 0);
      Sides& sides = rewriter.sides(inside ? remainder[right[0].index] : whole);
      if (corner == whole) sides.push_back(rewriter.make(body));
      if (rest.index != kNone) sides.push_back(rewriter.make(body, {&rest, 1}));
    }
  }
  for (const std::uint32_t corner : corners) remainder[corner] = kNone;
}

}  // namespace

void turn_left_corners(Rewriter& rewriter, const std::vector<std::uint32_t>& group) {
  const std::vector<bool> needed = needed_whole(rewriter.grammar(), group);
  rewriter.begin(Stage::Kind::kLeftCorner);
  std::vector<Sides> old_sides(group.size());
  for (std::uint32_t head = 0; head < group.size(); ++head) {
    if (group[head] != kNone) old_sides[head] = std::exchange(rewriter.sides(head), {});
  }
  std::vector<std::uint32_t> remainder(group.size(), kNone);
  for (std::uint32_t head = 0; head < group.size(); ++head) {
    if (group[head] != kNone && needed[head]) turn_corners_of(rewriter, head, old_sides, group, remainder);
  }
  rewriter.end();
}

}  // namespace af::rewriting
