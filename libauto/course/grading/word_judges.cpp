// The judges that go by labelled words.
#include <algorithm>

#include "libauto/course/grading/digest.hpp"
#include "libauto/course/grading/labelling.hpp"
#include "libauto/course/grading/preparation.hpp"
#include "libauto/course/grading/trial.hpp"
#include "libauto/finite/operations.hpp"
#include "libauto/object/language_compare.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/parsing/attempt.hpp"

namespace af::grading {
namespace {

LabelledWords first_few(LabelledWords words) {
  constexpr std::size_t kProbes = 8;
  words.accept.resize(std::min(words.accept.size(), kProbes));
  words.reject.resize(std::min(words.reject.size(), kProbes));
  words.output.resize(std::min(words.output.size(), kProbes));
  return words;
}

class ComputationJudge : public Judge {
 public:
  ComputationJudge(TuringMachine solution, LabelledWords words)
      : solution_(std::move(solution)), words_(std::move(words)) {}

  Findings examine(const Object& answer, Depth /*depth*/, Budget& budget) const override {
    TuringMachine renamed = std::get<TuringMachine>(answer);
    renamed.states = solution_.states;
    if (renamed == solution_) return {.verdict = Verdict::kCorrect};
    Findings found = try_words(answer, words_, budget);
    found.size = solution_.states.size() + solution_.moves.size();
    return found;
  }

  LabelledWords probes() const override { return first_few(words_); }

 private:
  TuringMachine solution_;
  LabelledWords words_;
};

/// The same language, but for the empty word.
Dfa with_empty_word_flipped(Dfa dfa) {
  const State start = dfa.states.add_fresh("start");
  dfa.accepting.push_back(!dfa.accepting[dfa.start]);
  const auto row = dfa.moves.from(dfa.start);
  for (const Move& move : std::vector(row.begin(), row.end())) dfa.moves.add(move.symbol, move.target);
  dfa.moves.end_row();
  dfa.start = start;
  return dfa;
}

/// A word that the answer accepts and that has a symbol outside `symbols`, all of which the answer has.
std::optional<Spelling> foreign_word(const Object& answer, const Alphabet& symbols, Budget& budget) {
  if (alphabet_of(answer).size() == symbols.size() || !describes_language(answer)) return std::nullopt;
  Nfa everything{symbols, Names::numbered(1), {0}, {true}, {}};
  for (Symbol symbol = 0; symbol < symbols.size(); ++symbol) everything.moves.add(symbol, 0);
  everything.moves.end_row();
  std::optional<Spelling> word;
  const auto search = [&](Budget& part) {
    word = compare_languages(Language(answer, part), Language(everything, part),
                             {.relation = LanguageRelation::kSubset}, part)
               .sides[0]
               .witness;
  };
  finishes_within(budget.steps_left() / 2, search, budget);
  return word;
}

class SealedJudge : public Judge {
 public:
  SealedJudge(const Exercise& exercise, bool knows_alphabet)
      : words_(united(exercise.tests, exercise.sealed ? exercise.sealed->words : LabelledWords())),
        digest_(exercise.sealed ? exercise.sealed->sha256 : ""),
        statement_(exercise.statement),
        symbols_(knows_alphabet ? std::optional(exercise.alphabet) : std::nullopt) {}

  Findings examine(const Object& answer, Depth depth, Budget& budget) const override {
    const std::optional<Spelling> foreign = symbols_ ? foreign_word(answer, *symbols_, budget) : std::nullopt;
    Findings found = foreign ? try_words(answer, united(words_, {{}, {*foreign}, {}}), budget)
                             : try_words(answer, words_, budget);
    if (digest_.empty() || !is_regular(answer)) return found;
    if (found.verdict != Verdict::kWrong) {
      if (matches(to_dfa(answer, budget), budget)) return {.verdict = Verdict::kCorrect};
      found = {.verdict = Verdict::kWrong, .share = 1};
    }
    if (depth == Depth::kVerdict) return found;
    const auto name_slips = [&](Budget& part) {
      const Dfa dfa = to_dfa(answer, part);
      found.language = language_digest(dfa, "", part);
      found.only_empty_word = found.only_empty_word && matches(with_empty_word_flipped(dfa), part);
      found.swapped = found.swapped && matches(complement(dfa, part), part);
    };
    finishes([&](Budget& all) { finishes_within(kStepsForCloseness, name_slips, all); }, budget);
    return found;
  }

  LabelledWords probes() const override { return first_few(words_); }

 private:
  bool matches(const Dfa& dfa, Budget& budget) const {
    return language_digest(dfa, statement_, budget) == digest_;
  }

  LabelledWords words_;
  std::string digest_;
  std::string statement_;
  std::optional<Alphabet> symbols_;
};

}  // namespace

std::unique_ptr<Judge> computation_judge(const Exercise& exercise, Budget& budget) {
  const Sampling sampling{.short_words = 2048, .others = 60, .max_length = exercise.max_length};
  return std::make_unique<ComputationJudge>(
      std::get<TuringMachine>(reference_of(exercise)),
      united(exercise.tests, labelled_by_solution(exercise, sampling, budget)));
}

std::unique_ptr<Judge> sealed_judge(const Exercise& exercise, bool knows_alphabet) {
  return std::make_unique<SealedJudge>(exercise, knows_alphabet);
}

}  // namespace af::grading
