#include <algorithm>
#include <set>

#include "libauto/course/grading/digest.hpp"
#include "libauto/course/grading/form.hpp"
#include "libauto/course/grading/preparation.hpp"
#include "libauto/course/grading/sentences.hpp"
#include "libauto/course/grading/trial.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/properties.hpp"
#include "libauto/object/regular.hpp"

namespace af::grading {
namespace {

void check_tests(const Exercise& exercise, Task task, Budget& budget) {
  const LabelledWords& tests = exercise.tests;
  const auto shown = [&](const Spelling& word) { return quoted_word(word, exercise.alphabet); };
  const std::set<Spelling> rejected(tests.reject.begin(), tests.reject.end());
  for (const Spelling& word : tests.accept) {
    if (rejected.contains(word)) throw Error(tr("the tests both accept and reject {}", shown(word)));
  }
  if (!exercise.solution || tests.size() == 0) return;
  const Message kind = kind_description(kind_of(*exercise.solution));
  if (task == Task::kLanguage && !tests.output.empty())
    throw Error(tr("the tests have outputs, but the solution is {}", kind));
  if (task == Task::kTransduction && tests.size() > tests.output.size())
    throw Error(tr("the tests have words to accept or reject, but the solution is {}", kind),
                tr("list its outputs under 'output'"));

  const Findings found = try_words(*exercise.solution, tests, budget);
  if (found.missing)
    throw Error(tr("the solution rejects {}, which the tests accept", shown(*found.missing)));
  if (found.extra) throw Error(tr("the solution accepts {}, which the tests reject", shown(*found.extra)));
  if (const auto& wrong = found.output; wrong && wrong->written) {
    throw Error(tr("on {} the solution writes {}, but the tests have {}", shown(wrong->input),
                   quoted_word(*wrong->written, {}), quoted_word(wrong->expected.value_or(Spelling()), {})));
  }
  if (found.output) throw Error(tr("the solution has no output for the test {}", shown(found.output->input)));
  if (found.verdict == Verdict::kUndecided)
    throw Error::undecided(tr("the solution does not finish its tests within the budget"),
                           tr("--max-steps raises it"));
}

void check_kinds(const Exercise& exercise, Task task) {
  for (const Kind kind : exercise.answer) {
    if (!can_do(kind, task))
      throw Error(tr("'answer' asks for {}, which cannot do what the solution or the tests do",
                     kind_description(kind)));
  }
  for (const Requirement& requirement : exercise.require) {
    const auto has_it = [&](Kind kind) { return applies_to(kind, requirement.property); };
    if (exercise.answer.empty() || std::ranges::any_of(exercise.answer, has_it)) continue;
    throw Error(tr("'require' has '{}', which cannot be checked for {}", requirement.name(),
                   kind_description(exercise.answer[0])));
  }
}

/// A solution of another kind than the answers only stands for its language.
void check_requirements(const Exercise& exercise, const Object& solution, Budget& budget) {
  const bool is_an_answer = is_of_kind_asked(exercise, solution);
  for (const Requirement& requirement : exercise.require) {
    Finding finding;
    if (is_about_language(requirement.property) ||
        (is_an_answer && applies_to(kind_of(solution), requirement.property))) {
      finding = check(solution, requirement, budget);
    } else if (requirement.property == Property::kMaxStates && is_regular(solution) &&
               exercise.answer == std::vector{Kind::kDfa}) {
      const bool complete = demands(exercise, Property::kComplete);
      const std::uint32_t needed =
          minimize(to_dfa(solution, budget), {.complete = complete}, budget).states.size();
      if (needed > requirement.limit)
        finding = Finding::no(trn("its minimal DFA has {} state", "its minimal DFA has {} states", needed));
    }
    if (finding.holds == false)
      throw Error(
          tr("the solution does not meet the requirement '{}': {}", requirement.name(), finding.reason));
  }
}

}  // namespace

void check_exercise(const Exercise& exercise, Task task, Budget& budget) {
  if (const auto& seal = exercise.sealed; seal && !seal->sha256.empty()) {
    if (seal->statement_sha256 != statement_digest(exercise.statement))
      throw Error(tr("the statement has changed since the exercise was sealed"),
                  tr("make it again with afgrade --seal"));
  } else if (!exercise.solution && exercise.tests.size() == 0 && (!seal || seal->words.size() == 0)) {
    throw Error(tr("the exercise has neither a solution nor tests"));
  }
  check_kinds(exercise, task);
  check_tests(exercise, task, budget);
  if (exercise.solution) check_requirements(exercise, *exercise.solution, budget);
}

}  // namespace af::grading
