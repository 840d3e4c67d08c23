// A deterministic machine is right exactly when each of its reachable states can be given the role of a state
// of the minimal solution, so that marks and moves agree. So the search tries roles, and not edits: it
// follows the moves from the start, and its one choice is whether a move to a state that has no role yet
// stays, which settles that role, or is changed. A changed move needs only that some state has the right role
// in the end.
#include "libauto/course/grading/table_repair.hpp"

#include <algorithm>

namespace af::grading {
namespace {

/// The search calls itself once for each state.
constexpr std::uint32_t kMostStatesToRepair = 500;

class RoleSearch {
 public:
  RoleSearch(const Table& answer, const Table& solution, std::uint32_t most)
      : answer_(answer),
        solution_(solution),
        role_(answer.marks.size() + most, kNone),
        players_(solution.marks.size()) {
    constexpr std::int64_t kSteps = 20'000;
    constexpr std::size_t kMostForSingleEdits = 5'000'000;
    const std::size_t for_single_edits = 4 * answer.next.size() * answer.marks.size();
    steps_left_ = kSteps + static_cast<std::int64_t>(std::min(for_single_edits, kMostForSingleEdits));
    role_[answer.sink()] = solution.sink();
    players_[solution.sink()] = 1;
  }

  bool succeeds_with(std::uint32_t edits) {
    if (cast(answer_.start, solution_.start, 0, edits)) return true;
    last_ = {Edit::Type::kStart};
    wanted_ = {solution_.start};
    const bool found = edits > 0 && solution_.start != solution_.sink() && follow(0, edits - 1);
    wanted_.clear();
    return found;
  }

  bool is_tired() const { return steps_left_ <= 0; }
  const Edit& last() const { return last_; }

 private:
  bool is_added(State state) const { return state > answer_.sink(); }

  /// Gives a state a role, and goes on.
  bool cast(State state, State role, std::size_t cell, std::uint32_t edits) {
    --steps_left_;
    if ((is_added(state) ? 0 : answer_.marks[state]) != solution_.marks[role]) {
      if (edits-- == 0) return false;
      last_ = {Edit::Type::kAcceptance, state};
    }
    const std::size_t wanted = wanted_.size();
    role_[state] = role;
    ++players_[role];
    cast_.push_back(state);
    if (follow(cell, edits)) return true;
    cast_.pop_back();
    --players_[role];
    role_[state] = kNone;
    wanted_.resize(wanted);
    return false;
  }

  /// Goes through the moves of the states that have a role, from that numbered `cell` on.
  bool follow(std::size_t cell, std::uint32_t edits) {
    for (; cell < cast_.size() * answer_.symbols; ++cell) {
      if (--steps_left_ <= 0) return false;
      const State state = cast_[cell / answer_.symbols];
      const auto symbol = static_cast<Symbol>(cell % answer_.symbols);
      const State row = is_added(state) ? answer_.sink() : state;
      const State target = answer_.target(row, symbol);
      const State role = solution_.target(role_[state], symbol);
      const bool writes_well = answer_.written(row, symbol) == solution_.written(role_[state], symbol);
      if (writes_well && role_[target] == role) continue;
      if (writes_well && role_[target] == kNone && cast(target, role, cell + 1, edits)) return true;
      if (edits-- == 0) return false;
      if (!writes_well) {
        last_ = {Edit::Type::kMoveOutput, state, symbol};
        if (role_[target] == role && target != answer_.sink()) continue;
        if (role_[target] == kNone && role != solution_.sink() && cast(target, role, cell + 1, edits))
          return true;
      }
      last_ = {target == answer_.sink() ? Edit::Type::kMissingMove : Edit::Type::kMove, state, symbol};
      wanted_.push_back(role);
    }
    return fill_roles(cell, edits);
  }

  /// A role that a changed move needs, and no state has, goes to a state that was not reached or to a new
  /// one.
  bool fill_roles(std::size_t cell, std::uint32_t edits) {
    const auto open = std::ranges::find_if(wanted_, [&](State role) { return players_[role] == 0; });
    if (open == wanted_.end()) return true;
    const State role = *open;
    for (State state = 0; state < answer_.sink(); ++state) {
      if (role_[state] == kNone && cast(state, role, cell, edits)) return true;
    }
    if (edits == 0) return false;
    State added = answer_.sink();
    while (role_[added] != kNone) ++added;
    last_ = {Edit::Type::kMissingState};
    return cast(added, role, cell, edits - 1);
  }

  const Table& answer_;
  const Table& solution_;
  std::vector<State> role_;             // of the answer's states, its sink, and those that may be added
  std::vector<std::uint32_t> players_;  // how many states have each role
  std::vector<State> cast_;             // the states with a role, in the order in which they got it
  std::vector<State> wanted_;           // the roles that changed moves lead to
  std::int64_t steps_left_;
  Edit last_;
};

}  // namespace

std::optional<Edits> fewest_edits(const Table& answer, const Table& solution, std::uint32_t most) {
  if (answer.sink() > kMostStatesToRepair) return std::nullopt;
  RoleSearch search(answer, solution, most);
  for (std::uint32_t edits = 1; edits <= most && !search.is_tired(); ++edits) {
    if (search.succeeds_with(edits)) return Edits{edits, search.last()};
  }
  return std::nullopt;
}

}  // namespace af::grading
