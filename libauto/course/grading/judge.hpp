#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "libauto/course/exercise.hpp"
#include "libauto/course/grading/result.hpp"

// A judge says whether an answer does what the solution does. Its form, score and feedback are the grader's.
namespace af::grading {

/// An output is missing where a machine gives none.
struct WrongOutput {
  Spelling input;
  std::optional<Spelling> written;
  std::optional<Spelling> expected;
};

/// The fewest edits found that make an answer right.
struct Repair {
  std::uint32_t edits = 0;
  std::string hint = {};  ///< for a single edit: where it is, but not what to write there
};

struct Findings {
  Verdict verdict = Verdict::kUndecided;
  std::optional<Spelling> missing = {};
  std::optional<Spelling> extra = {};
  std::optional<WrongOutput> output = {};
  bool is_exact = false;    ///< where `missing` or `extra` is empty, there is no such word
  std::string remark = {};  ///< what an agreement rests on, or why it is undecided

  // The rest is about a wrong answer, and only with Depth::kCloseness.
  double share = 0;          ///< of the words, from 0 to 1; see word_share.hpp
  bool is_constant = false;  ///< it does the same with every word tried
  bool ends_early = false;   ///< its language is finite, and the solution's is not
  bool only_empty_word = false;
  bool swapped = false;
  std::optional<Repair> repair = {};
  bool was_searched = false;  ///< the judge has looked for a repair itself
  std::size_t size = 0;       ///< of the solution; 0 if unknown
  std::string language = {};  ///< a digest of the answer's, if it is regular
};

enum class Depth { kVerdict, kCloseness };

class Judge {
 public:
  virtual ~Judge() = default;
  /// The answer has the exercise's symbols, and is of a kind that the judge takes. Throws if the budget
  /// runs out before anything is known.
  virtual Findings examine(const Object& answer, Depth depth, Budget& budget) const = 0;
  /// A few short words that most wrong answers fail.
  virtual LabelledWords probes() const { return {}; }
};

/// For a solution that `describes_language`.
std::unique_ptr<Judge> language_judge(const Exercise& exercise, Budget& budget);
/// For a solution that `is_regular`; quick for regular answers of the usual sizes, and like the last for
/// others.
std::unique_ptr<Judge> regular_judge(const Exercise& exercise, Budget& budget);
/// For a Mealy or Moore machine.
std::unique_ptr<Judge> transducer_judge(const Exercise& exercise, Budget& budget);
/// For a Turing machine whose output counts.
std::unique_ptr<Judge> computation_judge(const Exercise& exercise, Budget& budget);
/// For an exercise without a solution: its tests and its seal. With `knows_alphabet`, its symbols are all
/// that there are, and not only those that the tests happen to have.
std::unique_ptr<Judge> sealed_judge(const Exercise& exercise, bool knows_alphabet);

/// The most steps for work that only refines a score or a hint, so that it stays short under any budget.
inline constexpr std::uint64_t kStepsForCloseness = 10'000'000;

}  // namespace af::grading
