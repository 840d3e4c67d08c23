#pragma once

#include <gtest/gtest.h>
#include <string>
#include <vector>

#include "formats/course/exercise_file.hpp"
#include "formats/io.hpp"
#include "libauto/core/text.hpp"
#include "libauto/course/grading/grader.hpp"

namespace af::test {

/// Small enough for an endless machine to be quick.
inline Budget grading_limits() { return Budget(100'000, 2'000'000); }

/// From the keys after `kind`.
inline Exercise exercise_with(const std::string& keys) {
  std::vector<Diagnostic> warnings;
  return read_exercise(Source("exercise.yaml", "kind: exercise\n" + keys), {}, warnings);
}

inline Grader grader_with(const std::string& keys) { return Grader(exercise_with(keys), grading_limits()); }

inline Exercise exercise_for(Object solution, std::vector<Kind> answer = {}) {
  Exercise exercise;
  exercise.solution = std::move(solution);
  exercise.answer = std::move(answer);
  return exercise;
}

inline Grade graded(const Grader& grader, const std::string& answer) {
  return grader.grade(read_object(answer, {.known_symbols = grader.symbols()}));
}

inline testing::AssertionResult tells(const Grade& grade, const std::string& piece) {
  const std::string all = joined(grade.feedback, "\n");
  return testing::AssertionResult(all.find(piece) != std::string::npos) << all;
}

/// The message for a fault of the exercise; "" if there is none.
inline std::string fault_of(const std::string& keys) {
  try {
    grader_with(keys);
    return "";
  } catch (const Error& error) {
    return error.what();
  }
}

/// `text` with the first `old` replaced.
inline std::string changed(std::string text, const std::string& old, const std::string& replacement) {
  return text.replace(text.find(old), old.size(), replacement);
}

inline constexpr const char* kEndsInAbb = "solution: {kind: regex, expression: (a+b)*abb}\n";
inline constexpr const char* kAbbDfa =
    "{kind: nfa, start: A, accept: [D], transitions: "
    "{A: {a: B, b: A}, B: {a: B, b: C}, C: {a: B, b: D}, D: {a: B, b: A}}}";
inline constexpr const char* kAbbNfa =
    "{kind: nfa, start: p, accept: [s], transitions: {p: {a: [p, q], b: p}, q: {b: r}, r: {b: s}, s: {}}}";

}  // namespace af::test
