#include <algorithm>
#include <array>
#include <utility>

#include "libauto/explain/grammar_rules.hpp"
#include "libauto/explain/grammar_stages.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/naming.hpp"
#include "libauto/grammar/transform.hpp"
#include "tools/kinds/languages.hpp"

namespace af::cli {
namespace {

struct Transformation {
  std::string_view option;
  Message help;
  Message heading;
  Grammar (*apply)(Grammar, Budget&, Stages*);  ///< null for left recursion, which has an option of its own
};

constexpr auto kTransformations = std::to_array<Transformation>({
    {"reduce", msg("remove useless symbols"), msg("Removing useless symbols"), reduce},
    {"no-epsilon", msg("remove ε-rules, but for one that keeps the empty word"), msg("Removing ε-rules"),
     remove_epsilon_rules},
    {"drop-epsilon", msg("remove all ε-rules, and with them the empty word"), msg("Removing the empty word"),
     drop_empty_word},
    {"no-units", msg("remove unit rules, A → B"), msg("Removing unit rules"), remove_unit_rules},
    {"no-left-recursion", msg("remove left recursion: direct, indirect and hidden"),
     msg("Removing left recursion"), nullptr},
    {"left-factor", msg("factor out the common prefixes of a nonterminal's rules"), msg("Left factoring"),
     left_factor},
    {"cnf", msg("Chomsky normal form"), msg("Chomsky normal form"), to_cnf},
    {"gnf", msg("Greibach normal form"), msg("Greibach normal form"), to_gnf},
});

/// The terminals that stay when no rule has them: those of --alphabet and, short of --reduce, those declared.
std::vector<bool> terminals_to_keep(const Tool& tool, const Grammar& grammar) {
  std::vector<bool> keep = used_terminals(grammar);
  for (Symbol terminal = 0; terminal < keep.size(); ++terminal) {
    keep[terminal] = tool.read_options().alphabet.contains(grammar.alphabet[terminal]) ||
                     (!keep[terminal] && !tool.given("reduce"));
  }
  return keep;
}

void normalize(Tool& tool, Tails tails) {
  std::vector<std::string> options = tool.options_given();
  if (std::ranges::none_of(kTransformations,
                           [&](const Transformation& each) { return tool.given(each.option); })) {
    options = {"cnf"};
  }
  Grammar grammar = context_free_grammar_of(tool, tool.read());
  const std::vector<bool> keep = terminals_to_keep(tool, grammar);
  for (const std::string& option : options) {
    const auto chosen = std::ranges::find(kTransformations, option, &Transformation::option);
    if (chosen == kTransformations.end()) continue;
    Stages stages;
    Stages* steps = tool.steps() ? &stages : nullptr;
    if (steps != nullptr) {
      tool.steps()->heading(tr(chosen->heading));
      explain_rules(*tool.steps(), grammar);
    }
    grammar = chosen->apply != nullptr
                  ? chosen->apply(std::move(grammar), tool.budget(), steps)
                  : remove_left_recursion(std::move(grammar), tails, tool.budget(), steps);
    if (steps != nullptr) explain_stages(*tool.steps(), stages);
  }
  if (has_empty_language(grammar)) tool.note(tr("the language is empty"));
  tool.write(without_other_terminals(std::move(grammar), keep));
}

}  // namespace
}  // namespace af::cli

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("cfgnorm", "[FILE]",
                     msg("Simplify a context-free grammar, or bring it into a normal form."));
  tool.describe(
      msg("The transformations are applied in the order given; --cnf if there is none. Each does first "
          "whatever it needs, and all but --drop-epsilon keep the language."));
  for (const auto& transformation : af::cli::kTransformations)
    tool.flag(transformation.option, transformation.help);
  const auto& epsilon_rules =
      tool.flag("epsilon-rules", msg("with --no-left-recursion: write A' → α A' | ε, as for LL(1) parsing"));
  tool.example("cfgnorm examples/grammars/anbn.gr --steps", msg("Chomsky normal form, stage by stage"));
  tool.example("cfgnorm --no-left-recursion --epsilon-rules examples/grammars/expressions.gr",
               msg("An expression grammar for a top-down parser"));
  return tool.run(argc, argv, [&] {
    if (epsilon_rules && !tool.given("no-left-recursion"))
      throw af::Error(af::tr("--epsilon-rules needs --no-left-recursion"));
    af::cli::normalize(tool, epsilon_rules ? af::Tails::kWithEpsilon : af::Tails::kWithoutEpsilon);
  });
}
