#pragma once

#include <cstdint>
#include <functional>
#include <queue>
#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/automaton.hpp"
#include "libauto/pushdown/pda.hpp"

// The cheapest accepting run of a pushdown automaton on any word of a DFA.
//
// Each move is cut into operations that push or pop one symbol. What happens between a push and the pop of
// that symbol does not depend on the stack below, so it is worked out once, as a "call", and reused by all
// that make the same push (the summaries of Reps, Horwitz and Sagiv, 1995). A "fact" says that a call reaches
// a place and a state of the DFA with its symbol on top. There are finitely many facts, and Dijkstra's
// algorithm settles them in the order of the cost of a whole run from the start.
namespace af::pushdown {

class RunSearch {
 public:
  enum class Cost { kMoves, kSymbols };

  /// The arguments must outlive it.
  RunSearch(const Pda& pda, const Dfa& input, Cost cost, Budget& budget);

  bool accepted() const { return accepted_; }
  /// Of the accepting run or, if there is none, of the cheapest run to the DFA's highest state reached.
  std::vector<std::uint32_t> moves() const;
  State input_state() const { return keys_[best_][2]; }

 private:
  /// A place is a state of the automaton, or a point inside a move.
  struct Operation {
    enum Kind { kStay, kPush, kPop } kind;
    Symbol symbol;
    std::uint32_t target;
    Symbol read = kEpsilon;
    std::uint32_t move = kNone;  ///< in the first operation of a move
    std::uint32_t cost = 0;
  };
  /// An operation done in a fact, and the DFA's state after it.
  struct Step {
    std::uint32_t fact = kNone;
    std::uint32_t operation = kNone;
    State input = 0;
  };
  struct Fact {
    std::uint64_t cost;
    Step step;  ///< the last step in its own call; for the first fact of a call, the cheapest push
    Step pop;   ///< if `step` is a push that has been undone, the pop that did it
    bool settled;
  };
  struct Call {
    Symbol top;
    std::uint32_t first_fact;
    std::vector<Step> pushes = {};
    std::vector<Step> pops = {};
  };

  std::uint32_t cut_moves(Cost cost);
  std::uint32_t offer(std::uint32_t call, std::uint32_t place, State input, const Fact& fact);
  void take(const Step& step);
  void join(const Step& push, const Step& pop);
  std::uint32_t call_of(std::uint32_t fact) const { return keys_[fact][0]; }
  std::uint64_t cost_after(const Step& step) const {
    return facts_[step.fact].cost + operations_[step.operation].cost;
  }

  const Pda& pda_;
  Budget& budget_;
  std::vector<Operation> operations_;
  Lists operations_at_;
  ListIndex keys_;  ///< the call, the place and the DFA's state of each fact
  std::vector<Fact> facts_;
  ListIndex call_keys_;
  std::vector<Call> calls_;
  using Offer = std::pair<std::uint64_t, std::uint32_t>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> queue_;
  std::uint32_t best_ = kNone;
  bool accepted_ = false;
};

}  // namespace af::pushdown
