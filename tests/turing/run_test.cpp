#include "libauto/turing/run.hpp"

#include <algorithm>
#include <gtest/gtest.h>
#include <map>

#include "libauto/core/random.hpp"
#include "libauto/turing/program.hpp"
#include "libauto/turing/properties.hpp"
#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

namespace af {
namespace {

/// A configuration that shares no code with the library's.
struct Naive {
  Naive(const TuringMachine& machine, const Word& input)
      : state(machine.start), tapes(machine.tapes), heads(machine.tapes) {
    for (std::size_t at = 0; at < input.size(); ++at) tapes[0][static_cast<std::int64_t>(at)] = input[at];
  }

  std::vector<const TmMove*> moves(const TuringMachine& machine) {
    Word read;
    for (std::size_t at = 0; at < tapes.size(); ++at) read.push_back(tapes[at][heads[at]]);
    std::vector<const TmMove*> found;
    for (const TmMove& move : machine.moves) {
      if (move.source == state && move.read == read && !machine.accepting[state]) found.push_back(&move);
    }
    return found;
  }

  void make(const TuringMachine& machine, const TmMove& move) {
    for (std::size_t at = 0; at < tapes.size(); ++at) {
      tapes[at][heads[at]] = move.write[at];
      heads[at] += static_cast<int>(move.move[at]);
      if (machine.one_way && heads[at] < 0) heads[at] = 0;
    }
    state = move.target;
    ++steps;
  }

  /// False if it stops first.
  bool run_to(const TuringMachine& machine, std::uint64_t limit) {
    while (steps < limit) {
      const std::vector<const TmMove*> found = moves(machine);
      if (found.empty()) return false;
      make(machine, *found[0]);
    }
    return true;
  }

  State state;
  std::vector<std::map<std::int64_t, Symbol>> tapes;  ///< the blank is 0
  std::vector<std::int64_t> heads;
  std::uint64_t steps = 0;
};

void expect_same_configuration(const Naive& naive, const TmConfiguration& configuration) {
  ASSERT_EQ(configuration.steps, naive.steps);
  ASSERT_EQ(configuration.state, naive.state);
  for (std::size_t at = 0; at < naive.tapes.size(); ++at) {
    ASSERT_EQ(configuration.tapes[at].head(), naive.heads[at]);
    std::map<std::int64_t, Symbol> expected = naive.tapes[at];
    std::erase_if(expected, [](const auto& cell) { return cell.second == 0; });
    std::map<std::int64_t, Symbol> marks;
    for (Tape::Position cell = configuration.tapes[at].left(); cell <= configuration.tapes[at].right();
         ++cell) {
      if (configuration.tapes[at].at(cell) != 0) marks[cell] = configuration.tapes[at].at(cell);
    }
    ASSERT_EQ(marks, expected);
  }
}

TuringMachine random_machine(Random& random, std::uint32_t tapes, std::uint32_t percent_with_choice) {
  TuringMachine machine;
  machine.tape_alphabet = test::letters(tapes == 1 ? random.between(2, 4) : 2);
  machine.tapes = tapes;
  machine.one_way = random.chance(30);
  const State working = random.between(2, 5);
  machine.states = Names::numbered(working + 1);
  machine.rejecting.resize(working + 1);
  machine.accepting.resize(working);
  machine.accepting.push_back(true);
  const Symbol symbols = machine.tape_alphabet.size();
  for (State state = 0; state < working; ++state) {
    for (std::uint32_t key = 0; key < (tapes == 1 ? symbols : 4); ++key) {
      for (int count = random.chance(percent_with_choice) ? 2
                       : random.chance(4)                 ? 0
                                                          : 1;
           count > 0; --count) {
        TmMove move{state,
                    tapes == 1 ? Word{key} : Word{key / 2, key % 2},
                    {},
                    {},
                    random.chance(4) ? working : random.below(working)};
        for (std::uint32_t tape = 0; tape < tapes; ++tape) {
          move.write.push_back(random.below(symbols));
          move.move.push_back(random.chance(8)    ? HeadMove::kStay
                              : random.chance(50) ? HeadMove::kLeft
                                                  : HeadMove::kRight);
        }
        machine.moves.push_back(move);
      }
    }
  }
  return machine;
}

Word random_input(Random& random, const TuringMachine& machine, std::uint32_t longest) {
  Word input(random.below(longest + 1));
  for (Symbol& symbol : input) symbol = random.below(machine.tape_alphabet.size());
  return input;
}

TmRun run_text(const std::string& text, Budget budget = Budget()) {
  return TmRunner(test::read_as<TuringMachine>(text)).run({}, budget);
}

TEST(TuringRun, AgreesWithANaiveRunAndCallsNoHaltingMachineALoop) {
  Random random(1);
  std::map<TmResult, int> results;
  for (int round = 0; round < 1000; ++round) {
    const TuringMachine machine = random_machine(random, round % 3 == 0 ? 2 : 1, 0);
    const Word input = random_input(random, machine, 12);
    Budget budget(1000, 200);
    const TmRun run = TmRunner(machine).run(input, budget);
    ++results[run.result];
    Naive naive(machine, input);
    naive.run_to(machine, run.last.steps);
    ASSERT_NO_FATAL_FAILURE(expect_same_configuration(naive, run.last)) << round;
    ASSERT_EQ(naive.moves(machine).empty(),
              run.result == TmResult::kAccept || run.result == TmResult::kReject);
    ASSERT_TRUE(run.result != TmResult::kLoop || naive.run_to(machine, 300)) << round;
  }
  EXPECT_GT(results[TmResult::kLoop], 200);
  EXPECT_GT(results[TmResult::kAccept], 100);
}

TEST(TuringRun, TheFastPathAgreesWithANaiveRun) {
  Random random(2);
  int loops = 0;
  for (int round = 0; round < 200; ++round) {
    const TuringMachine machine = random_machine(random, 1, 0);
    const Word input = random_input(random, machine, 60);
    const turing::Program program(machine);
    TmConfiguration now{0, 0, {Tape(0, machine.one_way, input)}};
    Budget budget;
    const turing::Limits limits{random.between(1, 6000), 100'000};
    const std::optional<turing::Loop> loop = step_by_blocks(program, now, limits, budget);
    ASSERT_LE(now.steps, limits.steps);
    Naive naive(machine, input);
    naive.run_to(machine, now.steps);
    ASSERT_NO_FATAL_FAILURE(expect_same_configuration(naive, now)) << round;
    if (!loop) continue;
    ++loops;
    const State state = naive.state;
    ASSERT_TRUE(naive.run_to(machine, now.steps + 2 * loop->period)) << round;
    ASSERT_EQ(naive.state, state);
    ASSERT_EQ(naive.heads[0], now.tapes[0].head() + 2 * loop->shifts[0]);
  }
  EXPECT_GT(loops, 5);
}

TEST(TuringRun, FindsAShortestAcceptingBranch) {
  constexpr std::uint64_t kDepth = 8;
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const TuringMachine machine = random_machine(random, round % 3 == 0 ? 2 : 1, 25);
    const Word input = random_input(random, machine, 4);
    std::vector<Naive> branches{Naive(machine, input)};
    std::optional<std::uint64_t> shortest;
    for (std::size_t at = 0; at < branches.size() && !shortest; ++at) {
      if (machine.accepting[branches[at].state]) shortest = branches[at].steps;
      for (const TmMove* move : branches[at].moves(machine)) {
        if (branches[at].steps == kDepth) break;
        branches.push_back(branches[at]);
        branches.back().make(machine, *move);
      }
    }
    Budget budget(100'000, 600);
    const TmRun run = TmRunner(machine).run(input, budget);
    ASSERT_EQ(run.result == TmResult::kAccept && run.last.steps <= kDepth, shortest.has_value()) << round;
    ASSERT_EQ(run.last.steps, shortest.value_or(run.last.steps));
    ASSERT_TRUE(shortest || branches.back().steps == kDepth || run.result == TmResult::kReject) << round;
  }
}

TEST(TuringRun, TheFiveStateBusyBeaverFinishes) {
  const TmRun run = run_text("1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA");
  const Word tape = run.last.tapes[0].content().cells;
  EXPECT_EQ(run.result, TmResult::kHalt);
  EXPECT_EQ(run.last.steps, 47'176'870U);
  EXPECT_EQ(std::count(tape.begin(), tape.end(), 1), 4098);
}

TEST(TuringRun, BudgetsAreExact) {
  const std::string beaver = "1RB1LB_1LA0LC_1RZ1LD_1RD0RA";
  EXPECT_EQ(run_text(beaver, Budget(100, 107)).result, TmResult::kHalt);
  EXPECT_EQ(run_text(beaver, Budget(100, 106)).result, TmResult::kUndecided);
  const std::string bouncer = "1RB1LA_1LA1RB";
  EXPECT_EQ(run_text(bouncer, Budget(10'000, 100'001)).last.steps, 100'001U);
  EXPECT_EQ(run_text(bouncer, Budget(500)).reason, "the budget of 500 tape cells ran out");
}

TEST(TuringRun, ProvesALoopWithALongPeriod) {
  // A binary counter that wraps round between two markers.
  const auto machine =
      test::read_as<TuringMachine>("0 * * r 0\n0 ] ] l add\nadd 1 0 l add\nadd 0 1 r 0\nadd [ [ r 0\n");
  const Word input =
      encode(split_word("[0000000000000000]", machine.alphabet), machine.tape_alphabet).value_or(Word{});
  Budget budget;
  EXPECT_EQ(TmRunner(machine).run(input, budget).result, TmResult::kLoop);
}

TEST(TuringRun, ANondeterministicMachineLoopsOnlyWithNoBranchOpen) {
  const auto with_choice = [](const std::string& second) {
    return run_text(
               "kind: tm\nstart: s\naccept: [f]\ntransitions:\n  f: []\n  stop: []\n"
               "  s: [{read: _, move: S, to: stop}, {read: _, move: S, to: p}]\n  p: " +
                   second,
               Budget(5000))
        .result;
  };
  EXPECT_EQ(with_choice("[{read: _, move: S, to: stop}]"), TmResult::kReject);
  EXPECT_EQ(with_choice("[{read: _, move: S, to: s}]"), TmResult::kLoop);
  EXPECT_EQ(with_choice("[{read: _, write: a, move: R, to: p}]"), TmResult::kLoop);
  EXPECT_EQ(with_choice("[{read: _, write: a, move: R, to: p}, {read: _, write: b, move: R, to: p}]"),
            TmResult::kUndecided);
}

TEST(TuringRun, WildcardsMatchSymbolsThatTheFileNeverNames) {
  const TmRunner runner(
      test::read_as<TuringMachine>("0 x x r halt-reject\n0 _ _ * halt-accept\n0 * * r 0\n"));
  Budget budget;
  EXPECT_EQ(runner.decide({"ñ", "*", "b"}, budget), TmResult::kAccept);
  EXPECT_EQ(runner.decide({"ñ", "x"}, budget), TmResult::kReject);
}

TEST(TuringProperties, NameWhatIsInTheWay) {
  auto machine = test::read_as<TuringMachine>("1RB1LB_1LA---");
  EXPECT_EQ(check(machine, Property::kDeterministic).holds, true);
  EXPECT_EQ(check(machine, Property::kComplete).reason, "state 'B' has no move on '1'");
  EXPECT_EQ(check(machine, Property::kEmpty).holds, std::nullopt);
  machine.states.intern("lost");
  machine.accepting.push_back(true);
  machine.rejecting.push_back(false);
  EXPECT_EQ(check(machine, Property::kEmpty).holds, true);
  machine.moves.push_back({0, {1}, {0}, {HeadMove::kStay}, 0});
  machine.accepting[1] = true;
  EXPECT_EQ(check(machine, Property::kDeterministic).reason, "state 'A' has 2 moves on '1'");
  EXPECT_EQ(check(machine, Property::kEmpty).holds, std::nullopt);
}

}  // namespace
}  // namespace af
