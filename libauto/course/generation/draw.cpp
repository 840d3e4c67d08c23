#include "libauto/course/generation/draw.hpp"

#include "libauto/finite/minimize.hpp"
#include "libauto/finite/properties.hpp"

namespace af::generation {

Names Draw::letters(std::string_view names, std::size_t count) const {
  Names chosen;
  for (std::size_t at = 0; chosen.size() < count; ++at) {
    if (!alphabet.contains(names.substr(at, 1))) chosen.intern(names.substr(at, 1));
  }
  return chosen;
}

Exercise asking_for(Object solution, std::string statement, std::vector<Object> given,
                    std::vector<Requirement> require) {
  Exercise exercise;
  exercise.statement = std::move(statement);
  exercise.given = std::move(given);
  exercise.answer = {kind_of(solution)};
  exercise.solution = std::move(solution);
  exercise.require = std::move(require);
  return exercise;
}

bool is_rich(const Dfa& dfa, std::size_t states, Budget& budget) {
  Dfa minimal = minimize(dfa, {.complete = false}, budget);
  return minimal.states.size() >= states && !has_finite_language(as_nfa(std::move(minimal)));
}

std::size_t splitting_rounds(const Dfa& dfa, Budget& budget) {
  MinimizeSteps steps;
  minimize(dfa, {}, budget, &steps);
  // The first partition is no round, and the last only repeats the one before.
  return steps.rounds.size() - 2;
}

}  // namespace af::generation
