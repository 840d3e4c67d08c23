// The exercises that give a grammar.
#include <algorithm>

#include "libauto/course/generation/draw.hpp"
#include "libauto/finite/determinize.hpp"
#include "libauto/grammar/linear.hpp"
#include "libauto/grammar/properties.hpp"
#include "libauto/grammar/transform.hpp"

namespace af::generation {
namespace {

constexpr std::string_view kNonterminalLetters = "SABCDEFGHJKLM";

/// A rule for each shape, in which `t` is any terminal and `N` any nonterminal. Every nonterminal gets one,
/// and the rest go to any. Nothing if a rule comes twice or is A → A.
std::optional<Grammar> grammar_of_shapes(const Draw& draw, std::uint32_t nonterminals,
                                         std::vector<std::string_view> shapes) {
  Grammar grammar{draw.alphabet, draw.letters(kNonterminalLetters, nonterminals), 0, {}};
  draw.random.shuffle(shapes);
  for (const std::string_view shape : shapes) {
    const auto count = static_cast<std::uint32_t>(grammar.rules.size());
    Rule rule{{GrammarSymbol::nonterminal(count < nonterminals ? count : draw.random.below(nonterminals))},
              {}};
    for (const char place : shape) {
      rule.right.push_back(place == 't' ? GrammarSymbol::terminal(draw.symbol())
                                        : GrammarSymbol::nonterminal(draw.random.below(nonterminals)));
    }
    if (rule.left == rule.right || std::ranges::find(grammar.rules, rule) != grammar.rules.end())
      return std::nullopt;
    grammar.rules.push_back(std::move(rule));
  }
  std::ranges::stable_sort(grammar.rules, {}, [](const Rule& rule) { return head_of(rule); });
  return grammar;
}

using Shapes = std::vector<std::string_view>;

std::size_t useless_count(const Grammar& grammar) {
  return grammar.nonterminals.size() - members(useful(grammar)).size();
}

bool has_stage(const Stages& stages, Stage::Kind kind) {
  return std::ranges::any_of(stages, [&](const Stage& stage) {
    return stage.kind == kind && stage.before.rules != stage.after.rules;
  });
}

/// The rules that the worked solution shows.
std::size_t rules_shown(const Stages& stages) {
  std::size_t count = 0;
  for (const Stage& stage : stages)
    count += stage.before.rules == stage.after.rules ? 0 : stage.after.rules.size();
  return count;
}

/// Of a grammar in a normal form: infinite, with two terminals at least, and not with every word of one
/// symbol.
bool is_rich_normal_form(const Grammar& grammar, Budget& budget) {
  const auto one_symbol_words =
      static_cast<std::size_t>(std::ranges::count_if(grammar.rules, [&](const Rule& rule) {
        return head_of(rule) == grammar.start && rule.right.size() == 1;
      }));
  return one_symbol_words < grammar.alphabet.size() && members(used_terminals(grammar)).size() >= 2 &&
         check(grammar, Property::kFinite, budget).holds == false;
}

}  // namespace

std::optional<Exercise> draw_grammar_to_nfa(const Draw& draw) {
  const std::uint32_t nonterminals = draw.by_difficulty(3U, 4U, 5U);
  const std::optional<Grammar> grammar = grammar_of_shapes(
      draw, nonterminals,
      draw.by_difficulty(Shapes{"tN", "tN", "tN", "tN", "tN", "t", "t"},
                         Shapes{"tN", "tN", "tN", "tN", "tN", "tN", "ttN", "t", ""},
                         Shapes{"tN", "tN", "tN", "tN", "tN", "tN", "ttN", "ttN", "N", "t", "tt", ""}));
  if (!grammar || useless_count(*grammar) > 0) return std::nullopt;
  Nfa nfa = grammar_to_nfa(*grammar, draw.budget);
  if (!is_rich(determinize(nfa, {}, draw.budget), nonterminals + 1, draw.budget)) return std::nullopt;
  return asking_for(std::move(nfa), tr("Build a finite automaton for the language of this grammar."),
                    {*grammar});
}

std::optional<Exercise> draw_cnf(const Draw& draw) {
  const std::optional<Grammar> grammar = grammar_of_shapes(
      draw, draw.by_difficulty(4U, 5U, 6U),
      draw.by_difficulty(Shapes{"", "N", "t", "tN", "Nt", "NN", "tNt"},
                         Shapes{"", "N", "t", "t", "tN", "Nt", "NN", "tNt", "NtN"},
                         Shapes{"", "", "N", "N", "t", "tt", "tN", "Nt", "NN", "tNt", "NNt", "tNtN"}));
  if (!grammar || useless_count(*grammar) != 1 || !useful(*grammar)[grammar->start] ||
      nullable(*grammar)[grammar->start])
    return std::nullopt;
  Stages stages;
  Grammar normal = to_cnf(*grammar, draw.budget, &stages);
  for (const Stage::Kind kind :
       {Stage::Kind::kEpsilon, Stage::Kind::kUnits, Stage::Kind::kTerminals, Stage::Kind::kBinary}) {
    if (!has_stage(stages, kind)) return std::nullopt;
  }
  if (!draw.within(rules_shown(stages), {38, 46}, {58, 68}, {100, 118}) ||
      !is_rich_normal_form(normal, draw.budget))
    return std::nullopt;
  return asking_for(std::move(normal), tr("Put this grammar in Chomsky normal form."), {*grammar},
                    {{Property::kCnf}});
}

std::optional<Exercise> draw_gnf(const Draw& draw) {
  const std::optional<Grammar> grammar =
      grammar_of_shapes(draw, draw.by_difficulty(3U, 3U, 4U),
                        draw.by_difficulty(Shapes{"t", "t", "Nt", "NN", "tNt", "tN"},
                                           Shapes{"t", "t", "Nt", "NN", "NN", "tNt", "tN"},
                                           Shapes{"t", "t", "N", "Nt", "NN", "NN", "NtN", "tNt", "tN"}));
  if (!grammar || useless_count(*grammar) > 0 ||
      check(*grammar, Property::kNoLeftRecursion, draw.budget).holds != false)
    return std::nullopt;
  Stages stages;
  Grammar normal = to_gnf(*grammar, draw.budget, &stages);
  for (const Stage::Kind kind :
       {Stage::Kind::kLeftRecursion, Stage::Kind::kLeadingTerminals, Stage::Kind::kTerminals}) {
    if (!has_stage(stages, kind)) return std::nullopt;
  }
  if (!draw.within(rules_shown(stages), {32, 40}, {50, 60}, {85, 100}) ||
      !is_rich_normal_form(normal, draw.budget))
    return std::nullopt;
  return asking_for(std::move(normal), tr("Put this grammar in Greibach normal form."), {*grammar},
                    {{Property::kGnf}});
}

}  // namespace af::generation
