#include "libauto/finite/isomorphism.hpp"

#include <algorithm>
#include <array>

#include "libauto/core/lists.hpp"

// States get colours that every isomorphism keeps (colour refinement, after Weisfeiler and Leman). Then each
// connected part of the first automaton is matched by backtracking, a state at a time, each state beside one
// that is matched already. From the start state of a DFA there is never a choice, so that takes linear time.
namespace af {
namespace {

/// An automaton's moves in both directions, and the colours of its states.
struct ColouredGraph {
  std::array<MoveTable, 2> moves;
  std::vector<std::uint32_t> colour;

  ColouredGraph(const Nfa& nfa, const Alphabet& alphabet) {
    moves[0] = with_symbols(nfa.moves, translation(nfa.alphabet, alphabet));
    moves[1] = moves[0].reversed();
    colour.assign(nfa.accepting.begin(), nfa.accepting.end());
    for (const State start : nfa.starts) colour[start] += 2;
  }

  /// Tells apart the states whose neighbours differ in colour or number.
  void recolour(ListIndex& palette, Budget& budget) {
    std::vector<std::uint32_t> next(colour.size());
    std::vector<std::uint32_t> signature;
    std::vector<Move> row;
    for (State state = 0; state < colour.size(); ++state) {
      signature = {colour[state]};
      for (const MoveTable& table : moves) {
        row.clear();
        for (const Move& move : table.from(state)) row.push_back({move.symbol, colour[move.target]});
        std::sort(row.begin(), row.end());
        for (const Move& move : row) signature.insert(signature.end(), {move.symbol, move.target});
        signature.push_back(kNone);
      }
      budget.spend(signature.size());
      next[state] = palette.intern(signature).index;
    }
    colour = std::move(next);
  }
};

/// Refines until nothing changes or enough work is spent, as a long chain takes a round for each state.
/// The number of colours, or nothing if the graphs do not have equally many states of each.
std::optional<std::uint32_t> colour_alike(ColouredGraph& first, ColouredGraph& second, Budget& budget) {
  constexpr std::size_t kEnoughWork = 1'000'000;
  std::uint32_t colours = 0;
  for (std::size_t work = 0; work < kEnoughWork; work += first.colour.size() + first.moves[0].size()) {
    ListIndex palette;
    first.recolour(palette, budget);
    second.recolour(palette, budget);
    std::vector<std::int64_t> surplus(palette.size());
    for (const std::uint32_t colour : first.colour) ++surplus[colour];
    for (const std::uint32_t colour : second.colour) --surplus[colour];
    if (std::any_of(surplus.begin(), surplus.end(), [](std::int64_t n) { return n != 0; }))
      return std::nullopt;
    if (palette.size() == colours) break;
    colours = palette.size();
  }
  return colours;
}

class StateMatcher {
 public:
  StateMatcher(const ColouredGraph& first, const ColouredGraph& second, std::uint32_t colours, Budget& budget)
      : first_(first),
        second_(second),
        budget_(budget),
        by_colour_(Lists::grouped(second.colour, colours)),
        first_free_(colours, 0),
        image_(first.colour.size(), kNone),
        taken_(first.colour.size()),
        listed_(first.colour.size()) {}

  /// Matches the connected part of `root`, unless that is done. Parts that fit one part fit each other,
  /// so a finished one is never undone.
  bool match_part(State root) {
    if (listed_[root]) return true;
    std::vector<Slot> slots = list_part(root);
    const std::uint32_t colour = first_.colour[root];
    while (taken_[by_colour_[colour][first_free_[colour]]]) ++first_free_[colour];
    slots[0].tried = first_free_[colour];
    for (std::size_t at = 0; at < slots.size();) {
      if (advance(slots[at])) {
        if (++at < slots.size()) skip_taken(slots[at], slots[at - 1]);
      } else if (at == 0) {
        return false;
      } else {
        --at;
      }
    }
    return true;
  }

  const std::vector<State>& image() const { return image_; }

 private:
  /// A state to match, and the move that ties it to one matched before it.
  struct Slot {
    State state;
    State neighbour = kNone;
    Symbol symbol = kNone;
    std::uint32_t direction = 0;
    std::uint32_t tried = 0;
    std::uint32_t skipped = 0;  ///< so many of its first candidates belong to earlier slots
  };

  /// Moves are followed forwards for as long as that finds new states, since those leave the least choice.
  std::vector<Slot> list_part(State root) {
    std::vector<Slot> slots{{root}};
    listed_[root] = true;
    std::array<std::size_t, 2> done{};
    while (done[1] < slots.size()) {
      const std::uint32_t direction = done[0] < slots.size() ? 0 : 1;
      const State state = slots[done[direction]++].state;
      for (const Move& move : first_.moves[direction].from(state)) {
        if (listed_[move.target]) continue;
        listed_[move.target] = true;
        slots.push_back({move.target, state, move.symbol, direction});
      }
    }
    return slots;
  }

  State candidate(const Slot& slot) const {
    if (slot.neighbour == kNone) {
      const auto alike = by_colour_[first_.colour[slot.state]];
      return slot.tried < alike.size() ? alike[slot.tried] : kNone;
    }
    // `MoveTable::on` would walk through all the candidates to find their end.
    const auto row = second_.moves[slot.direction].from(image_[slot.neighbour]);
    const std::size_t at =
        std::lower_bound(row.begin(), row.end(), Move{slot.symbol, 0}) - row.begin() + slot.tried;
    return at < row.size() && row[at].symbol == slot.symbol ? row[at].target : kNone;
  }

  /// Starts a slot at its first free candidate. The many neighbours of one state share that search.
  void skip_taken(Slot& slot, const Slot& before) const {
    const bool is_sibling = slot.neighbour == before.neighbour && slot.symbol == before.symbol &&
                            slot.direction == before.direction;
    slot.tried = is_sibling ? before.skipped : 0;
    while (candidate(slot) != kNone && taken_[candidate(slot)]) ++slot.tried;
    slot.skipped = slot.tried;
  }

  /// Gives the slot's state its next image that fits, or none.
  bool advance(Slot& slot) {
    State& image = image_[slot.state];
    if (image != kNone) taken_[image] = false;
    while ((image = candidate(slot)) != kNone) {
      ++slot.tried;
      budget_.spend();
      if (taken_[image] || second_.colour[image] != first_.colour[slot.state] || !keeps_moves(slot.state))
        continue;
      taken_[image] = true;
      return true;
    }
    return false;
  }

  bool keeps_moves(State state) {
    for (const std::size_t direction : {0, 1}) {
      const auto row = second_.moves[direction].from(image_[state]);
      budget_.spend(row.size());
      for (const Move& move : first_.moves[direction].from(state)) {
        const Move wanted{move.symbol, image_[move.target]};
        if (wanted.target != kNone && !std::binary_search(row.begin(), row.end(), wanted)) return false;
      }
    }
    return true;
  }

  const ColouredGraph& first_;
  const ColouredGraph& second_;
  Budget& budget_;
  Lists by_colour_;
  std::vector<std::uint32_t> first_free_;
  std::vector<State> image_;
  std::vector<bool> taken_;
  std::vector<bool> listed_;
};

}  // namespace

std::optional<std::vector<State>> find_isomorphism(const Nfa& first, const Nfa& second, Budget& budget) {
  if (first.states.size() != second.states.size() || first.moves.size() != second.moves.size())
    return std::nullopt;
  const Alphabet alphabet = merged(first.alphabet, second.alphabet);
  ColouredGraph one(first, alphabet);
  ColouredGraph other(second, alphabet);
  const auto colours = colour_alike(one, other, budget);
  if (!colours) return std::nullopt;
  StateMatcher matcher(one, other, *colours, budget);
  for (const State start : first.starts) {
    if (!matcher.match_part(start)) return std::nullopt;
  }
  for (State state = 0; state < first.states.size(); ++state) {
    if (!matcher.match_part(state)) return std::nullopt;
  }
  return matcher.image();
}

}  // namespace af
