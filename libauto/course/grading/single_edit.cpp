#include "libauto/course/grading/single_edit.hpp"

#include <algorithm>

#include "libauto/course/grading/short_match.hpp"
#include "libauto/course/grading/trial.hpp"
#include "libauto/course/grading/variants.hpp"
#include "libauto/parsing/attempt.hpp"

namespace af::grading {
namespace {

/// The newest failures go first, as the next variant is much like the last.
void add_failures(const Findings& found, LabelledWords& words) {
  if (found.missing) words.accept.insert(words.accept.begin(), *found.missing);
  if (found.extra) words.reject.insert(words.reject.begin(), *found.extra);
  if (found.output && found.output->expected)
    words.output.emplace(words.output.begin(), found.output->input, *found.output->expected);
}

/// Without building an automaton, which would cost more than all the rest.
bool fails_short_word(const Regex& regex, const LabelledWords& failed, const LabelledWords& probes) {
  const auto any_is = [&](const std::vector<Spelling>& words, bool matched) {
    return std::ranges::any_of(
        words, [&](const Spelling& word) { return matches_short_word(regex, word) == matched; });
  };
  return any_is(failed.accept, false) || any_is(failed.reject, true) || any_is(probes.accept, false);
}

}  // namespace

std::optional<Repair> find_single_edit(const Object& answer, const Findings& findings, const Judge& judge,
                                       Budget& budget) {
  constexpr std::uint64_t kStepsOfWord = 20'000;
  constexpr std::uint64_t kStepsOfVariant = 2000;
  constexpr std::size_t kMostComparisons = 24;
  LabelledWords failed;
  add_failures(findings, failed);
  const LabelledWords probes = judge.probes();
  std::size_t comparisons = 0;
  std::optional<Repair> repair;
  const auto search = [&](Budget& part) {
    any_variant(answer, [&](const Object& variant, const std::function<std::string()>& hint) {
      part.spend(kStepsOfVariant);
      if (const auto* regex = std::get_if<Regex>(&variant);
          regex != nullptr && fails_short_word(*regex, failed, probes))
        return false;
      if (!passes_quickly(variant, failed, kStepsOfWord, part) ||
          !passes_quickly(variant, probes, kStepsOfWord, part))
        return false;
      Findings found;
      Budget fresh(budget.max_states(), budget.max_steps());
      finishes([&](Budget& all) { found = judge.examine(variant, Depth::kVerdict, all); }, fresh);
      if (is_pass(found.verdict)) repair = Repair{1, hint()};
      add_failures(found, failed);
      return repair || found.verdict == Verdict::kUndecided || ++comparisons == kMostComparisons;
    });
  };
  Budget part(budget.max_states(), std::min(kStepsForCloseness, budget.max_steps()));
  finishes(search, part);
  return repair;
}

}  // namespace af::grading
