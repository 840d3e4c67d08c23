#include "libauto/course/grading/trial.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "libauto/core/text.hpp"
#include "libauto/course/grading/sentences.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/transducer/run.hpp"

namespace af::grading {
namespace {

bool comes_before(const Spelling& first, const Spelling& second) {
  return first.size() != second.size() ? first.size() < second.size() : first < second;
}

/// As text, since a test's `even` may be one symbol or four.
bool same_output(const std::optional<Spelling>& written, const Spelling& expected) {
  return written && joined(*written, "") == joined(expected, "");
}

/// An object made ready to run.
class Subject {
 public:
  Subject(const Object& object, const LabelledWords& words, Budget& budget) : object_(object) {
    if (!words.accept.empty() || !words.reject.empty()) language_.emplace(object, budget);
    if (const auto* machine = std::get_if<TuringMachine>(&object);
        machine != nullptr && !words.output.empty())
      runner_.emplace(*machine);
    if (language_ && language_->is_context_free()) recognizer_ = language_->recognizer(budget);
  }

  /// These say nothing if `steps` run out.
  std::optional<bool> accepts(const Spelling& word, std::uint64_t steps, Budget& budget) {
    Membership found = Membership::kUndecided;
    const auto run = [&](Budget& part) {
      const std::optional<Word> encoded = recognizer_ ? encode(word, language_->alphabet()) : std::nullopt;
      found = encoded ? recognizer_->test(*encoded, part) : language_->contains(word, part);
    };
    if (!finishes_within(steps, run, budget) && recognizer_) recognizer_ = language_->recognizer(budget);
    return found == Membership::kUndecided ? std::nullopt : std::optional(found == Membership::kYes);
  }

  Written writes(const Spelling& input, std::uint64_t steps, Budget& budget) const {
    if (const auto* mealy = std::get_if<Mealy>(&object_)) return {true, output_of(*mealy, input)};
    if (const auto* moore = std::get_if<Moore>(&object_)) return {true, output_of(*moore, input)};
    Written written{false};
    if (runner_)
      finishes_within(
          steps, [&](Budget& part) { written = output_on(*runner_, input, part); }, budget);
    return written;
  }

 private:
  const Object& object_;
  std::optional<Language> language_;
  std::unique_ptr<Recognizer> recognizer_;
  std::optional<TmRunner> runner_;
};

class Trial {
 public:
  Trial(const Object& object, const LabelledWords& words, Budget& budget)
      : subject_(object, words, budget), words_(words), budget_(budget) {}

  /// The words are numbered through the three lists. Nothing if the steps ran out.
  std::optional<bool> passes(std::size_t index, std::uint64_t steps) {
    const Spelling& word = word_at(index);
    if (index >= first_output()) {
      const Spelling& expected = words_.output[index - first_output()].second;
      const Written written = subject_.writes(word, steps, budget_);
      if (!written.is_decided) return std::nullopt;
      if (same_output(written.output, expected)) return true;
      if (!found_.output || comes_before(word, found_.output->input))
        found_.output = {word, written.output, expected};
      return false;
    }
    const bool is_wanted = index < words_.accept.size();
    const std::optional<bool> accepted = subject_.accepts(word, steps, budget_);
    if (!accepted) return std::nullopt;
    std::optional<Spelling>& shortest = is_wanted ? found_.missing : found_.extra;
    if (*accepted != is_wanted && (!shortest || comes_before(word, *shortest))) shortest = word;
    return *accepted == is_wanted;
  }

  /// Short runs first, so that a run that never ends hides no word that fails.
  Findings run() {
    std::vector<std::optional<bool>> results(words_.size());
    for (const std::uint64_t steps : {steps_for_short_run(budget_), budget_.max_steps()}) {
      std::size_t patience = steps == budget_.max_steps() ? 1 : kMostUndecided;
      for (std::size_t index = 0; index < results.size() && patience > 0 && budget_.steps_left() > 1;
           ++index) {
        if (!results[index]) results[index] = passes(index, std::min(steps, budget_.steps_left() / 2));
        if (!results[index]) --patience;
      }
      if (found_.missing || found_.extra || found_.output) break;
    }
    const auto open = std::ranges::find(results, std::optional<bool>());
    if (found_.missing || found_.extra || found_.output) {
      found_.verdict = Verdict::kWrong;
      measure(results);
    } else if (open != results.end()) {
      found_.remark = no_result_on(word_at(open - results.begin()), {});
    } else {
      found_.verdict = Verdict::kAgrees;
      found_.remark = trn("It is right on the {} word tried. That is no proof.",
                          "It is right on the {} words tried. That is no proof.", words_.size());
    }
    return found_;
  }

 private:
  static constexpr std::size_t kMostUndecided = 50;

  std::size_t first_output() const { return words_.accept.size() + words_.reject.size(); }

  const Spelling& word_at(std::size_t index) const {
    if (index < words_.accept.size()) return words_.accept[index];
    if (index < first_output()) return words_.reject[index - words_.accept.size()];
    return words_.output[index - first_output()].first;
  }

  /// Failing all the words to accept loses everything, as does failing all those to reject, or as many
  /// outputs as the best constant output does.
  void measure(const std::vector<std::optional<bool>>& results) {
    std::size_t missing = 0, extra = 0, outputs = 0, commonest = 0, longer = 0;
    for (std::size_t index = 0; index < results.size(); ++index) {
      if (results[index] == true) continue;
      ++(index < words_.accept.size() ? missing : index < first_output() ? extra : outputs);
      if (!word_at(index).empty() || index >= first_output()) ++longer;
    }
    std::map<Spelling, std::size_t> counts;
    for (const auto& [input, output] : words_.output) commonest = std::max(commonest, ++counts[output]);
    const auto part = [](std::size_t wrong, std::size_t all) {
      return static_cast<double>(wrong) / static_cast<double>(std::max<std::size_t>(all, 1));
    };
    found_.share = std::max(0.0, 1 - part(missing, words_.accept.size()) - part(extra, words_.reject.size()) -
                                     part(outputs, words_.output.size() - commonest));
    found_.is_constant = words_.output.empty() && ((missing == words_.accept.size() && extra == 0) ||
                                                   (missing == 0 && extra == words_.reject.size()));
    found_.only_empty_word = longer == 0 && results.size() > 1;
    found_.swapped = missing > 0 && extra > 0 && missing + extra == results.size();
  }

  Subject subject_;
  const LabelledWords& words_;
  Budget& budget_;
  Findings found_;
};

/// Tests may or may not have the output of a Moore machine's start. That of the empty word says which, and
/// without it a Moore machine may read them either way.
std::vector<LabelledWords> readings_for(const Object& object, const LabelledWords& words) {
  std::vector<LabelledWords> readings{words};
  const auto of_empty =
      std::ranges::find_if(words.output, [](const auto& test) { return test.first.empty(); });
  const std::string start = of_empty == words.output.end() ? "" : joined(of_empty->second, "");
  if (const auto* moore = std::get_if<Moore>(&object); moore != nullptr && start.empty()) {
    const Spelling own = output_of(*moore, {}).value_or(Spelling());
    for (auto& [input, output] : readings.emplace_back(words).output)
      output.insert(output.begin(), own.begin(), own.end());
  } else if (kind_of(object) == Kind::kMealy && !start.empty()) {
    for (auto& [input, output] : readings[0].output) {
      std::size_t dropped = 0;
      for (; !output.empty() && dropped < start.size(); output.erase(output.begin()))
        dropped += output[0].size();
    }
  }
  return readings;
}

}  // namespace

Written output_on(const TmRunner& runner, const Spelling& input, Budget& budget) {
  const Alphabet& cells = runner.machine().tape_alphabet;
  const std::string blank = cells[runner.machine().blank];
  Spelling typed = input;
  if (!runner.machine().alphabet.contains(kBlank))
    std::replace(typed.begin(), typed.end(), std::string(kBlank), blank);
  const std::optional<Word> encoded = runner.encode_input(typed);
  if (!encoded) return {};
  const TmRun run = runner.run(*encoded, budget);
  if (run.result == TmResult::kUndecided) return {false};
  if (run.result != TmResult::kAccept && run.result != TmResult::kHalt) return {};
  Spelling output = spell(run.last.tapes[0].content().cells, cells);
  std::replace(output.begin(), output.end(), blank, std::string(kBlank));
  return {true, std::move(output)};
}

std::uint64_t steps_for_short_run(const Budget& budget) {
  constexpr std::uint64_t kAtLeast = 10'000;
  return std::max(budget.max_steps() / 1000, kAtLeast);
}

bool hangs_on(const Language& language, const Spelling& word, const Budget& limits) {
  Budget budget(limits.max_states(), steps_for_short_run(limits));
  return language.contains(word, budget) == Membership::kUndecided;
}

Findings try_words(const Object& object, const LabelledWords& words, Budget& budget) {
  if (kind_of(object) != Kind::kMealy && kind_of(object) != Kind::kMoore)
    return Trial(object, words, budget).run();
  Findings best;
  for (const LabelledWords& reading : readings_for(object, words)) {
    Findings found = Trial(object, reading, budget).run();
    if (best.verdict == Verdict::kUndecided || found.verdict == Verdict::kAgrees ||
        (best.verdict == Verdict::kWrong && found.share > best.share))
      best = std::move(found);
  }
  return best;
}

bool passes_quickly(const Object& object, const LabelledWords& words, std::uint64_t steps, Budget& budget) {
  Trial trial(object, words, budget);
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (trial.passes(index, steps) != true) return false;
  }
  return true;
}

LabelledWords united(LabelledWords first, const LabelledWords& second) {
  const auto unite = [](auto& list, const auto& more, auto word_of) {
    list.insert(list.end(), more.begin(), more.end());
    std::stable_sort(list.begin(), list.end(), [&](const auto& one, const auto& other) {
      return comes_before(word_of(one), word_of(other));
    });
    list.erase(
        std::unique(list.begin(), list.end(),
                    [&](const auto& one, const auto& other) { return word_of(one) == word_of(other); }),
        list.end());
  };
  unite(first.accept, second.accept, std::identity());
  unite(first.reject, second.reject, std::identity());
  unite(first.output, second.output, [](const auto& test) -> const Spelling& { return test.first; });
  return first;
}

}  // namespace af::grading
