#include "libauto/explain/grammar_stages.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "libauto/core/text.hpp"
#include "libauto/explain/grammar_rules.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/form_index.hpp"

namespace af {
namespace {

struct StageWording {
  Message heading;
  Message method;
  Message nothing_to_do = msg("There is nothing to change.");
};

StageWording wording_of(Stage::Kind kind) {
  using Kind = Stage::Kind;
  switch (kind) {
    case Kind::kGenerating:
      return {msg("Nonterminals that derive no word"),
              msg("A nonterminal is generating if it has a rule whose right side holds only terminals and "
                  "nonterminals already found."),
              msg("Every nonterminal in the rules is generating, so no rule goes.")};
    case Kind::kReachable:
      return {msg("Unreachable nonterminals"),
              msg("The start symbol is reachable, and so is every nonterminal on a right side of a reachable "
                  "one."),
              msg("Every nonterminal in the rules is reachable, so no rule goes.")};
    case Kind::kSplitNullable:
      return {msg("Rules with many nullable symbols"),
              msg("Leaving out nullable symbols in every possible way would give too many rules, so these "
                  "rules are first cut in halves.")};
    case Kind::kNewStart:
      return {msg("A new start symbol"),
              msg("The language has the empty word, and the start symbol is on a right side. A new start "
                  "symbol is added, which alone will keep an ε-rule.")};
    case Kind::kEpsilon:
    case Kind::kDropEmptyWord:
      return {msg("ε-rules"),
              msg("A nonterminal is nullable if it has an ε-rule, or a rule whose right side holds only "
                  "nullable nonterminals."),
              msg("There is no ε-rule to remove.")};
    case Kind::kMergeUnitCycles:
      return {msg("Cycles of unit rules"),
              msg("Nonterminals that lead to one another by unit rules derive the same words, so each such "
                  "group becomes one nonterminal.")};
    case Kind::kUnits:
      return {msg("Unit rules"),
              msg("Unit(A) holds A and the nonterminals that A derives by unit rules alone. A takes all "
                  "their other rules, and the unit rules go."),
              msg("There is no unit rule.")};
    case Kind::kTerminals:
      return {msg("Nonterminals for the terminals"),
              msg("Where the normal form allows no terminal, we put a new nonterminal that derives just that "
                  "terminal."),
              msg("No terminal has to be replaced.")};
    case Kind::kBinary:
      return {msg("Long rules"),
              msg("A right side of three symbols or more keeps its first, and a new nonterminal derives the "
                  "rest. Rules that end alike share those nonterminals."),
              msg("No right side has more than two symbols.")};
    case Kind::kLeftRecursion:
      return {msg("Left recursion"),
              msg("We take the left-recursive nonterminals in order. Where a rule begins with an earlier one "
                  "that leads back, that one is replaced by its right sides. The direct recursion that "
                  "remains is turned into right recursion."),
              msg("No nonterminal is left-recursive.")};
    case Kind::kLeftCorner:
      return {msg("Left corners"),
              msg("Substituting would give too many rules, so we use the left-corner transformation. A new "
                  "nonterminal A_B derives what is left of an A that begins with a B, and A' what is left of "
                  "one that begins with an A.")};
    case Kind::kLeadingTerminals:
      return {msg("A terminal at the beginning of each rule"),
              msg("A nonterminal that begins a rule is replaced by its right sides, once all of those begin "
                  "with a terminal."),
              msg("Every rule already begins with a terminal.")};
    case Kind::kLeftFactor: break;
  }
  return {msg("Common prefixes"),
          msg("Rules of one nonterminal that begin alike become one rule: their common prefix, and a new "
              "nonterminal that derives what is left of each."),
          msg("No two rules of a nonterminal begin with the same symbol.")};
}

void explain_rounds(Document& document, const Stage& stage, Message set_name) {
  constexpr std::size_t kEnough = 64;
  if (stage.rounds.empty()) return document.paragraph(say(msg("There is none.")));
  Document::Table table{{tr("Round"), tr("Added"), tr(set_name)}, {}};
  std::vector<std::uint32_t> so_far;
  for (const auto& round : stage.rounds) {
    if (table.rows.size() == Document::kMostRows) break;
    if (so_far.size() < kEnough) so_far.insert(so_far.end(), round.begin(), round.end());
    table.rows.push_back({std::to_string(table.rows.size() + 1), math(show_nonterminals(stage.before, round)),
                          math(show_nonterminals(stage.before, so_far))});
  }
  show_table(document, std::move(table), stage.rounds.size());
}

void explain_unit_sets(Document& document, const Grammar& grammar) {
  const Lists rules = rules_by_head(grammar);
  Document::Table table{{math("A"), math("Unit(A)")}, {}};
  const auto runs = rule_runs(grammar.rules);
  std::set<std::uint32_t> listed;
  for (const auto run : runs) {
    const std::uint32_t head = head_of(run.front());
    if (!listed.insert(head).second || table.rows.size() == Document::kMostRows) continue;
    std::vector<std::uint32_t> members{head};
    std::set<std::uint32_t> seen{head};
    for (std::size_t at = 0; at < members.size() && members.size() < Document::kMostRows; ++at) {
      for (const std::uint32_t index : rules[members[at]]) {
        const Form& right = grammar.rules[index].right;
        if (is_one_nonterminal(right) && seen.insert(right[0].index).second)
          members.push_back(right[0].index);
      }
    }
    table.rows.push_back({math(grammar.nonterminals[head]), math(show_nonterminals(grammar, members))});
  }
  show_table(document, std::move(table), listed.size());
}

void explain_rewrite(Document& document, const Grammar& grammar, const Stage::Rewrite& rewrite) {
  const Text head = math(grammar.nonterminals[rewrite.head]);
  std::vector<std::string> names;
  for (const GrammarSymbol symbol : rewrite.subject) names.push_back(symbol_name(grammar, symbol));
  switch (rewrite.kind) {
    case Stage::Rewrite::Kind::kSubstitute:
      document.paragraph(say(msg("In the rules of {} we substitute the leading {}:"),
                             {head, math(shortened(joined(names, ", ")))}));
      break;
    case Stage::Rewrite::Kind::kDirectRecursion:
      document.paragraph(
          say(msg("{} is directly left-recursive. The new {} derives what the recursion repeats:"),
              {head, math(names.front())}));
      break;
    case Stage::Rewrite::Kind::kFactor:
      document.paragraph(
          say(msg("Rules of {} have the common prefix {}:"), {head, math(shortened(joined(names, " ")))}));
      break;
  }
  explain_rules(document, grammar, rewrite.rules, {}, Text::Style::kMath);
}

/// What a stage works out before it changes any rule.
void explain_findings(Document& document, const Stage& stage) {
  using Kind = Stage::Kind;
  if (stage.kind == Kind::kGenerating) explain_rounds(document, stage, msg("Generating"));
  if (stage.kind == Kind::kReachable) explain_rounds(document, stage, msg("Reachable"));
  if (stage.kind == Kind::kUnits) explain_unit_sets(document, stage.before);
  if (stage.kind == Kind::kEpsilon || stage.kind == Kind::kDropEmptyWord) {
    explain_rounds(document, stage, msg("Nullable"));
    document.paragraph(
        say(msg("Each rule is added again with its nullable symbols left out in every possible way. Then the "
                "ε-rules go, and so does any rule A → A.")));
    if (nullable(stage.before)[stage.before.start]) {
      document.paragraph(
          say(stage.kind == Kind::kEpsilon
                  ? msg("The start symbol {} is nullable, so it gets the one ε-rule, and the language keeps "
                        "the empty word.")
                  : msg("The start symbol {} is nullable, so the language loses the empty word."),
              {math(stage.before.nonterminals[stage.before.start])}));
    }
  }
  for (const Stage::Rewrite& rewrite : stage.rewrites) explain_rewrite(document, stage.after, rewrite);
  document.cut_short(stage.rewrites_left_out);
}

/// The rules of `grammar` that `other` lacks.
std::vector<Rule> rules_missing_from(const Grammar& other, const Grammar& grammar) {
  FormIndex there;
  for (const Rule& rule : other.rules) there.intern(rule);
  std::vector<Rule> missing;
  for (const Rule& rule : grammar.rules) {
    if (there.find(rule) == kNone) missing.push_back(rule);
  }
  return missing;
}

}  // namespace

void explain_stages(Document& document, const Stages& stages) {
  std::set<Stage::Kind> explained;
  for (const Stage& stage : stages) {
    const std::vector<Rule> removed = rules_missing_from(stage.after, stage.before);
    const bool has_added = !rules_missing_from(stage.before, stage.after).empty();
    const bool changes = has_added || !removed.empty();
    const bool is_first = explained.insert(stage.kind).second;
    if (!changes && !is_first) continue;

    const StageWording wording = wording_of(stage.kind);
    document.heading(tr(wording.heading), 2);
    if (changes || stage.kind == Stage::Kind::kGenerating || stage.kind == Stage::Kind::kReachable) {
      document.paragraph(say(wording.method));
      explain_findings(document, stage);
    }
    if (!changes) {
      document.paragraph(say(wording.nothing_to_do));
      continue;
    }
    if (!removed.empty() && stage.rewrites.empty()) {
      document.paragraph(say(msg("These rules go:")));
      explain_rules(document, stage.after, removed, {}, Text::Style::kRemoved);
    }
    if (stage.after.rules.empty()) {
      document.paragraph(say(msg("No rule is left: the language is empty.")));
      return;
    }
    document.paragraph(
        say(has_added ? msg("The grammar is now, with the new rules marked:") : msg("The grammar is now:")));
    explain_rules(document, stage.after, stage.after.rules, stage.before.rules, Text::Style::kAdded);
  }
}

}  // namespace af
