#include <algorithm>
#include <set>

#include "libauto/core/text.hpp"
#include "libauto/course/grading/judge.hpp"
#include "libauto/course/grading/preparation.hpp"
#include "libauto/course/grading/sentences.hpp"
#include "libauto/course/grading/trial.hpp"
#include "libauto/course/grading/word_share.hpp"
#include "libauto/object/language_compare.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/parsing/dotted.hpp"

namespace af::grading {
namespace {

/// Without `max_length`, a search that may never end has to settle the words up to this length at least.
constexpr std::uint64_t kLengthToDecide = 6;

/// The words of a language, for each length from 0 that was gone through to its end.
struct Listing {
  std::vector<std::set<Spelling>> by_length;
  std::optional<WordCursor::Gap> gap;
};

Listing list_words(const Language& language, std::size_t lengths, std::size_t most_words, std::uint64_t steps,
                   Budget& budget) {
  Listing listing;
  const std::unique_ptr<WordCursor> cursor = language.words(budget);
  const auto list = [&](Budget& part) {
    while (listing.by_length.size() < lengths) {
      std::set<Spelling> words;
      while (const Word* word = cursor->next(listing.by_length.size(), part)) {
        if (most_words-- == 0) return;
        words.insert(spell(*word, language.alphabet()));
      }
      listing.by_length.push_back(std::move(words));
    }
  };
  finishes_within(std::min(steps, budget.steps_left() / 2), list, budget);
  const auto& gap = cursor->gap();
  if (gap && (gap->word ? hangs_on(language, spell(*gap->word, language.alphabet()), budget)
                        : gap->length < listing.by_length.size()))
    listing.gap = gap;
  return listing;
}

std::size_t size_of_description(const Object& object) {
  return std::visit(
      [](const auto& held) -> std::size_t {
        if constexpr (requires { held.moves; }) return held.states.size() + held.moves.size();
        if constexpr (requires { held.rules; }) return held.nonterminals.size() + held.rules.size();
        return 0;
      },
      object);
}

class LanguageJudge : public Judge {
 public:
  LanguageJudge(const Exercise& exercise, const Object& solution, Budget& budget)
      : solution_(solution, budget),
        symbols_(exercise.alphabet),
        options_{.max_length = exercise.max_length, .seed = std::string(trimmed(exercise.statement))} {
    constexpr std::size_t kLengths = 13;
    constexpr std::size_t kWords = 600;
    constexpr std::uint64_t kSteps = 2'000'000;
    const std::uint64_t shortest = solution_.shortest_length();
    Listing listing =
        list_words(solution_, kLengths + (shortest < 64 ? shortest : 0), kWords, kSteps, budget);
    if (const auto& gap = listing.gap; gap && gap->length <= exercise.max_length.value_or(kLengthToDecide)) {
      throw Error::undecided(
          tr("the solution does not decide all words of length {} within the budget", gap->length),
          tr("make it stop on every word, lower 'max_length', or raise --max-steps"));
    }
    words_ = std::move(listing.by_length);
    if (listing.gap && listing.gap->length < words_.size()) words_.resize(listing.gap->length);
    for (const std::set<Spelling>& words : words_) {
      const auto inside = static_cast<double>(words.size());
      const double outside = all_words(lengths_.size()) - inside;
      lengths_.push_back({std::min(inside, outside), inside > outside ? 1U : 0U});
    }
    // Where it cannot be decided, a language that has words of the greater lengths is taken to go on.
    is_infinite_ = solution_.is_context_free()
                       ? !solution_.is_known_finite(budget)
                       : std::any_of(words_.begin() + std::ssize(words_) / 2, words_.end(),
                                     [](const std::set<Spelling>& words) { return !words.empty(); });
  }

  Findings examine(const Object& object, Depth depth, Budget& budget) const override {
    const Language answer(object, budget);
    Findings found = answer.automaton() != nullptr && solution_.automaton() != nullptr
                         ? compare_automata(*answer.automaton(), *solution_.automaton(), budget)
                         : compare(answer, depth, budget);
    if (found.verdict != Verdict::kWrong || depth == Depth::kVerdict) return found;
    // The comparison may have used up the budget in looking for a second counterexample.
    Budget fresh(budget.max_states(), budget.max_steps());
    finishes([&](Budget& all) { measure(answer, found, all); }, fresh);
    return found;
  }

  LabelledWords probes() const override {
    constexpr std::size_t kProbes = 12;
    LabelledWords probes;
    for (const std::set<Spelling>& words : words_) {
      if (!words.empty() && probes.accept.size() < kProbes) probes.accept.push_back(*words.begin());
    }
    return probes;
  }

 private:
  double all_words(std::size_t length) const {
    double count = 1;
    while (length-- > 0) count *= symbols_.size();
    return count;
  }

  /// One counterexample is a verdict, even if the budget runs out on the other side.
  static Findings compare_automata(const Nfa& answer, const Nfa& solution, Budget& budget) {
    std::optional<Witness> witness = find_difference(answer, solution, budget);
    if (!witness) return {.verdict = Verdict::kCorrect};
    Findings found{.verdict = Verdict::kWrong};
    const bool is_extra = witness->accepted_by == 1;
    (is_extra ? found.extra : found.missing) = std::move(witness->word);
    const auto other_side = [&](Budget& all) {
      (is_extra ? found.missing : found.extra) =
          find_excess(is_extra ? solution : answer, is_extra ? answer : solution, all);
    };
    found.is_exact = finishes(other_side, budget);
    return found;
  }

  Findings compare(const Language& answer, Depth depth, Budget& budget) const {
    ComparisonOptions options = options_;
    options.both_sides = depth == Depth::kCloseness;
    const LanguageComparison result = compare_languages(answer, solution_, options, budget);
    Findings found{.missing = result.sides[1].witness, .extra = result.sides[0].witness};
    found.is_exact = std::ranges::all_of(
        result.sides, [](const auto& side) { return side.witness || side.clear_below == kNoLength; });
    const std::optional<std::uint64_t> covered = result.covered();
    if (result.holds) {
      found.verdict = *result.holds ? Verdict::kCorrect : Verdict::kWrong;
    } else if (result.undecided && hangs_on(answer, *result.undecided, budget)) {
      found.remark = no_result_on(*result.undecided, symbols_);
    } else if (covered < options_.max_length.value_or(
                             result.has_undecided_words && !result.undecided ? kLengthToDecide : 0)) {
      found.remark = tr("The budget ran out before all short words were tried; --max-steps raises it.");
    } else {
      found.verdict = Verdict::kAgrees;
      found.remark = agreement(symbols_, covered.value_or(0), result.samples);
    }
    return found;
  }

  void measure(const Language& answer, Findings& found, Budget& budget) const {
    constexpr std::size_t kWords = 5000;
    found.ends_early = is_infinite_ && answer.is_known_finite(budget);
    const Listing own = list_words(answer, words_.size(), kWords, kStepsForCloseness, budget);
    std::vector<double> wrong;
    bool has_all = true, has_none = true, all_wrong = true;
    for (const std::set<Spelling>& words : own.by_length) {
      const std::set<Spelling>& right = words_[wrong.size()];
      const auto common = static_cast<std::size_t>(
          std::ranges::count_if(words, [&](const Spelling& word) { return right.contains(word); }));
      const double all = all_words(wrong.size());
      wrong.push_back(static_cast<double>(words.size() + right.size() - 2 * common));
      has_all = has_all && static_cast<double>(words.size()) >= all;
      has_none = has_none && words.empty();
      all_wrong = all_wrong && wrong.back() == all;
    }
    found.share = word_share(lengths_, wrong);
    found.is_constant = has_all || has_none;
    found.size = size_of_description(solution_.object());
    if (wrong.size() < 4 || own.gap) return;
    const auto is_short = [](const std::optional<Spelling>& word) { return !word || word->empty(); };
    found.only_empty_word =
        is_short(found.missing) && is_short(found.extra) &&
        std::all_of(wrong.begin() + 1, wrong.end(), [](double count) { return count == 0; });
    found.swapped = all_wrong;
  }

  Language solution_;
  Alphabet symbols_;
  ComparisonOptions options_;
  std::vector<std::set<Spelling>> words_;
  std::vector<Length> lengths_;
  bool is_infinite_ = false;
};

}  // namespace

std::unique_ptr<Judge> language_judge(const Exercise& exercise, Budget& budget) {
  return std::make_unique<LanguageJudge>(exercise, reference_of(exercise), budget);
}

}  // namespace af::grading
