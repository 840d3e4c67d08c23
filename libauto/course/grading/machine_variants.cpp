#include <array>
#include <set>
#include <tuple>

#include "libauto/core/text.hpp"
#include "libauto/course/grading/edit.hpp"
#include "libauto/course/grading/variants.hpp"
#include "libauto/pushdown/display.hpp"

namespace af::grading {
namespace {

template <class Machine>
class MachineVariants {
 public:
  MachineVariants(const Machine& machine, const VariantVisitor& visit) : machine_(machine), visit_(visit) {}

  bool any() {
    if (machine_.states.size() + machine_.moves.size() > kMostPartsToVary) return false;
    for (State state = 0; state < machine_.states.size(); ++state) {
      const auto flip = [&](Machine& changed) { changed.accepting[state] = !changed.accepting[state]; };
      if (tries(flip, {Edit::Type::kAcceptance, state})) return true;
    }
    for (State state = 0; state < machine_.states.size(); ++state) {
      if (tries([&](Machine& changed) { set_start(changed, state); }, {Edit::Type::kStart})) return true;
    }
    return any_move(machine_);
  }

 private:
  static void set_start(Nfa& nfa, State state) { nfa.starts = {state}; }
  static void set_start(Pda& pda, State state) { pda.start = state; }
  static void set_start(TuringMachine& machine, State state) { machine.start = state; }

  template <class Change>
  bool tries_with(Change change, const std::function<std::string()>& hint) {
    Machine changed = machine_;
    change(changed);
    return changed != machine_ && visit_(std::move(changed), hint);
  }

  template <class Change>
  bool tries(Change change, const Edit& edit) {
    return tries_with(change, [&] { return hint_for(edit, machine_.states, machine_.alphabet); });
  }

  /// Drops a move, or sends it elsewhere.
  bool any_target(std::size_t index, const std::function<std::string()>& hint) {
    if (tries_with([&](auto& changed) { changed.moves.erase(changed.moves.begin() + index); }, hint))
      return true;
    for (State target = 0; target < machine_.states.size(); ++target) {
      if (tries_with([&](auto& changed) { changed.moves[index].target = target; }, hint)) return true;
    }
    return false;
  }

  bool any_move(const Nfa& nfa) {
    const std::vector<Edge> edges = nfa.moves.edges();
    const auto tries_edges = [&](std::size_t dropped, const Edge& added, const Edit& edit) {
      std::vector<Edge> changed = edges;
      if (dropped < edges.size()) changed.erase(changed.begin() + static_cast<std::ptrdiff_t>(dropped));
      if (added.target < nfa.states.size()) changed.push_back(added);
      return tries([&](Nfa& variant) { variant.moves = MoveTable(nfa.states.size(), changed); }, edit);
    };
    for (std::size_t index = 0; index < edges.size(); ++index) {
      const Edge& old = edges[index];
      for (State target = 0; target <= nfa.states.size(); ++target) {
        if (tries_edges(index, {old.source, old.symbol, target}, {Edit::Type::kMove, old.source, old.symbol}))
          return true;
      }
    }
    const bool deterministic = is_deterministic(nfa);
    for (State state = 0; state < nfa.states.size(); ++state) {
      for (Symbol symbol = 0; symbol < nfa.alphabet.size(); ++symbol) {
        if (deterministic && nfa.moves.target(state, symbol) != kNone) continue;
        for (State target = 0; target < nfa.states.size(); ++target) {
          if (tries_edges(edges.size(), {state, symbol, target}, {Edit::Type::kMissingMove, state, symbol}))
            return true;
        }
      }
    }
    return false;
  }

  bool any_move(const Pda& pda) {
    const auto other_way = [](Pda& changed) {
      changed.accept_by =
          changed.accept_by == AcceptBy::kFinalState ? AcceptBy::kEmptyStack : AcceptBy::kFinalState;
    };
    if (tries_with(other_way,
                   [] { return tr("Check whether it should accept by final state or by empty stack."); }))
      return true;
    std::set<Word> pops, pushes{Word()};
    for (const PdaMove& move : pda.moves) {
      pops.insert(move.pop);
      pushes.insert(move.pop);
      pushes.insert(move.push);
    }
    for (std::size_t index = 0; index < pda.moves.size(); ++index) {
      const auto hint = [&] {
        return tr("Check the move {}.", shortened(show_move(pda, pda.moves[index]), 200));
      };
      if (any_target(index, hint)) return true;
      for (const Word& word : pushes) {
        if (tries_with([&](Pda& changed) { changed.moves[index].push = word; }, hint)) return true;
        if (pops.contains(word) && tries_with([&](Pda& changed) { changed.moves[index].pop = word; }, hint))
          return true;
      }
      for (Symbol column = 0; column <= pda.alphabet.size(); ++column) {
        const Symbol read = column < pda.alphabet.size() ? column : kEpsilon;
        if (tries_with([&](Pda& changed) { changed.moves[index].read = read; }, hint)) return true;
      }
    }
    return any_added_move(pda);
  }

  /// A move like one that is there, between any two states.
  bool any_added_move(const Pda& pda) {
    std::set<std::tuple<Symbol, Word, Word>> labels;
    for (const PdaMove& move : pda.moves) {
      labels.emplace(move.read, move.pop, move.push);
      labels.emplace(move.read, move.pop, move.pop);
      labels.emplace(kEpsilon, move.pop, move.pop);
    }
    for (const auto& [read, pop, push] : labels) {
      PdaMove move{0, read, pop, push, 0};
      for (move.source = 0; move.source < pda.states.size(); ++move.source) {
        for (move.target = 0; move.target < pda.states.size(); ++move.target) {
          if (tries([&](Pda& changed) { changed.moves.push_back(move); },
                    {Edit::Type::kMissingMove, move.source, move.read}))
            return true;
        }
      }
    }
    return false;
  }

  bool any_move(const TuringMachine& machine) {
    const auto hint_at = [&](Edit::Type type, State state, const Word& read) {
      return hint_for({type, state, 0}, machine.states, {joined(spell(read, machine.tape_alphabet), ", ")});
    };
    std::set<std::pair<State, Word>> taken;
    for (std::size_t index = 0; index < machine.moves.size(); ++index) {
      const TmMove& old = machine.moves[index];
      taken.emplace(old.source, old.read);
      const auto hint = [&] { return hint_at(Edit::Type::kMove, old.source, old.read); };
      if (any_target(index, hint)) return true;
      for (std::size_t tape = 0; tape < machine.tapes; ++tape) {
        for (const HeadMove way : kWays) {
          if (tries_with([&](TuringMachine& changed) { changed.moves[index].move[tape] = way; }, hint))
            return true;
        }
        for (Symbol symbol = 0; symbol < machine.tape_alphabet.size(); ++symbol) {
          if (symbol != machine.other &&
              tries_with([&](TuringMachine& changed) { changed.moves[index].write[tape] = symbol; }, hint))
            return true;
        }
      }
    }
    // An added move leaves its cell alone.
    for (State state = 0; state < machine.states.size() && machine.tapes == 1; ++state) {
      for (Word read{0}; read[0] < machine.tape_alphabet.size(); ++read[0]) {
        if (machine.accepting[state] || machine.rejecting[state] || taken.contains({state, read})) continue;
        const auto hint = [&] { return hint_at(Edit::Type::kMissingMove, state, read); };
        for (State target = 0; target < machine.states.size(); ++target) {
          for (const HeadMove way : {HeadMove::kRight, HeadMove::kLeft}) {
            if (tries_with(
                    [&](TuringMachine& changed) {
                      changed.moves.push_back({state, read, read, {way}, target});
                    },
                    hint))
              return true;
          }
        }
      }
    }
    return false;
  }

  static constexpr std::array kWays = {HeadMove::kLeft, HeadMove::kRight, HeadMove::kStay};

  const Machine& machine_;
  const VariantVisitor& visit_;
};

}  // namespace

bool any_variant(const Object& object, const VariantVisitor& visit) {
  switch (kind_of(object)) {
    case Kind::kDfa: return MachineVariants(as_nfa(std::get<Dfa>(object)), visit).any();
    case Kind::kNfa: return MachineVariants(std::get<Nfa>(object), visit).any();
    case Kind::kRegex: return any_variant(std::get<Regex>(object), visit);
    case Kind::kGrammar: return any_variant(std::get<Grammar>(object), visit);
    case Kind::kPda: return MachineVariants(std::get<Pda>(object), visit).any();
    case Kind::kTm: return MachineVariants(std::get<TuringMachine>(object), visit).any();
    default: return false;
  }
}

}  // namespace af::grading
