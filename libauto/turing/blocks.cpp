// The fast path is a macro machine (Marxen and Buntrock, 1990). A block of up to 16 cells is one symbol, and
// a table remembers what the machine does from entering a block at one end until it leaves: the new block,
// the new state, the side, and the exact number of steps. An entry is worked out when it is first needed.
// Unlike skipping runs of equal cells, this speeds up any pattern, and it costs one look-up at worst.
//
// The macro machine is a Turing machine too, so its loops are proved by the same `Tape`.
#include <algorithm>
#include <array>

#include "libauto/turing/program.hpp"

namespace af::turing {
namespace {

class BlockMachine {
 public:
  static constexpr std::uint64_t kMostEntries = 1 << 22;

  explicit BlockMachine(const Program& program)
      : program_(program), symbols_(program.machine.tape_alphabet.size()), blocks_(symbols_) {
    constexpr std::uint64_t kWishedEntries = 1 << 16;
    const std::uint64_t states = program.machine.states.size();
    for (; width_ < kWidest && 2 * states * blocks_ * symbols_ <= kWishedEntries; ++width_)
      blocks_ *= symbols_;
    table_.resize(2 * states * blocks_);
    longest_stay_ = states * blocks_ * width_;
    for (State state = 0; state < states; ++state) {
      for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
        const Lists::List moves = program.moves_for(state, {symbol});
        const TmMove* const move = moves.empty() ? nullptr : &program.machine.moves[moves[0]];
        rules_.push_back(
            move == nullptr ? Rule{} : Rule{move->target, move->write[0], static_cast<int>(move->move[0])});
      }
    }
  }

  std::optional<Loop> run(TmConfiguration& configuration, Limits limits, Budget& budget) {
    // Blocks are cut so that a one-way tape begins with one. The first is entered in its middle.
    const Tape::Position head = configuration.tapes[0].head();
    Tape tape = packed(configuration.tapes[0]);
    Crossing first = cross(configuration.state, tape.read(), head - tape.head() * width_,
                           limits.steps - configuration.steps);
    if (first.steps == 0) return std::nullopt;
    place_ = take(first, tape);
    steps_ = configuration.steps + first.steps;
    budget.spend(first.steps);

    std::optional<Loop> loop;
    for (std::uint64_t interval = kShortestInterval; !loop && !stuck_; interval *= 2) {
      loop = watch(tape, steps_ + interval, limits, budget);
    }
    configuration.steps = steps_;
    configuration.state = state_of(place_);
    configuration.tapes[0] = unpacked(tape);
    return loop;
  }

 private:
  static constexpr Tape::Position kWidest = 16;
  static constexpr std::uint64_t kShortestInterval = 1 << 12;

  struct Rule {
    State target = kNone;
    Symbol write = 0;
    int move = 0;
  };
  /// A place is a state and the end at which a block is entered; with twice the block added, a table index.
  struct Crossing {
    std::uint32_t place = 0;
    Symbol block = 0;

    std::uint32_t steps = 0;  ///< 0 until it is known, and if the head does not leave the block
  };
  static constexpr std::uint32_t kGoingLeft = 1;

  State state_of(std::uint32_t place) const { return static_cast<State>(place / (2 * blocks_)); }
  Tape::Position cell_of(std::uint32_t place) const { return (place & kGoingLeft) != 0 ? width_ - 1 : 0; }

  std::array<Symbol, kWidest> cells_of(Symbol block) const {
    std::array<Symbol, kWidest> cells{};
    for (Tape::Position at = 0; at < width_; ++at, block /= symbols_) cells[at] = block % symbols_;
    return cells;
  }
  template <class CellAt>
  Symbol block_of(CellAt cell_at) const {
    Symbol block = 0;
    for (Tape::Position at = width_; at > 0; --at) block = block * symbols_ + cell_at(at - 1);
    return block;
  }

  Tape packed(const Tape& tape) const {
    const auto block_at = [&](Tape::Position cell) {
      return (cell >= 0 ? cell : cell - width_ + 1) / width_;
    };
    Word blocks;
    for (Tape::Position block = block_at(tape.left()); block <= block_at(tape.right()); ++block) {
      blocks.push_back(block_of([&](Tape::Position at) { return tape.at(block * width_ + at); }));
    }
    const Symbol blank = block_of([&](Tape::Position) { return program_.machine.blank; });
    return {blank, program_.machine.one_way, blocks, block_at(tape.left()), block_at(tape.head())};
  }

  Tape unpacked(const Tape& tape) const {
    Word cells;
    for (Tape::Position block = tape.left(); block <= tape.right(); ++block) {
      const std::array<Symbol, kWidest> some = cells_of(tape.at(block));
      cells.insert(cells.end(), some.begin(), some.begin() + width_);
    }
    const TuringMachine& machine = program_.machine;
    const Tape padded(machine.blank, machine.one_way, cells, tape.left() * width_,
                      tape.head() * width_ + cell_of(place_));
    const Tape::Stretch content = padded.content();
    return {machine.blank, machine.one_way, content.cells, content.first, padded.head()};
  }

  Crossing cross(State state, Symbol block, Tape::Position cell, std::uint64_t most_steps) const {
    std::array<Symbol, kWidest> cells = cells_of(block);
    most_steps = std::min(most_steps, longest_stay_);
    std::uint32_t steps = 0;
    for (; cell >= 0 && cell < width_; ++steps) {
      const Rule& rule = rules_[state * symbols_ + cells[cell]];
      if (rule.target == kNone || steps == most_steps) return {};
      cells[cell] = rule.write;
      cell += rule.move;
      state = rule.target;
    }
    return {static_cast<std::uint32_t>(2 * blocks_ * state + (cell < 0 ? kGoingLeft : 0)),
            block_of([&](Tape::Position at) { return cells[at]; }), steps};
  }

  /// Leaves a block, and returns the new place. At a one-way tape's end, that enters the first block again.
  static std::uint32_t take(const Crossing& crossing, Tape& tape) {
    tape.write(crossing.block);
    return tape.move((crossing.place & kGoingLeft) != 0 ? -1 : 1) ? crossing.place
                                                                  : crossing.place - kGoingLeft;
  }

  /// The hot loop. It stops before a crossing that is not known, would pass step `last` or enters new ground,
  /// and after one that may close a loop.
  void hurry(Tape& tape, std::uint64_t last, std::uint32_t marked) {
    Tape::Cursor cursor(tape);
    const Crossing* const table = table_.data();
    std::uint64_t steps_left = last - steps_;
    std::uint32_t place = place_;
    do {
      const Crossing crossing = table[place + 2 * cursor.read()];
      if (crossing.steps - std::uint64_t{1} >= steps_left) break;
      // A branch on the direction lets the processor run ahead in a sweep.
      if ((crossing.place & kGoingLeft) != 0) {
        if (!cursor.write_and_go_left(crossing.block)) break;
      } else if (!cursor.write_and_go_right(crossing.block)) {
        break;
      }
      steps_left -= crossing.steps;
      place = crossing.place;
    } while (!cursor.may_repeat() || place != marked);
    steps_ = last - steps_left;
    place_ = place;
  }

  /// One crossing, whatever it takes; false if it cannot be made as a whole within the limits.
  bool cross_carefully(Tape& tape, Limits limits) {
    const std::uint64_t steps_left = limits.steps - steps_;
    Crossing& crossing = table_[place_ + 2 * tape.read()];
    if (crossing.steps == 0) crossing = cross(state_of(place_), tape.read(), cell_of(place_), steps_left);
    if (crossing.steps == 0 || crossing.steps > steps_left || (tape.size() + 1) * width_ > limits.cells)
      return false;
    steps_ += crossing.steps;
    place_ = take(crossing, tape);
    return true;
  }

  /// Runs until about step `until`, and compares each configuration with the one that it began in.
  std::optional<Loop> watch(Tape& tape, std::uint64_t until, Limits limits, Budget& budget) {
    constexpr std::uint64_t kStepsBetweenReports = 1 << 20;
    tape.mark();
    const std::uint32_t marked = place_;
    const std::uint64_t since = steps_;
    std::uint64_t work = 0;
    const auto repeats = [&] {
      return place_ == marked && (tape.shift() == 0 || work <= steps_ - since) && tape.repeats(work);
    };
    bool found = false;
    while (steps_ < until && !stuck_ && !found) {
      const std::uint64_t before = steps_;
      stuck_ = !cross_carefully(tape, limits);
      found = !stuck_ && repeats();
      if (!stuck_ && !found) {
        const std::uint64_t checked = steps_;
        hurry(tape, std::min(limits.steps, steps_ + kStepsBetweenReports), marked);
        found = steps_ > checked && repeats();
      }
      budget.spend(steps_ - before);
    }
    if (!found) return std::nullopt;
    return Loop{since, steps_ - since, {tape.shift() * width_}};
  }

  const Program& program_;
  Symbol symbols_;
  std::uint64_t blocks_;  ///< how many different ones there are
  Tape::Position width_ = 1;
  std::uint64_t longest_stay_ = 0;  ///< a head that stays longer in one block is in a loop
  std::vector<Rule> rules_;
  std::vector<Crossing> table_;

  std::uint32_t place_ = 0;
  std::uint64_t steps_ = 0;
  bool stuck_ = false;  ///< the next block cannot be crossed as a whole
};

}  // namespace

std::optional<Loop> step_by_blocks(const Program& program, TmConfiguration& configuration, Limits limits,
                                   Budget& budget) {
  const std::uint64_t rules =
      std::uint64_t{program.machine.states.size()} * program.machine.tape_alphabet.size();
  if (2 * rules > BlockMachine::kMostEntries) return std::nullopt;
  return BlockMachine(program).run(configuration, limits, budget);
}

}  // namespace af::turing
