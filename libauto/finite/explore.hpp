#pragma once

#include <vector>

#include "libauto/core/budget.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/finite/moves.hpp"

namespace af {

/// Builds, breadth first, a deterministic machine whose states stand for lists of numbers: subsets or tuples.
class Explorer {
 public:
  explicit Explorer(Budget& budget) : budget_(budget) {}

  /// As `ListIndex::bound_tuples`.
  void bound_tuples(std::vector<std::uint32_t> bounds) { keys_.bound_tuples(std::move(bounds)); }
  /// A state to start from.
  void seed(Lists::List key) { keys_.intern(key); }
  /// A move of the state being expanded; they come in the order of their symbols.
  void add(Symbol symbol, Lists::List target) {
    symbols_.push_back(symbol);
    targets_.push_back(target);
  }

  /// Calls `expand(key)` for each state that has no row yet. False if it stopped past `enough` states.
  template <class Expand>
  bool run(Expand expand, std::uint32_t enough = kNone) {
    constexpr std::size_t kBatch = 128;
    while (moves_.state_count() < keys_.size()) {
      if (keys_.size() > enough) return false;
      for (State state = moves_.state_count(); state < keys_.size() && symbols_.size() < kBatch; ++state) {
        expand(keys_[state]);
        row_ends_.push_back(symbols_.size());
      }
      look_up_targets();
    }
    return true;
  }

  const Lists& keys() const { return keys_.lists(); }
  MoveTable take_moves() { return std::move(moves_); }

 private:
  void make_room();
  void look_up_targets();

  Budget& budget_;
  ListIndex keys_;
  MoveTable moves_;
  std::size_t room_ = 1 << 12;
  std::vector<Symbol> symbols_;
  Lists targets_;
  std::vector<std::size_t> row_ends_;
  std::vector<State> found_;
};

}  // namespace af
