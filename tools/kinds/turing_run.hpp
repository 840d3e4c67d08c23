#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "libauto/turing/notation.hpp"
#include "tools/kinds/commands.hpp"

namespace af::cli {

/// Lets the five-state busy beaver finish, and gives up on any machine within seconds.
inline constexpr std::uint64_t kTuringSteps = 250'000'000;

struct TuringRequest {
  bool trace = false;
  TmNotation notation = TmNotation::kInline;
  std::string diagram = {};  ///< the picture's path
  bool brief = false;        ///< as afrun answers: the result and the word alone
};

/// Runs a machine on one word after another, each with a whole budget, and prints the answers.
class TuringSession {
 public:
  TuringSession(Tool& tool, TuringMachine machine, const WordList& words, TuringRequest request);

  void run_typed(std::string_view typed);
  void run(const Spelling& word);
  /// Undecided if any run was; else no if any rejected or looped.
  Exit status() const { return status_; }

 private:
  Spelling split(std::string_view typed) const;
  TmRun watch(const TmRunner& runner, const Word& input, Value::Map& more);
  void answer(const Spelling& word, const TuringMachine& machine, const TmRun* run, Value::Map more);

  Tool& tool_;
  TmRunner runner_;
  const WordList& words_;
  TuringRequest request_;
  Exit status_ = Exit::kYes;
  bool has_drawn_ = false;
};

}  // namespace af::cli
