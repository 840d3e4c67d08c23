#include "libauto/grammar/properties.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "libauto/core/messages.hpp"
#include "libauto/finite/compare.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/dependencies.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/linear.hpp"

namespace af {
namespace {

/// `otherwise` has a place for the first rule that is not `good`.
template <class Predicate>
Finding every_rule(const Grammar& grammar, Predicate good, Message otherwise) {
  const Rule* rule = find_rule(grammar, [&](const Rule& each) { return !good(each); });
  return rule == nullptr ? Finding::yes() : Finding::no(tr(otherwise, quote_rule(grammar, *rule)));
}

Finding check_context_free(const Grammar& grammar) {
  return every_rule(
      grammar, [](const Rule& rule) { return is_context_free(rule); },
      msg("the left side of {} is not one nonterminal"));
}

Finding check_no_epsilon(const Grammar& grammar) {
  const auto is_the_starts = [&](const Rule& rule) {
    return is_context_free(rule) && head_of(rule) == grammar.start;
  };
  Finding others = every_rule(
      grammar, [&](const Rule& rule) { return !rule.right.empty() || is_the_starts(rule); },
      msg("{} is an ε-rule"));
  if (others.holds == false || !start_is_on_a_right_side(grammar)) return others;
  return every_rule(
      grammar, [](const Rule& rule) { return !rule.right.empty(); },
      msg("{} is allowed only if the start symbol is on no right side"));
}

/// `good` is asked about the right sides other than ε.
template <class Predicate>
Finding check_normal_form(const Grammar& grammar, Predicate good, Message otherwise) {
  Finding finding = check_context_free(grammar);
  if (finding.holds == true) {
    finding = every_rule(
        grammar, [&](const Rule& rule) { return rule.right.empty() || good(rule.right); }, otherwise);
  }
  return finding.holds == true ? check_no_epsilon(grammar) : finding;
}

bool is_chomsky_side(const Form& right) {
  if (right.size() == 1) return right[0].is_terminal;
  return right.size() == 2 && !right[0].is_terminal && !right[1].is_terminal;
}

bool is_greibach_side(const Form& right) {
  return right[0].is_terminal && std::ranges::count(right, true, &GrammarSymbol::is_terminal) == 1;
}

Finding check_reduced(const Grammar& grammar) {
  // The empty language has no other reduced grammar.
  if (grammar.rules.empty() && grammar.nonterminals.size() == 1) return Finding::yes();
  const auto first_outside = [](const std::vector<bool>& set) {
    return static_cast<std::uint32_t>(std::find(set.begin(), set.end(), false) - set.begin());
  };
  if (const std::uint32_t barren = first_outside(generating(grammar)); barren < grammar.nonterminals.size()) {
    return Finding::no(tr("'{}' derives no word", grammar.nonterminals[barren]));
  }
  if (const std::uint32_t apart = first_outside(reachable(grammar)); apart < grammar.nonterminals.size()) {
    return Finding::no(tr("'{}' cannot be reached from the start symbol", grammar.nonterminals[apart]));
  }
  return Finding::yes();
}

Finding check_no_left_recursion(const Grammar& grammar) {
  const Dependencies corners = left_corners(grammar);
  if (corners.cycle_arcs.empty()) return Finding::yes();
  const Dependencies::Arc& arc = corners.cycle_arcs.front();
  return Finding::no(tr("'{}' is left-recursive through {}", grammar.nonterminals[arc.source],
                        quote_rule(grammar, grammar.rules[arc.rule])));
}

Finding check_left_factored(const Grammar& grammar) {
  std::map<std::pair<std::uint32_t, GrammarSymbol>, const Rule*> first_with;
  for (const Rule& rule : grammar.rules) {
    if (rule.right.empty()) continue;
    const Rule* first = first_with.try_emplace({head_of(rule), rule.right[0]}, &rule).first->second;
    if (first->right != rule.right) {
      return Finding::no(
          tr("{} and {} begin with the same symbol", quote_rule(grammar, *first), quote_rule(grammar, rule)));
    }
  }
  return Finding::yes();
}

Finding check_empty(const Grammar& grammar) {
  const std::vector<bool> derives = generating(grammar);
  return every_rule(
      grammar,
      [&](const Rule& rule) {
        return head_of(rule) != grammar.start || !nonterminals_within(rule.right, derives);
      },
      msg("a word can be derived through {}"));
}

Finding check_finite(const Grammar& grammar) {
  const Rule* rule = find_pumping_rule(grammar);
  if (rule == nullptr) return Finding::yes();
  return Finding::no(tr("{} can be used again and again, for ever longer words", quote_rule(grammar, *rule)));
}

Finding check_universal(const Grammar& grammar, Budget& budget) {
  if (!is_regular_grammar(grammar)) {
    return Finding::unknown(tr("this is decided only for right-linear and left-linear grammars"));
  }
  std::vector<Edge> loops;
  for (Symbol symbol = 0; symbol < grammar.alphabet.size(); ++symbol) loops.push_back({0, symbol, 0});
  const Nfa everything{grammar.alphabet, Names::numbered(1), {0}, {true}, MoveTable(1, loops)};
  const auto missing = find_excess(everything, grammar_to_nfa(grammar, budget), budget);
  if (!missing) return Finding::yes();
  return Finding::no(tr("the word '{}' cannot be derived", show_word(*missing, grammar.alphabet)));
}

}  // namespace

Finding check(const Grammar& grammar, Property property, Budget& budget) {
  const auto if_context_free = [&](Finding (*decide)(const Grammar&)) {
    return is_context_free(grammar) ? decide(grammar)
                                    : Finding::unknown(tr("this is decided only for context-free grammars"));
  };
  switch (property) {
    case Property::kRightLinear: return every_rule(grammar, is_right_linear, msg("{} is not right-linear"));
    case Property::kLeftLinear: return every_rule(grammar, is_left_linear, msg("{} is not left-linear"));
    case Property::kContextFree: return check_context_free(grammar);
    case Property::kNoEpsilon: return check_no_epsilon(grammar);
    case Property::kNoUnits:
      return every_rule(
          grammar, [](const Rule& rule) { return !is_context_free(rule) || !is_one_nonterminal(rule.right); },
          msg("{} is a unit rule"));
    case Property::kCnf:
      return check_normal_form(grammar, is_chomsky_side,
                               msg("the right side of {} is neither two nonterminals nor one terminal"));
    case Property::kGnf:
      return check_normal_form(grammar, is_greibach_side,
                               msg("the right side of {} is not a terminal followed by nonterminals only"));
    case Property::kTrim:
    case Property::kReduced: return if_context_free(check_reduced);
    case Property::kNoLeftRecursion: return if_context_free(check_no_left_recursion);
    case Property::kLeftFactored: return if_context_free(check_left_factored);
    case Property::kEmpty: return if_context_free(check_empty);
    case Property::kFinite: return if_context_free(check_finite);
    case Property::kUniversal: return check_universal(grammar, budget);
    case Property::kLl1: return Finding::unknown();
    case Property::kDeterministic:
    case Property::kComplete:
    case Property::kMinimal:
    case Property::kMaxStates: break;
  }
  return Finding::unknown(tr("this is a property of automata, not of grammars"));
}

}  // namespace af
