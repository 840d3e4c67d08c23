#include "libauto/course/grading/preparation.hpp"

#include <algorithm>

#include "libauto/course/grading/trial.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/transducer/convert.hpp"

namespace af::grading {
namespace {

Alphabet symbols_in(const std::vector<Spelling>& words) {
  Alphabet symbols;
  for (const Spelling& word : words) {
    for (const std::string& symbol : word) symbols.intern(symbol);
  }
  return symbols;
}

/// Words to reject are left out, as they may have a foreign symbol on purpose.
Alphabet symbols_in(const LabelledWords& tests) {
  Alphabet symbols = symbols_in(tests.accept);
  for (const auto& [input, output] : tests.output) {
    for (const std::string& symbol : input) {
      if (symbol != kBlank) symbols.intern(symbol);
    }
  }
  return symbols;
}

/// Where every tape symbol passes for an input symbol, those that the machine writes are taken for its marks,
/// unless a test has them or it also overwrites them. With tests to go by, only the start state's overwriting
/// counts.
Alphabet input_symbols_of(const TuringMachine& machine, const Alphabet& tested) {
  const std::uint32_t special = machine.other == kNone ? 1 : 2;
  if (machine.alphabet.size() + special < machine.tape_alphabet.size()) return machine.alphabet;
  std::vector<bool> written(machine.tape_alphabet.size()), overwritten(written.size());
  for (const TmMove& move : machine.moves) {
    if (move.read[0] != move.write[0]) {
      written[move.write[0]] = true;
      if (tested.empty() || move.source == machine.start) overwritten[move.read[0]] = true;
    }
    for (std::size_t tape = 1; tape < move.write.size(); ++tape) {
      if (std::ranges::none_of(machine.moves,
                               [&](const TmMove& other) { return other.read[0] == move.write[tape]; }))
        written[move.write[tape]] = true;
    }
  }
  Alphabet symbols;
  for (const std::string& name : machine.alphabet.list()) {
    const Symbol cell = machine.tape_alphabet.find(name);
    if (!written[cell] || overwritten[cell] || tested.contains(name)) symbols.intern(name);
  }
  return symbols.empty() ? machine.alphabet : symbols;
}

void name_blanks(LabelledWords& tests, const TuringMachine* solution) {
  const std::string own = solution != nullptr ? solution->tape_alphabet[solution->blank] : "□";
  const auto is_blank = [&](const std::string& symbol) {
    return symbol == own || symbol == "□" || symbol == "␣";
  };
  for (auto& [input, output] : tests.output) {
    std::replace_if(input.begin(), input.end(), is_blank, std::string(kBlank));
    std::replace_if(output.begin(), output.end(), is_blank, std::string(kBlank));
  }
}

bool accepts_all_short_words(const Object& machine, Budget& budget) {
  constexpr std::uint64_t kLongest = 24;
  constexpr std::uint64_t kSteps = 500'000;
  const Language language(machine, budget);
  const std::unique_ptr<WordCursor> rejected = language.rejected_words(budget);
  bool rejects = false;
  const auto look = [&](Budget& part) {
    const Word* word = rejected->next(kLongest, part);
    // Many a function has no value for the empty word.
    rejects = word != nullptr && (!word->empty() || rejected->next(kLongest, part) != nullptr);
  };
  finishes_within(std::min(kSteps, budget.steps_left() / 2), look, budget);
  const auto& gap = rejected->gap();
  return !rejects &&
         !(gap && gap->word && hangs_on(language, spell(*gap->word, language.alphabet()), budget));
}

}  // namespace

Exercise prepared(Exercise exercise) {
  const auto* machine = exercise.solution ? std::get_if<TuringMachine>(&*exercise.solution) : nullptr;
  if (machine != nullptr || (!exercise.solution && exercise.answer == std::vector{Kind::kTm}))
    name_blanks(exercise.tests, machine);
  Alphabet symbols = symbols_of(exercise);
  if (machine != nullptr) {
    symbols = exercise.alphabet.empty() ? input_symbols_of(*machine, symbols_in(exercise.tests))
                                        : exercise.alphabet;
    // Its wildcards read symbols that it does not name.
    if (machine->other != kNone && exercise.alphabet.empty())
      symbols = merged(symbols, symbols_in(exercise.tests));
  } else if (!exercise.solution) {
    if (symbols.empty()) symbols = symbols_in(exercise.tests.reject);
    symbols = merged(symbols, symbols_in(exercise.tests));
  }
  exercise.alphabet = sorted(symbols);
  if (exercise.solution) fit_to_symbols(*exercise.solution, exercise.alphabet);
  return exercise;
}

void fit_to_symbols(Object& object, const Alphabet& symbols) {
  add_symbols(object, symbols);
  if (auto* machine = std::get_if<TuringMachine>(&object)) machine->alphabet = symbols;
}

Task task_of(const Exercise& exercise, Budget& budget) {
  const LabelledWords words =
      exercise.sealed ? united(exercise.tests, exercise.sealed->words) : exercise.tests;
  const bool has_labels = !words.accept.empty() || !words.reject.empty();
  if (!exercise.solution)
    return words.output.empty() ? Task::kLanguage : has_labels ? Task::kComputation : Task::kOutput;
  const Kind kind = kind_of(*exercise.solution);
  if (kind == Kind::kMealy || kind == Kind::kMoore) return Task::kTransduction;
  if (!describes_language(*exercise.solution)) {
    throw Error(tr("the solution is {}, and exercises about those cannot be graded", kind_description(kind)));
  }
  if (kind != Kind::kTm) return Task::kLanguage;
  const bool writes = std::ranges::any_of(std::get<TuringMachine>(*exercise.solution).moves,
                                          [](const TmMove& move) { return move.read[0] != move.write[0]; });
  const bool computes = !words.output.empty() || (words.reject.empty() && writes &&
                                                  accepts_all_short_words(*exercise.solution, budget));
  return computes ? Task::kComputation : Task::kLanguage;
}

bool solution_changes_tape(const Exercise& exercise, Budget& budget) {
  constexpr std::uint64_t kLongest = 24;
  constexpr std::size_t kWords = 200;
  constexpr std::uint64_t kSteps = 1'000'000;
  const auto* machine = exercise.solution ? std::get_if<TuringMachine>(&*exercise.solution) : nullptr;
  if (machine == nullptr) return false;
  const TmRunner runner(*machine);
  const Language language(*machine, budget);
  const std::unique_ptr<WordCursor> accepted = language.words(budget);
  bool changes = false;
  const auto look = [&](Budget& part) {
    const auto run = [&](const Spelling& input) {
      changes = changes || output_on(runner, input, part).output.value_or(input) != input;
    };
    for (const Spelling& input : exercise.tests.accept) run(input);
    for (std::size_t tried = 0; tried < kWords && !changes; ++tried) {
      const Word* word = accepted->next(kLongest, part);
      if (word == nullptr) return;
      run(spell(*word, language.alphabet()));
    }
  };
  finishes_within(std::min(kSteps, budget.steps_left() / 2), look, budget);
  return changes;
}

bool can_do(Kind kind, Task task) {
  if (kind == Kind::kMealy || kind == Kind::kMoore)
    return task == Task::kTransduction || task == Task::kOutput;
  if (kind == Kind::kTm) return task != Task::kTransduction;
  return task == Task::kLanguage &&
         (kind == Kind::kDfa || kind == Kind::kNfa || kind == Kind::kRegex || kind == Kind::kEquations ||
          kind == Kind::kGrammar || kind == Kind::kPda);
}

Object reference_of(const Exercise& exercise) {
  if (!exercise.solution) throw Error(tr("the exercise has neither a solution nor tests"));
  const auto* moore = std::get_if<Moore>(&*exercise.solution);
  const bool converts = moore != nullptr && std::ranges::count(exercise.given, Kind::kMealy, kind_of) > 0;
  return converts ? to_mealy(*moore) : *exercise.solution;
}

}  // namespace af::grading
