#pragma once

#include <string>
#include <vector>

#include "libauto/course/grading/form.hpp"
#include "libauto/course/grading/judge.hpp"

// What a student is told. Nothing here sees the solution, only what was found about the answer.
namespace af::grading {

using Sentences = std::vector<std::string>;

/// In quotes and cut short, or ε.
std::string quoted_word(const Spelling& word, const Alphabet& symbols);

std::string agreement(const Alphabet& symbols, std::uint64_t length, std::uint64_t longer_words);
std::string no_result_on(const Spelling& word, const Alphabet& symbols);
std::string could_not_check(const Error& error);

/// `asked` is what the exercise takes.
std::string wrong_kind_of_answer(Kind given, const std::vector<Kind>& asked);
std::string describe_flaw(const Flaw& flaw, FeedbackLevel level);

/// The counterexamples with the answer's own runs, which way its language is off, and the slips.
void describe_difference(const Object& answer, const Findings& found, const Exercise& exercise,
                         Sentences& out, const Budget& limits);

}  // namespace af::grading
