#include "libauto/grammar/transform.hpp"

#include <utility>

#include "libauto/grammar/dependencies.hpp"
#include "libauto/grammar/rewriter.hpp"

namespace af {
namespace {

using rewriting::Rewriter;

template <class Method>
Grammar rewritten(Grammar grammar, Budget& budget, Stages* steps, Method method) {
  Rewriter rewriter(std::move(grammar), budget, steps);
  method(rewriter);
  return std::move(rewriter).finish();
}

/// What both normal forms begin with. False if the language is empty, which leaves nothing more to do.
bool simplify(Rewriter& rewriter) {
  keep_useful(rewriter);
  if (rewriter.grammar().rules.empty()) return false;
  remove_epsilon(rewriter, true);
  remove_units(rewriter);
  keep_useful(rewriter);
  return true;
}

void turn_recursive_corners(Rewriter& rewriter) {
  remove_epsilon(rewriter, true);
  remove_units(rewriter);
  const Dependencies corners = left_corners(rewriter.grammar());
  std::vector<std::uint32_t> group(rewriter.count(), kNone);
  for (const Dependencies::Arc& arc : corners.cycle_arcs) group[arc.source] = corners.component[arc.source];
  turn_left_corners(rewriter, group);
}

}  // namespace

Grammar reduce(Grammar grammar, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps, rewriting::keep_useful);
}

Grammar remove_epsilon_rules(Grammar grammar, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps,
                   [](Rewriter& rewriter) { remove_epsilon(rewriter, true); });
}

Grammar drop_empty_word(Grammar grammar, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps,
                   [](Rewriter& rewriter) { remove_epsilon(rewriter, false); });
}

Grammar remove_unit_rules(Grammar grammar, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps, rewriting::remove_units);
}

Grammar remove_left_recursion(Grammar grammar, Tails tails, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps, [&](Rewriter& rewriter) {
    if (left_corners(rewriter.grammar()).cycle_arcs.empty())
      return rewriter.skip(Stage::Kind::kLeftRecursion);
    expose_left_recursion(rewriter);
    if (rewriter.grammar().rules.empty()) return;
    rewriter.apply_either([&](Rewriter& trial) { order_and_substitute(trial, tails); },
                          turn_recursive_corners);
  });
}

Grammar left_factor(Grammar grammar, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps, rewriting::factor);
}

Grammar to_cnf(Grammar grammar, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps, [](Rewriter& rewriter) {
    if (!simplify(rewriter)) return;
    replace_terminals(rewriter, 0);
    make_binary(rewriter);
  });
}

Grammar to_gnf(Grammar grammar, Budget& budget, Stages* steps) {
  return rewritten(std::move(grammar), budget, steps, [](Rewriter& rewriter) {
    if (!simplify(rewriter)) return;
    rewriter.apply_either(
        [](Rewriter& trial) {
          order_and_substitute(trial, Tails::kWithoutEpsilon);
          substitute_leading(trial);
        },
        [](Rewriter& trial) {
          turn_left_corners(trial, std::vector<std::uint32_t>(trial.count(), 0));
          substitute_leading(trial);
        });
    keep_reachable(rewriter);
    replace_terminals(rewriter, 1);
  });
}

}  // namespace af
