#pragma once

#include "libauto/core/budget.hpp"
#include "libauto/course/exercise.hpp"

// What an exercise asks for, and whether it is sound.
namespace af::grading {

enum class Task {
  kLanguage,      ///< to accept the right words
  kTransduction,  ///< to write the right output, as a Mealy or Moore machine
  kComputation,   ///< to leave the right output on a Turing machine's tape
  kOutput,        ///< either of those two: there are only labelled outputs
};

/// The exercise with all its symbols in `alphabet`, by code point, its solution over exactly those, and one
/// name for the blank in its tests.
Exercise prepared(Exercise exercise);

/// Gives an object the exercise's symbols. A Turing machine gets no others, as most files do not tell input
/// symbols from the marks that it writes.
void fit_to_symbols(Object& object, const Alphabet& symbols);

// The rest is for a `prepared` exercise.

Task task_of(const Exercise& exercise, Budget& budget);
/// Whether the solution is a Turing machine that leaves something else on its tape than a word it accepts.
bool solution_changes_tape(const Exercise& exercise, Budget& budget);
/// Whether an object of this kind can do the task.
bool can_do(Kind kind, Task task);

/// What answers are compared with: the solution, but as a Mealy machine where it is the Moore machine of a
/// given one, whose first output is anyone's choice.
Object reference_of(const Exercise& exercise);

/// Throws for a fault of the exercise.
void check_exercise(const Exercise& exercise, Task task, Budget& budget);

}  // namespace af::grading
