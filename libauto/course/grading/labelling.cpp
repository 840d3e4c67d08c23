#include "libauto/course/grading/labelling.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/course/grading/preparation.hpp"
#include "libauto/course/grading/trial.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/transducer/run.hpp"

namespace af::grading {
namespace {

constexpr std::uint64_t kLongestListed = 24;
constexpr std::uint64_t kSampledLengths = 12;

/// All words up to a length, the shorter first.
std::vector<Word> short_words(std::uint32_t symbols, const Sampling& sampling, Budget& budget) {
  std::vector<Word> words(1);
  for (std::size_t first = 0; symbols > 0;) {
    const std::size_t end = words.size();
    const std::size_t total = end + (end - first) * symbols;
    if (words.back().size() >= sampling.max_length.value_or(kLongestListed)) break;
    if (!sampling.max_length && total > sampling.short_words && end > 1) break;
    budget.hold(total);
    budget.spend((total - end) * words.back().size());
    for (; first < end; ++first) {
      for (Symbol symbol = 0; symbol < symbols; ++symbol) {
        words.push_back(Word(words[first]));
        words.back().push_back(symbol);
      }
    }
  }
  return words;
}

LabelledWords label_outputs(const Object& solution, const Exercise& exercise, std::vector<Word> inputs,
                            std::size_t longer, Random& random, Budget& budget) {
  const Alphabet& symbols = exercise.alphabet;
  const std::size_t shortest = inputs.back().size() + 1;
  for (std::size_t draw = 0; draw < longer && !symbols.empty(); ++draw) {
    Word& word = inputs.emplace_back(shortest + random.below(kSampledLengths));
    for (Symbol& symbol : word) symbol = random.below(symbols.size());
  }
  std::optional<TmRunner> runner;
  if (const auto* machine = std::get_if<TuringMachine>(&solution)) runner.emplace(*machine);
  LabelledWords labelled;
  std::size_t patience = 100;  // for runs that do not end
  for (const Word& word : inputs) {
    const Spelling input = spell(word, symbols);
    Written written;
    if (runner) {
      finishes_within(
          steps_for_short_run(budget) / 10, [&](Budget& part) { written = output_on(*runner, input, part); },
          budget);
    } else {
      written.output = kind_of(solution) == Kind::kMealy ? output_of(std::get<Mealy>(solution), input)
                                                         : output_of(std::get<Moore>(solution), input);
    }
    if (written.output) {
      labelled.output.emplace_back(input, std::move(*written.output));
    } else if (written.is_decided && !exercise.tests.reject.empty()) {
      labelled.reject.push_back(input);
    }
    if (!written.is_decided && --patience == 0) break;
  }
  return labelled;
}

/// Few random words are in a language such as aⁿbⁿ, and few outside it are near it. So the longer ones are
/// its own words and near misses of them.
LabelledWords label_words(const Language& language, std::vector<Word> words, std::size_t others,
                          Random& random, Budget& budget) {
  const std::size_t shortest = words.back().size() + 1;
  const std::size_t listed = words.size();
  const auto list_more = [&](Budget& part) {
    const std::unique_ptr<WordCursor> cursor = language.words(budget);
    while (words.size() < listed + others) {
      const Word* word = cursor->next(shortest + kLongestListed, part);
      if (word == nullptr) return;
      if (word->size() >= shortest) words.push_back(*word);
    }
  };
  const auto draw_more = [&](Budget& part) {
    const std::uint64_t from =
        std::max<std::uint64_t>(shortest, std::min<std::uint64_t>(language.shortest_length(), 1000));
    for (Word& word : language.sample(others, from, from + kSampledLengths, random, part))
      words.push_back(std::move(word));
  };
  finishes_within(kStepsForCloseness, list_more, budget);
  if (language.is_context_free()) finishes_within(kStepsForCloseness, draw_more, budget);
  const std::size_t accepted = words.size() - listed;
  for (std::size_t draw = 0; draw < 2 * others; ++draw) {
    const Word& near = words[accepted > 0 ? listed + draw % accepted : random.below(listed)];
    words.push_back(near_miss(near, language.alphabet().size(), random));
  }

  LabelledWords labelled;
  const std::unique_ptr<Recognizer> recognizer = language.recognizer(budget);
  for (const Word& word : words) {
    const Membership membership = recognizer->test(word, budget);
    if (membership == Membership::kUndecided) continue;
    (membership == Membership::kYes ? labelled.accept : labelled.reject)
        .push_back(spell(word, language.alphabet()));
  }
  return labelled;
}

}  // namespace

LabelledWords labelled_by_solution(const Exercise& exercise, const Sampling& sampling, Budget& budget) {
  const Object solution = reference_of(exercise);
  Random random(trimmed(exercise.statement));
  std::vector<Word> words = short_words(exercise.alphabet.size(), sampling, budget);
  if (task_of(exercise, budget) == Task::kLanguage)
    return united(label_words(Language(solution, budget), std::move(words), sampling.others, random, budget),
                  {});
  return united(label_outputs(solution, exercise, std::move(words), 2 * sampling.others, random, budget), {});
}

}  // namespace af::grading
