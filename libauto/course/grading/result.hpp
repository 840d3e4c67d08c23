#pragma once

#include <optional>
#include <string>
#include <vector>

#include "libauto/object/object.hpp"

namespace af {

enum class Verdict { kCorrect, kAgrees, kWrong, kInvalid, kAbsent, kUndecided };

inline bool is_pass(Verdict verdict) { return verdict == Verdict::kCorrect || verdict == Verdict::kAgrees; }

/// What is found about one answer.
struct Grade {
  Verdict verdict = Verdict::kAbsent;
  double score = 0;
  std::optional<Spelling> missing = {};  ///< a shortest word wrongly rejected
  std::optional<Spelling> extra = {};    ///< a shortest word wrongly accepted
  std::vector<std::string> feedback = {};
  /// The same for wrong answers with the same language, or the same faults where that cannot be decided;
  /// "" for the others.
  std::string mistake = {};
  std::optional<Spelling> input = {};  ///< a shortest input on which a machine's output is wrong

  bool passes() const { return is_pass(verdict); }
};

}  // namespace af
