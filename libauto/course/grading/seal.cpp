#include "libauto/course/grading/seal.hpp"

#include "libauto/course/grading/digest.hpp"
#include "libauto/course/grading/grader.hpp"
#include "libauto/course/grading/labelling.hpp"
#include "libauto/course/grading/preparation.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/transducer/run.hpp"

namespace af {
namespace {

/// The seal's outputs have that of a Moore machine's start exactly if `reference` has, and so must the tests.
void relabel_outputs(const Object& reference, LabelledWords& tests) {
  for (auto& [input, output] : tests.output) {
    const auto* mealy = std::get_if<Mealy>(&reference);
    output = (mealy != nullptr ? output_of(*mealy, input) : output_of(std::get<Moore>(reference), input))
                 .value_or(output);
  }
}

}  // namespace

Exercise seal(const Exercise& exercise, Budget& budget) {
  const Grader checked(exercise, budget);
  if (!exercise.solution) return exercise;
  Exercise sealed = grading::prepared(exercise);
  const Object reference = grading::reference_of(sealed);
  const grading::Task task = grading::task_of(sealed, budget);

  Seal made;
  if (is_regular(reference)) {
    made.sha256 = grading::language_digest(to_dfa(reference, budget), sealed.statement, budget);
    made.statement_sha256 = grading::statement_digest(sealed.statement);
  }
  // With a digest the words only give feedback. Without one they give the verdict, so there are more.
  const grading::Sampling few{.short_words = 64, .others = 16}, many{.short_words = 512, .others = 64};
  made.words = grading::labelled_by_solution(sealed, made.sha256.empty() ? many : few, budget);

  if (task == grading::Task::kTransduction) relabel_outputs(reference, sealed.tests);
  if (sealed.answer.empty() && task != grading::Task::kLanguage) {
    sealed.answer = task == grading::Task::kComputation ? std::vector{Kind::kTm}
                                                        : std::vector{Kind::kMealy, Kind::kMoore};
  }
  sealed.solution.reset();
  sealed.sealed = std::move(made);
  return sealed;
}

}  // namespace af
