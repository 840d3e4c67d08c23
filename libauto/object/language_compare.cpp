#include "libauto/object/language_compare.hpp"

#include <algorithm>

#include "libauto/finite/determinize.hpp"
#include "libauto/object/language_search.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/pushdown/from_grammar.hpp"
#include "libauto/pushdown/run.hpp"

namespace af {
namespace {

using Settled = LanguageComparison::Method;

void settle(LanguageComparison::Side& side, Settled method, std::optional<Spelling> witness) {
  side.method = method;
  side.clear_below = witness ? witness->size() : kNoLength;
  side.witness = std::move(witness);
}

void compare_regular(const Nfa& first, const Nfa& second, const ComparisonOptions& options,
                     LanguageComparison& result, Budget& budget) {
  const auto find = options.relation == LanguageRelation::kDisjoint ? find_common : find_excess;
  if (result.sides[0].needed)
    settle(result.sides[0], Settled::kRegular, find(first, second, budget, nullptr));
  if (result.sides[1].needed)
    settle(result.sides[1], Settled::kRegular, find(second, first, budget, nullptr));
}

bool same_but_for_state_names(TuringMachine first, const TuringMachine& second) {
  first.states = second.states;
  return first == second;
}

bool prove_by_renaming(const Language& first, const Language& second, LanguageComparison& result,
                       Budget& budget) {
  if (first.grammar() != nullptr && second.grammar() != nullptr) {
    const auto find = [&](Budget& part) {
      result.renaming = find_renaming(*first.grammar(), *second.grammar(), part);
    };
    finishes_within(budget.steps_left() / 4, find, budget);
    return result.renaming.has_value();
  }
  const auto* one = std::get_if<TuringMachine>(&first.object());
  const auto* other = std::get_if<TuringMachine>(&second.object());
  return one != nullptr && other != nullptr && same_but_for_state_names(*one, *other);
}

// A context-free language meets a regular one, or its complement, in a context-free language, whose shortest
// word can be found. If that costs too much, the side stays open.
void settle_by_product(const Language& own, const Nfa& other, bool complemented,
                       LanguageComparison::Side& side, Budget& budget) {
  const auto search = [&](Budget& part) {
    Dfa dfa = determinize(with_alphabet(other, merged(own.alphabet(), other.alphabet)),
                          {.complete = complemented}, part);
    if (complemented) dfa.accepting.flip();
    const Pda* given = std::get_if<Pda>(&own.object());
    const std::optional<Word> word = shortest_common_word(
        given != nullptr ? *given : grammar_to_pda(*own.grammar(), AcceptBy::kEmptyStack), dfa, part);
    settle(side, Settled::kProduct, word ? std::optional(spell(*word, own.alphabet())) : std::nullopt);
  };
  finishes_within(budget.steps_left() / 8, search, budget);
}

// For a common word, one language's words are enough: those of the one that is likely to have fewer.
int cost_of_listing(const Language& language, Budget& budget) {
  if (!language.is_context_free()) return language.grammar() != nullptr ? 3 : 4;
  if (language.automaton() != nullptr) return 2;
  bool finite = false;
  finishes([&](Budget& all) { finite = language.is_known_finite(all); }, budget);
  return finite ? 0 : 1;
}

}  // namespace

std::optional<Witness> LanguageComparison::witness() const {
  const std::optional<Spelling>& one = sides[0].witness;
  const std::optional<Spelling>& other = sides[1].witness;
  if (one && (!other || std::pair(one->size(), *one) <= std::pair(other->size(), *other)))
    return Witness{*one, 1};
  return other ? std::optional(Witness{*other, 2}) : std::nullopt;
}

bool LanguageComparison::witness_is_shortest() const {
  const std::optional<Witness> found = witness();
  return found && (found->word.empty() || covered() >= found->word.size() - 1);
}

std::optional<std::uint64_t> LanguageComparison::covered() const {
  std::uint64_t below = kNoLength;
  for (const Side& side : sides) {
    if (side.needed) below = std::min(below, side.clear_below);
  }
  return below == 0 ? std::nullopt : std::optional(below - 1);
}

LanguageComparison compare_languages(const Language& first, const Language& second,
                                     const ComparisonOptions& options, Budget& budget) {
  const bool disjoint = options.relation == LanguageRelation::kDisjoint;
  const std::array<const Language*, 2> languages = {&first, &second};
  LanguageComparison result;
  result.sides[0].needed = !disjoint || cost_of_listing(first, budget) <= cost_of_listing(second, budget);
  result.sides[1].needed = options.relation == LanguageRelation::kEqual || !result.sides[0].needed;

  if (first.automaton() != nullptr && second.automaton() != nullptr) {
    compare_regular(*first.automaton(), *second.automaton(), options, result, budget);
  } else if (!disjoint && prove_by_renaming(first, second, result, budget)) {
    for (LanguageComparison::Side& side : result.sides) settle(side, Settled::kRenaming, std::nullopt);
  } else {
    for (const int side : {0, 1}) {
      const Nfa* other = languages[1 - side]->automaton();
      if (!result.sides[side].needed || !languages[side]->is_context_free() || other == nullptr) continue;
      settle_by_product(*languages[side], *other, !disjoint, result.sides[side], budget);
    }
    language::search_for_witnesses(first, second, options, result, budget);
  }

  if (result.witness()) {
    result.holds = false;
  } else if (result.covered() == kNoLength - 1) {
    result.holds = true;
  }
  return result;
}

}  // namespace af
