#include <algorithm>

#include "libauto/course/grading/judge.hpp"
#include "libauto/course/grading/preparation.hpp"
#include "libauto/course/grading/table_repair.hpp"
#include "libauto/course/grading/word_share.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/transducer/compare.hpp"
#include "libauto/transducer/convert.hpp"
#include "libauto/transducer/reduce.hpp"

namespace af::grading {
namespace {

/// The reduced solution as a machine of one kind.
template <class Machine>
class Model {
 public:
  Model(const Machine& solution, const Alphabet& symbols, Budget& budget)
      : machine_(reduce(solution, {}, budget)), symbols_(symbols) {
    if (!tables_fit(1, machine_.states.size(), symbols.size())) return;
    table_ = table_of(machine_, symbols, machine_.outputs);
    lengths_ = lengths_of(table_);
  }

  /// `is_drawn` unless the answer was converted.
  Findings examine(const Machine& answer, bool is_drawn, Depth depth, Budget& budget) const {
    const std::optional<OutputDifference> difference = find_difference(answer, machine_, budget);
    if (!difference) return {.verdict = Verdict::kCorrect};
    Findings found{.verdict = Verdict::kWrong,
                   .output = WrongOutput{difference->input, difference->first, difference->second},
                   .was_searched = true};
    if (depth == Depth::kCloseness)
      finishes([&](Budget& all) { measure(answer, is_drawn, found, all); }, budget);
    return found;
  }

 private:
  void measure(const Machine& answer, bool is_drawn, Findings& found, Budget& budget) const {
    const Alphabet symbols = merged(symbols_, answer.alphabet);
    if (!tables_fit(answer.states.size(), machine_.states.size(), symbols.size())) return;
    const Table table = table_of(answer, symbols, merged(machine_.outputs, answer.outputs));
    found.share =
        word_share(lengths_, wrong_words(table, table_, Pairs(table, table_, budget), lengths_.size()));
    found.is_constant = std::ranges::adjacent_find(answer.output, std::not_equal_to()) == answer.output.end();
    found.size = table_.size();
    std::optional<Edits> edits = fewest_edits(table, table_, edits_for_nothing(found.size) - 1);
    if (!edits) return;
    if (edits->last.type == Edit::Type::kAcceptance) edits->last.type = Edit::Type::kStateOutput;
    found.repair = {edits->count,
                    is_drawn && edits->count == 1 ? hint_for(edits->last, answer.states, symbols) : ""};
  }

  Machine machine_;
  Alphabet symbols_;
  Table table_;
  std::vector<Length> lengths_;
};

class TransducerJudge : public Judge {
 public:
  TransducerJudge(const Exercise& exercise, const Object& solution, Budget& budget)
      : mealy_(kind_of(solution) == Kind::kMealy ? std::get<Mealy>(solution)
                                                 : to_mealy(std::get<Moore>(solution)),
               exercise.alphabet, budget) {
    if (const Moore* moore = std::get_if<Moore>(&solution)) moore_.emplace(*moore, exercise.alphabet, budget);
  }

  Findings examine(const Object& answer, Depth depth, Budget& budget) const override {
    if (const Mealy* mealy = std::get_if<Mealy>(&answer)) return mealy_.examine(*mealy, true, depth, budget);
    const auto& moore = std::get<Moore>(answer);
    if (moore_) return moore_->examine(moore, true, depth, budget);
    return mealy_.examine(to_mealy(moore), false, depth, budget);
  }

 private:
  Model<Mealy> mealy_;
  std::optional<Model<Moore>> moore_;
};

}  // namespace

std::unique_ptr<Judge> transducer_judge(const Exercise& exercise, Budget& budget) {
  return std::make_unique<TransducerJudge>(exercise, reference_of(exercise), budget);
}

}  // namespace af::grading
