#include <algorithm>
#include <gtest/gtest.h>
#include <tuple>

#include "tests/support/automata.hpp"
#include "tests/support/formats.hpp"

namespace af {
namespace {

/// Draws objects of every kind, with names that a table might take for its own syntax.
class Drawer {
 public:
  explicit Drawer(std::uint64_t seed) : random_(seed), is_awkward_(seed % 4 != 0) {}

  Object draw(Kind kind) {
    Nfa nfa = test::random_nfa(random_, random_.between(1, 4), random_.between(1, 3), kind == Kind::kNfa);
    nfa.states = names(nfa.states.size(), "q");
    nfa.alphabet = names(nfa.alphabet.size(), "a");
    Dfa dfa = test::random_dfa(random_, nfa.states.size(), nfa.alphabet.size(), 70);
    dfa.states = nfa.states;
    dfa.alphabet = nfa.alphabet;
    const Alphabet others = names(3, "Z");
    switch (kind) {
      case Kind::kDfa: return dfa;
      case Kind::kNfa: return nfa;
      case Kind::kBuchi: return Buchi{nfa.alphabet, nfa.states, nfa.starts, nfa.accepting, nfa.moves};
      case Kind::kMealy:
        return Mealy{dfa.alphabet, others, dfa.states, dfa.start, dfa.moves, word(dfa.moves.size(), 3)};
      case Kind::kMoore:
        return Moore{dfa.alphabet, others, dfa.states, dfa.start, dfa.moves, word(dfa.states.size(), 3)};
      case Kind::kWeighted: return weighted(nfa);
      case Kind::kPda: return pushdown(nfa, others);
      case Kind::kTm: return turing(nfa, others);
      case Kind::kRelation: return relation(nfa);
      default: return Operation{others, 2, word(4, 3)};
    }
  }

 private:
  Names names(std::uint32_t count, std::string_view prefix) {
    static const std::vector<std::string> more = {
        "δ",    "state", "output", "g",     "f", "L",    "R",   "D",   "Q",  "F",     "_",        "$",
        "(",    ")",     ",",      "+",     "…", "a",    "b",   "1",   "Z",  "{b,a}", "q1'",      "αb",
        "□",    "tabla", "in_1",   "start", "/", "none", "0-9", "a-c", "∈",  "Ɛ",     "Input 0",  "x=0",
        "next", "input", "note",   "Φ",     "y", "and",  "p/0", "q:",  "►q", "*q*",   "<i>q</i>", "e\u0301"};
    if (!is_awkward_) return Names::numbered(count, prefix);
    Names drawn;
    while (drawn.size() < count) {
      const auto& pool = random_.chance(50) ? test::awkward_names() : more;
      drawn.intern(pool[random_.below(pool.size())]);
    }
    return drawn;
  }

  Word word(std::size_t length, std::uint32_t symbols) {
    Word drawn(length);
    for (Symbol& symbol : drawn) symbol = random_.below(symbols);
    return drawn;
  }

  Weighted weighted(const Nfa& nfa) {
    const auto weight = [&] { return std::vector<Weight>{"0", "1", "1", "-1/2", "3"}[random_.below(5)]; };
    Weighted drawn{Semiring::kRational, nfa.alphabet, nfa.states, {}, {}, {}};
    for (State state = 0; state < nfa.states.size(); ++state) {
      drawn.start.push_back(weight());
      drawn.accept.push_back(weight());
    }
    for (const Edge& edge : nfa.moves.edges())
      drawn.moves.push_back({edge.source, edge.symbol, weight(), edge.target});
    return drawn;
  }

  Pda pushdown(const Nfa& nfa, const Alphabet& stack) {
    Pda drawn{nfa.alphabet,
              stack,
              nfa.states,
              0,
              nfa.accepting,
              random_.chance(70) ? 1 : kNone,
              random_.chance(50) ? AcceptBy::kFinalState : AcceptBy::kEmptyStack,
              {}};
    for (const Edge& edge : nfa.moves.edges()) {
      drawn.moves.push_back({edge.source, edge.symbol == 2 ? kEpsilon : edge.symbol,
                             word(random_.below(3), 3), word(random_.below(3), 3), edge.target});
    }
    return drawn;
  }

  TuringMachine turing(const Nfa& nfa, const Alphabet& tape) {
    TuringMachine drawn{tape.select({0}),
                        tape,
                        2,
                        random_.between(1, 2),
                        random_.chance(30),
                        nfa.states,
                        0,
                        nfa.accepting,
                        std::vector<bool>(nfa.states.size()),
                        {}};
    drawn.rejecting.back() = !drawn.accepting.back();
    for (const Edge& edge : nfa.moves.edges()) {
      TmMove move{edge.source, word(drawn.tapes, 3), word(drawn.tapes, 3), {}, edge.target};
      move.read[0] = edge.symbol;
      for (const Symbol way : word(drawn.tapes, 3))
        move.move.push_back(static_cast<HeadMove>(static_cast<int>(way) - 1));
      drawn.moves.push_back(move);
    }
    return drawn;
  }

  Relation relation(const Nfa& nfa) {
    Relation drawn{nfa.states, {}};
    if (nfa.states.size() > 2 && random_.chance(50)) drawn.domain = {1, 2};
    for (const State first : drawn.domain.empty() ? std::vector<State>{0} : drawn.domain) {
      drawn.pairs.emplace_back(first, random_.below(nfa.states.size()));
    }
    return drawn;
  }

  Random random_;
  bool is_awkward_;
};

/// A table lists a state's moves by column.
Object with_sorted_moves(Object object) {
  if (auto* pda = std::get_if<Pda>(&object)) {
    const auto key = [](const PdaMove& move) {
      return std::tie(move.source, move.read, move.pop, move.push, move.target);
    };
    std::sort(pda->moves.begin(), pda->moves.end(),
              [&](const auto& a, const auto& b) { return key(a) < key(b); });
  }
  if (auto* machine = std::get_if<TuringMachine>(&object)) {
    const auto key = [](const TmMove& move) {
      return std::tie(move.source, move.read, move.write, move.move, move.target);
    };
    std::sort(machine->moves.begin(), machine->moves.end(),
              [&](const auto& a, const auto& b) { return key(a) < key(b); });
  }
  return object;
}

/// What is wrong with writing `object` and reading it back; "" if nothing is.
std::string round_trip_fault(const Object& object, const std::string& format) {
  const std::string text = write_object(object, format);
  try {
    std::vector<Diagnostic> warnings;
    const Object again = read_object(Source("input", text), {}, warnings);
    if (!warnings.empty()) return text + render_diagnostic(warnings[0], "warning");
    return with_sorted_moves(again) == with_sorted_moves(object)
               ? ""
               : text + "came back as\n" + write_object(again, format);
  } catch (const Error& error) {
    return text + render_diagnostic(error.diagnostic, "error");
  }
}

class TableRoundTrip : public testing::TestWithParam<std::string> {};

TEST_P(TableRoundTrip, KeepsEveryKindWhateverTheNames) {
  const char* wish = std::getenv("AFTOOLS_SEEDS");
  const std::uint64_t seeds = wish == nullptr ? 12 : std::stoul(wish);
  for (const Kind kind : {Kind::kDfa, Kind::kNfa, Kind::kBuchi, Kind::kMealy, Kind::kMoore, Kind::kWeighted,
                          Kind::kPda, Kind::kTm, Kind::kRelation, Kind::kOperation}) {
    if (GetParam() == "delta" && kind >= Kind::kRelation) continue;
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      const std::string fault =
          round_trip_fault(Drawer(seed * 13 + 4 * static_cast<unsigned>(kind)).draw(kind), GetParam());
      EXPECT_TRUE(fault.empty()) << fault;
    }
  }
}

TEST_P(TableRoundTrip, KeepsEachAwkwardNameAsStateAndSymbol) {
  for (const std::string& name : test::awkward_names()) {
    const Dfa dfa{
        {name, "c"}, {name, "r"}, 0, {true, false}, MoveTable(2, {{0, 0, 0}, {0, 1, 1}, {1, 0, 0}})};
    const std::string fault = round_trip_fault(dfa, GetParam());
    EXPECT_TRUE(fault.empty()) << fault;
  }
}

TEST_P(TableRoundTrip, KeepsRowsThatAreAllPunctuation) {
  for (const std::string name : {",", "/", "q:", ";", "|", "&"}) {
    const Dfa dfa{{name}, {name}, 0, {true}, MoveTable(1, {{0, 0, 0}})};
    EXPECT_EQ(round_trip_fault(dfa, GetParam()), "");
    if (GetParam() != "delta") {
      EXPECT_EQ(round_trip_fault(Operation{{name}, 1, {0}}, GetParam()), "");
    }
  }
}

TEST_P(TableRoundTrip, KeepsABlankNamedAsASetAndAMachineWithNoColumn) {
  for (const char* yaml :
       {"{kind: tm, blank: F, start: p, accept: p, transitions: {p: [{read: a, move: R, to: p}]}}",
        "{kind: pda, stack_start: Z, start: '[x]', accept: ['[x]'], states: ['[x]']}"}) {
    EXPECT_EQ(round_trip_fault(read_object(yaml), GetParam()), "");
  }
}

TEST_P(TableRoundTrip, KeepsEmptyLongAndWideMachines) {
  Random random(1);
  Dfa wide = test::random_dfa(random, 2, 1);
  wide.alphabet = Names::numbered(4000, "symbol");
  const Dfa sets{{"a"},
                 {"{p}", "{p,q}", "∅", "p", "q"},
                 0,
                 {false, true, true, false, false},
                 MoveTable(5, {{0, 0, 1}, {1, 0, 2}, {2, 0, 2}})};
  for (const Dfa& dfa :
       {Dfa{{}, {"q0"}, 0, {true}, MoveTable(1, {})}, Dfa{{"a"}, {"q0"}, 0, {false}, MoveTable(1, {})}, sets,
        test::random_dfa(random, 900, 1), wide}) {
    const std::string fault = round_trip_fault(dfa, GetParam());
    EXPECT_TRUE(fault.empty()) << fault.substr(0, 300) << "\n...\n"
                               << fault.substr(fault.size() - std::min<std::size_t>(fault.size(), 300));
  }
}

INSTANTIATE_TEST_SUITE_P(Formats, TableRoundTrip,
                         testing::Values("table", "csv", "delta", "markdown", "latex"),
                         [](const auto& each) { return each.param; });

}  // namespace
}  // namespace af
