// A tape is two stacks that meet at the head, and equal stacks have one number. So a configuration is a few
// numbers, a move takes constant time, and a configuration that was seen before is not followed again.
#include <algorithm>
#include <array>
#include <bit>

#include "libauto/core/messages.hpp"
#include "libauto/turing/program.hpp"

namespace af::turing {
namespace {

class BranchSearch {
 public:
  BranchSearch(const Program& program, const TmConfiguration& start, Budget& budget)
      : program_(program), machine_(program.machine), start_(start), budget_(budget) {
    stacks_.intern({});
    Word key{start.state};
    for (const Tape& tape : start.tapes) {
      Stack ahead = kEmpty;
      for (Tape::Position at = tape.right(); at >= 0; --at) ahead = push(tape.at(at), ahead);
      key.insert(key.end(), {kEmpty, ahead});
    }
    configurations_.intern(key);
    nodes_.push_back({});
  }

  TmRun run(const TmObserver& observe) {
    std::uint32_t stopped = 0;
    std::uint32_t drifting = kNone;
    for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
      const Word key(configurations_[node].begin(), configurations_[node].end());
      Word read;
      for (std::size_t at = 2; at < key.size(); at += 2) read.push_back(top(key[at]));
      Lists::List moves = program_.moves_for(key[0], read);
      if (moves.empty()) {
        stopped = node;
        if (program_.result_in(key[0]) != TmResult::kReject)
          return {program_.result_in(key[0]), replay(node, observe)};
      }
      if (moves.size() == 1 && loops_alone(node)) {
        drifting = node;
        moves = {};
      }
      if (moves.size() > budget_.steps_left()) return out_of_steps(replay(node, observe), budget_);
      if ((nodes_.size() * machine_.tapes + stacks_.size()) > budget_.max_states()) {
        return {TmResult::kUndecided, replay(node, observe),
                tr("the budget of {} configurations and cells ran out", budget_.max_states()),
                tr("--max-states raises it")};
      }
      budget_.spend(moves.size());
      expand(node, key, moves);
    }
    const std::uint32_t endless = drifting != kNone ? drifting : node_on_cycle();
    if (endless == kNone) return {TmResult::kReject, replay(stopped, observe)};
    return {TmResult::kLoop, replay(endless, observe),
            tr("no branch accepts, and at least one repeats itself for ever")};
  }

 private:
  using Stack = std::uint32_t;
  static constexpr Stack kEmpty = 0;

  struct Node {
    std::uint32_t parent = kNone;
    std::uint32_t move = kNone;
    std::uint32_t forced = 0;  ///< the moves since its branch last had a choice
  };

  Symbol top(Stack stack) const { return stack == kEmpty ? machine_.blank : stacks_[stack][0]; }
  Stack pop(Stack stack) const { return stack == kEmpty ? kEmpty : stacks_[stack][1]; }
  /// Blanks at the far end are dropped, except where they measure the way to a one-way tape's end.
  Stack push(Symbol symbol, Stack stack, bool keep_blank = false) {
    if (stack == kEmpty && symbol == machine_.blank && !keep_blank) return kEmpty;
    return stacks_.intern(std::array{symbol, stack}).index;
  }

  void expand(std::uint32_t node, const Word& key, Lists::List moves) {
    Word successors;
    for (const std::uint32_t index : moves) {
      const TmMove& move = machine_.moves[index];
      Word next = key;
      next[0] = move.target;
      for (std::size_t tape = 0; tape < machine_.tapes; ++tape) {
        Stack& behind = next[1 + 2 * tape];
        Stack& ahead = next[2 + 2 * tape];
        ahead = pop(ahead);
        if (move.move[tape] == HeadMove::kRight) {
          behind = push(move.write[tape], behind, machine_.one_way);
          continue;
        }
        ahead = push(move.write[tape], ahead);
        if (move.move[tape] == HeadMove::kStay || (machine_.one_way && behind == kEmpty)) continue;
        ahead = push(top(behind), ahead);
        behind = pop(behind);
      }
      const ListIndex::Entry entry = configurations_.intern(next);
      if (entry.is_new) nodes_.push_back({node, index, moves.size() == 1 ? nodes_[node].forced + 1 : 0});
      successors.push_back(entry.index);
    }
    successors_.push_back(successors);
  }

  /// Now and then, a branch without choices runs ahead by itself, to see whether it drifts for ever.
  bool loops_alone(std::uint32_t node) {
    constexpr std::uint32_t kFirstTry = 64;
    const std::uint32_t forced = nodes_[node].forced;
    if (forced < kFirstTry || !std::has_single_bit(forced) || probing_ > 8 * nodes_.size() + (1 << 16))
      return false;
    TmConfiguration alone = replay(node, {});
    Budget separate;
    const Stop stop = step_plainly(
        program_, alone,
        {alone.steps + std::min<std::uint64_t>(forced, separate.max_steps()), budget_.max_states()},
        separate);
    probing_ += alone.steps + alone.tapes[0].size();
    return stop.cause == Stop::Cause::kLoop;
  }

  /// A configuration on a cycle, found among those that a topological sort leaves over; else kNone.
  std::uint32_t node_on_cycle() const {
    std::vector<std::uint32_t> entering(nodes_.size());
    for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
      for (const std::uint32_t next : successors_[node]) ++entering[next];
    }
    std::vector<std::uint32_t> free;
    if (entering[0] == 0) free.push_back(0);
    while (!free.empty()) {
      const std::uint32_t node = free.back();
      free.pop_back();
      for (const std::uint32_t next : successors_[node]) {
        if (--entering[next] == 0) free.push_back(next);
      }
    }
    std::vector<std::uint32_t> before(nodes_.size(), kNone);
    std::uint32_t found = kNone;
    for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
      if (entering[node] == 0) continue;
      found = node;
      for (const std::uint32_t next : successors_[node]) before[next] = node;
    }
    // Each of them has another before it, so going back long enough ends on a cycle.
    for (std::size_t step = 0; found != kNone && step < nodes_.size(); ++step) found = before[found];
    return found;
  }

  TmConfiguration replay(std::uint32_t node, const TmObserver& observe) const {
    std::vector<std::uint32_t> moves;
    for (; node != 0; node = nodes_[node].parent) moves.push_back(nodes_[node].move);
    std::reverse(moves.begin(), moves.end());
    TmConfiguration configuration = start_;
    for (const std::uint32_t move : moves) {
      apply(machine_.moves[move], configuration);
      if (observe) observe(configuration);
    }
    return configuration;
  }

  const Program& program_;
  const TuringMachine& machine_;
  const TmConfiguration& start_;
  Budget& budget_;
  ListIndex stacks_;          ///< each is {top, the rest}
  ListIndex configurations_;  ///< each is the state, then for each tape the stacks behind and from the head
  std::vector<Node> nodes_;
  Lists successors_;
  std::uint64_t probing_ = 0;  ///< the work of `loops_alone`, which is kept in proportion to the search's
};

}  // namespace

TmRun search_branches(const Program& program, const TmConfiguration& start, Budget& budget,
                      const TmObserver& observe) {
  return BranchSearch(program, start, budget).run(observe);
}

}  // namespace af::turing
