// The textbook's method (Paull's): order the nonterminals, substitute the earlier ones where they begin a
// rule of a later one, and turn direct recursion round. It is applied within each set of nonterminals that
// are left corners of one another, so the rest of the grammar stays as it was written.

#include <algorithm>
#include <utility>

#include "libauto/grammar/dependencies.hpp"
#include "libauto/grammar/rewriter.hpp"

namespace af::rewriting {
namespace {

std::uint32_t leading_nonterminal(const Form& form) {
  return form.empty() || form[0].is_terminal ? kNone : form[0].index;
}

void record_rules(Rewriter& rewriter, Stage::Rewrite::Kind kind, std::uint32_t head, const Form& subject) {
  if (!rewriter.wants_rewrite()) return;
  Form changed{GrammarSymbol::nonterminal(head)};
  if (kind == Stage::Rewrite::Kind::kDirectRecursion) changed.push_back(subject[0]);
  std::vector<Rule> rules;
  for (const GrammarSymbol left : changed) {
    for (const Form& right : rewriter.sides(left.index)) rules.push_back({{left}, right});
  }
  rewriter.record({kind, head, subject, std::move(rules)});
}

/// Replaces by its right sides each nonterminal that begins a rule of `head` and is `chosen`.
template <class Chosen>
void substitute(Rewriter& rewriter, std::uint32_t head, Chosen chosen) {
  Sides& sides = rewriter.sides(head);
  Form replaced;
  for (Form& right : std::exchange(sides, {})) {
    rewriter.budget().spend(right.size() + 1);
    const std::uint32_t leading = leading_nonterminal(right);
    if (leading == kNone || !chosen(leading)) {
      sides.push_back(std::move(right));
      continue;
    }
    replaced.push_back(right[0]);
    for (const Form& beginning : rewriter.sides(leading)) {
      sides.push_back(rewriter.make(beginning, std::span(right).subspan(1)));
    }
  }
  if (replaced.empty()) return;
  remove_repeats(sides);
  std::ranges::sort(replaced);
  replaced.erase(std::unique(replaced.begin(), replaced.end()), replaced.end());
  record_rules(rewriter, Stage::Rewrite::Kind::kSubstitute, head, replaced);
}

void remove_direct_recursion(Rewriter& rewriter, std::uint32_t head, Tails tails) {
  const auto recurs = [&](const Form& right) { return leading_nonterminal(right) == head; };
  if (std::ranges::none_of(rewriter.sides(head), recurs)) return;
  const GrammarSymbol tail = rewriter.add_primed(head);
  const Sides sides = std::exchange(rewriter.sides(head), {});
  const auto add_all = [&](std::span<const GrammarSymbol> ending) {
    for (const Form& right : sides) {
      const std::span body = std::span(right).subspan(recurs(right) ? 1 : 0);
      rewriter.sides(recurs(right) ? tail.index : head).push_back(rewriter.make(body, ending));
    }
  };
  if (tails == Tails::kWithoutEpsilon) add_all({});
  add_all({&tail, 1});
  if (tails == Tails::kWithEpsilon) rewriter.sides(tail.index).emplace_back();
  record_rules(rewriter, Stage::Rewrite::Kind::kDirectRecursion, head, {tail});
}

/// The rules A → B α with a nullable α, whose cycles are derivations A ⇒⁺ A.
Dependencies idle_dependencies(const Grammar& grammar) {
  const std::vector<bool> vanishes = nullable(grammar);
  return {grammar, [&](const Rule& rule) -> std::size_t {
            for (std::size_t position = 1; position < rule.right.size(); ++position) {
              if (rule.right[position].is_terminal || !vanishes[rule.right[position].index]) return 0;
            }
            return 1;
          }};
}

}  // namespace

void expose_left_recursion(Rewriter& rewriter) {
  using Arc = Dependencies::Arc;
  const Grammar& grammar = rewriter.grammar();
  const auto is_hidden = [](const Arc& arc) { return arc.position > 0; };
  const auto needs_epsilon = [&](const Arc& arc) { return grammar.rules[arc.rule].right.size() > 1; };
  if (std::ranges::any_of(left_corners(grammar).cycle_arcs, is_hidden) ||
      std::ranges::any_of(idle_dependencies(grammar).cycle_arcs, needs_epsilon)) {
    remove_epsilon(rewriter, true);
  }
  if (!unit_dependencies(grammar).cycle_arcs.empty()) remove_units(rewriter);
  keep_generating(rewriter);
}

void order_and_substitute(Rewriter& rewriter, Tails tails) {
  const Dependencies corners = left_corners(rewriter.grammar());
  const std::vector<bool> recursive = corners.on_a_cycle();
  rewriter.begin(Stage::Kind::kLeftRecursion);
  for (std::uint32_t head = 0; head < recursive.size(); ++head) {
    if (!recursive[head]) continue;
    for (;;) {
      std::uint32_t earliest = head;
      for (const Form& right : rewriter.sides(head)) {
        const std::uint32_t leading = leading_nonterminal(right);
        if (leading < earliest && corners.component[leading] == corners.component[head]) earliest = leading;
      }
      if (earliest == head) break;
      substitute(rewriter, head, [&](std::uint32_t leading) { return leading == earliest; });
    }
    remove_direct_recursion(rewriter, head, tails);
  }
  rewriter.end();
}

void substitute_leading(Rewriter& rewriter) {
  const std::vector<std::uint32_t> order = left_corners(rewriter.grammar()).targets_first();
  rewriter.begin(Stage::Kind::kLeadingTerminals);
  for (const std::uint32_t head : order) substitute(rewriter, head, [](std::uint32_t) { return true; });
  rewriter.end();
}

}  // namespace af::rewriting
