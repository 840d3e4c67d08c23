#include "libauto/parsing/ambiguity.hpp"

#include "libauto/core/messages.hpp"
#include "libauto/grammar/transform.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/parsing/ll1.hpp"
#include "libauto/parsing/slr.hpp"
#include "libauto/parsing/word_cursor.hpp"

namespace af {
namespace {

constexpr std::uint64_t kAmbiguitySearchSteps = 30'000'000;
constexpr std::uint64_t kAmbiguityLengthsWithWords = 32;

}  // namespace

Ambiguity::Outcome outcome_by_tables(const Grammar& grammar, Budget& budget) {
  const DottedGrammar useful(reduce(grammar, budget));
  auto outcome = Ambiguity::Outcome::kNoneFound;
  const auto build_tables = [&](Budget& part) {
    const Lookahead sets = first_and_follow(useful, part);
    if (ll1_table(useful, sets, part).conflicts().empty()) {
      outcome = Ambiguity::Outcome::kLl1;
    } else if (slr_table(useful, sets, part).conflicts().empty()) {
      outcome = Ambiguity::Outcome::kSlr;
    }
  };
  finishes_within(budget.steps_left() / 4, build_tables, budget);
  return outcome;
}

Ambiguity find_ambiguity(const Grammar& grammar, std::optional<std::uint64_t> max_length, Budget& budget) {
  Ambiguity found;
  found.outcome = outcome_by_tables(grammar, budget);
  if (found.outcome != Ambiguity::Outcome::kNoneFound) return found;

  const DottedGrammar dotted(grammar);
  Chart chart(dotted, Chart::Links::kAll);
  const auto cursor = recognized_words(context_free_recognizer(dotted), grammar.alphabet);
  const auto is_ambiguous = [&](const Word& word, Budget& part) {
    chart.parse(word, part);
    std::optional<ParseTree> second = other_parse_tree(chart, part);
    if (second) found = {Ambiguity::Outcome::kAmbiguous, word, parse_tree(chart, part), std::move(*second)};
    return second.has_value();
  };
  const auto search = [&](Budget& part) {
    for (std::uint64_t round = 0; max_length || round < kAmbiguityLengthsWithWords; ++round) {
      const std::uint64_t length = cursor->next_length();
      if (length == kNoLength || length > max_length.value_or(kNoLength)) return;
      while (const Word* word = cursor->next(length, part)) {
        if (is_ambiguous(*word, part)) return;
      }
    }
  };
  const bool finished =
      max_length ? finishes(search, budget) : finishes_within(kAmbiguitySearchSteps, search, budget);
  if (found.outcome == Ambiguity::Outcome::kAmbiguous) return found;
  if (cursor->next_length() == 0) {
    throw Error::undecided(tr("the budget ran out on the empty word"),
                           tr("--max-steps and --max-states raise it"));
  }
  if (cursor->next_length() == kNoLength) found.outcome = Ambiguity::Outcome::kAllTried;
  found.covered = std::min(cursor->next_length() - 1, max_length.value_or(kNoLength));
  found.cut_short = max_length && !finished;
  return found;
}

}  // namespace af
