#include "libauto/course/grading/grader.hpp"

#include <algorithm>
#include <new>

#include "libauto/core/text.hpp"
#include "libauto/course/grading/credit.hpp"
#include "libauto/course/grading/digest.hpp"
#include "libauto/course/grading/preparation.hpp"
#include "libauto/course/grading/sentences.hpp"
#include "libauto/course/grading/single_edit.hpp"
#include "libauto/course/grading/trial.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/properties.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/parsing/attempt.hpp"

namespace af {

using namespace grading;

namespace {

std::unique_ptr<Judge> judge_for(const Exercise& exercise, Task task, bool declares_alphabet,
                                 Budget& budget) {
  if (!exercise.solution) return sealed_judge(exercise, declares_alphabet);
  if (task == Task::kTransduction) return transducer_judge(exercise, budget);
  if (task == Task::kComputation) return computation_judge(exercise, budget);
  return is_regular(*exercise.solution) ? regular_judge(exercise, budget) : language_judge(exercise, budget);
}

/// The most states that a minimal answer has; 0 if that is not asked for or not known.
std::size_t states_needed_by(const Exercise& exercise, Budget& budget) {
  if (!exercise.solution || !demands(exercise, Property::kMinimal)) return 0;
  if (is_regular(*exercise.solution))
    return minimize(to_dfa(*exercise.solution, budget), budget).states.size();
  const Names* states = states_of(*exercise.solution);
  return states != nullptr ? states->size() : 0;
}

std::string mistake_of(const Findings& found, const std::vector<Flaw>& flaws) {
  if (!found.language.empty()) return found.language;
  std::string faults;
  for (const auto& word :
       {found.missing, found.extra, found.output ? std::optional(found.output->input) : std::nullopt,
        found.output ? found.output->written : std::nullopt}) {
    faults += word ? joined(*word, " ") + "\n" : "-";
  }
  if (found.verdict == Verdict::kWrong) return sha256_of(faults);
  for (const Flaw& flaw : flaws) faults += flaw.requirement.name();
  return sha256_of(faults);
}

}  // namespace

struct Grader::Parts {
  Parts(Exercise as_written, const Budget& limits)
      : written(std::move(as_written)),
        exercise(prepared(written)),
        fresh(limits.max_states(), limits.max_steps()) {
    Budget budget = fresh;
    task = task_of(exercise, budget);
    check_exercise(exercise, task, budget);
    budget = fresh;
    judge = judge_for(exercise, task, !written.alphabet.empty(), budget);
    states_needed = states_needed_by(exercise, budget);
    budget = fresh;
    ignores_output = task == Task::kLanguage && solution_changes_tape(exercise, budget);
    if (!exercise.partial_credit) return;
    for (Object given : exercise.given) {
      if (!takes(given)) continue;
      budget = fresh;
      finishes([&](Budget& all) { raise_baseline(given, all); }, budget);
    }
  }

  bool takes(const Object& answer) const {
    return can_do(kind_of(answer), task) && is_nearly_of_kind_asked(exercise, answer);
  }

  void raise_baseline(Object& given, Budget& budget) {
    fit_to_symbols(given, exercise.alphabet);
    const Findings found = examine(given, budget);
    if (is_pass(found.verdict))
      baseline.defects = count_defects(given, flaws_of(exercise, given, budget), states_needed, budget);
    baseline.share = std::max(baseline.share, found.share);
    if (found.repair) baseline.edits = std::min(baseline.edits, found.repair->edits);
  }

  Findings examine(const Object& answer, Budget& budget) const {
    Findings found = judge->examine(answer, Depth::kCloseness, budget);
    // Only a proof covers the teacher's tests, which may be long words.
    if (exercise.solution && task == Task::kLanguage &&
        !(found.verdict == Verdict::kWrong || found.verdict == Verdict::kCorrect)) {
      budget = fresh;
      Findings tested = try_words(answer, exercise.tests, budget);
      if (tested.verdict == Verdict::kWrong ||
          (tested.verdict == Verdict::kUndecided && is_pass(found.verdict)))
        return tested;
    }
    const bool wants_repair = exercise.partial_credit || exercise.feedback == FeedbackLevel::kHints;
    if (found.verdict == Verdict::kWrong && wants_repair && !found.was_searched) {
      if (std::optional<Repair> repair = find_single_edit(answer, found, *judge, budget))
        found.repair = std::move(repair);
    }
    return found;
  }

  /// One slip of the language can break these as well, and is not to be paid for twice.
  bool follows_from_slip(const Flaw& flaw, const Object& answer) const {
    const Property property = flaw.requirement.property;
    const Names* states = states_of(answer);
    if (property == Property::kMinimal && states != nullptr) {
      const Nfa* nfa = std::get_if<Nfa>(&answer);
      if (nfa != nullptr && !is_deterministic(*nfa)) return false;
      return states_needed > 0 ? states->size() <= states_needed : baseline.defects == 0;
    }
    return property == Property::kComplete || property == Property::kTrim || property == Property::kReduced ||
           is_about_language(property);
  }

  Grade of_wrong_kind(const Object& answer) const {
    std::vector<Kind> asked = exercise.answer;
    for (std::size_t kind = 0; exercise.answer.empty() && kind < std::variant_size_v<Object>; ++kind) {
      if (can_do(static_cast<Kind>(kind), task)) asked.push_back(static_cast<Kind>(kind));
    }
    return {.verdict = Verdict::kWrong,
            .feedback = {wrong_kind_of_answer(kind_of(answer), asked)},
            .mistake = sha256_of(kind_name(kind_of(answer)))};
  }

  void give_credit(const Object& answer, const Findings& found, std::vector<Flaw> flaws, Grade& grade) const {
    if (!exercise.partial_credit || found.verdict == Verdict::kUndecided) return;
    int percent = 100;
    const auto apply = [&](Credit credit) {
      percent = percent * credit.percent / 100;
      grade.feedback.push_back(std::move(credit.reason));
    };
    if (found.verdict == Verdict::kWrong)
      std::erase_if(flaws, [&](const Flaw& flaw) { return follows_from_slip(flaw, answer); });
    Budget budget = fresh;
    const Credit form = flaws.empty()
                            ? Credit{100, {}}
                            : credit_for_form(count_defects(answer, flaws, states_needed, budget), baseline);
    if (found.verdict == Verdict::kWrong && form.percent > 0)
      apply(credit_for_closeness(answer, found, baseline));
    if (form.percent < 100 && percent > 0) apply(form);
    grade.score = score_of(percent, exercise.points);
  }

  Grade grade(const Object& answer) const {
    Budget budget = fresh;
    std::vector<Flaw> flaws = flaws_of(exercise, answer, budget);
    Findings found;
    try {
      budget = fresh;
      found = examine(answer, budget);
    } catch (const Error& error) {
      if (!error.is_undecided()) throw;
      found.remark = could_not_check(error);
    }
    // A property of the language says nothing new once the language is known to be right or wrong, and that
    // states are equivalent misleads where it comes from a missing mark.
    std::erase_if(flaws, [&](const Flaw& flaw) {
      const Property property = flaw.requirement.property;
      if (found.verdict != Verdict::kWrong)
        return found.verdict == Verdict::kCorrect && is_about_language(property);
      return is_about_language(property) ||
             (property != Property::kComplete && follows_from_slip(flaw, answer));
    });

    Grade grade{.verdict = found.verdict};
    for (const Flaw& flaw : flaws) {
      grade.feedback.push_back(describe_flaw(flaw, exercise.feedback));
      if (grade.verdict != Verdict::kWrong)
        grade.verdict = flaw.finding.holds ? Verdict::kWrong : Verdict::kUndecided;
    }
    if (found.verdict == Verdict::kWrong) {
      describe_difference(answer, found, exercise, grade.feedback, fresh);
    } else if (found.verdict == Verdict::kCorrect && !flaws.empty()) {
      grade.feedback.push_back(tr("Apart from that, it is right."));
    } else if (!found.remark.empty()) {
      grade.feedback.push_back(found.remark);
    }
    if (ignores_output && found.verdict == Verdict::kAgrees && kind_of(answer) == Kind::kTm) {
      grade.feedback.push_back(
          tr("Only acceptance was compared, not what is left on the tape. For that, the exercise needs "
             "'tests.output'."));
    }
    if (grade.passes()) grade.score = exercise.points;
    if (grade.verdict != Verdict::kWrong) return grade;

    if (exercise.feedback != FeedbackLevel::kVerdict) {
      grade.missing = found.missing;
      grade.extra = found.extra;
      if (found.output) grade.input = found.output->input;
    }
    grade.mistake = mistake_of(found, flaws);
    give_credit(answer, found, std::move(flaws), grade);
    return grade;
  }

  Exercise written;
  Exercise exercise;
  Budget fresh;
  Task task = Task::kLanguage;
  std::unique_ptr<Judge> judge;
  std::size_t states_needed = 0;
  bool ignores_output = false;
  Baseline baseline;
};

Grader::Grader(Exercise exercise, const Budget& limits)
    : parts_(std::make_shared<Parts>(std::move(exercise), limits)) {}

const Exercise& Grader::exercise() const { return parts_->written; }

const Alphabet& Grader::symbols() const { return parts_->exercise.alphabet; }

Grader::Fit Grader::fit_of(const Object& object) const {
  if (kind_of(object) == Kind::kRegex) {
    const Alphabet& own = alphabet_of(object);
    const std::size_t foreign = merged(symbols(), own).size() - symbols().size();
    if (2 * foreign > own.size()) return Fit::kProse;
  }
  if (!parts_->takes(object)) return Fit::kOtherKind;
  return is_of_kind_asked(parts_->exercise, object) ? Fit::kAsked : Fit::kNearly;
}

Grade Grader::grade(const Object& answer) const {
  if (!parts_->takes(answer)) return parts_->of_wrong_kind(answer);
  try {
    Object fitted = answer;
    fit_to_symbols(fitted, symbols());
    return parts_->grade(fitted);
  } catch (const Error& error) {
    if (error.is_undecided()) return {.verdict = Verdict::kUndecided, .feedback = {could_not_check(error)}};
    return {
        .verdict = Verdict::kWrong, .feedback = {could_not_check(error)}, .mistake = sha256_of(error.what())};
  } catch (const std::bad_alloc&) {
    return {.verdict = Verdict::kUndecided, .feedback = {tr("It could not be checked: the memory ran out.")}};
  }
}

}  // namespace af
