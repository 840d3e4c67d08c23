#include "libauto/grammar/rewriter.hpp"

namespace af::rewriting {

void keep_generating(Rewriter& rewriter) {
  Rounds rounds = generating_rounds(rewriter.grammar());
  const std::vector<bool> stays = union_of_rounds(rewriter.grammar(), rounds);
  rewriter.erase_rules(Stage::Kind::kGenerating, std::move(rounds),
                       [&](const Rule& rule) { return !nonterminals_within(rule.right, stays); });
}

void keep_reachable(Rewriter& rewriter) {
  Rounds rounds = reachable_rounds(rewriter.grammar());
  const std::vector<bool> stays = union_of_rounds(rewriter.grammar(), rounds);
  rewriter.erase_rules(Stage::Kind::kReachable, std::move(rounds),
                       [&](const Rule& rule) { return !stays[head_of(rule)]; });
}

void keep_useful(Rewriter& rewriter) {
  keep_generating(rewriter);
  keep_reachable(rewriter);
}

}  // namespace af::rewriting
