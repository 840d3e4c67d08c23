#include <algorithm>

#include "libauto/course/grading/digest.hpp"
#include "libauto/course/grading/form.hpp"
#include "libauto/course/grading/judge.hpp"
#include "libauto/course/grading/nfa_repair.hpp"
#include "libauto/course/grading/table_repair.hpp"
#include "libauto/course/grading/word_share.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/parsing/attempt.hpp"

namespace af::grading {
namespace {

/// Nothing if it is large: a comparison on the fly may do without most of its states.
std::optional<Dfa> small_dfa_of(const Object& object, Budget& budget) {
  constexpr std::uint64_t kSteps = 2'000'000;
  std::optional<Dfa> dfa;
  finishes_within(
      std::min(kSteps, budget.steps_left() / 2), [&](Budget& part) { dfa = to_dfa(object, part); }, budget);
  return dfa;
}

/// For a minimal DFA without its dead state. Few have the state without moves that a longest word ends in.
bool minimal_is_finite(const Dfa& minimal) {
  for (State state = 0; state < minimal.states.size(); ++state) {
    if (minimal.moves.from(state).empty()) return has_finite_language(as_nfa(minimal));
  }
  return false;
}

class RegularJudge : public Judge {
 public:
  RegularJudge(const Exercise& exercise, const Dfa& minimal, std::unique_ptr<Judge> general)
      : symbols_(exercise.alphabet),
        solution_(table_of(minimal, symbols_)),
        allows_nfa_(allows(exercise, Kind::kNfa) && !demands(exercise, Property::kDeterministic) &&
                    !demands(exercise, Property::kMinimal)),
        is_infinite_(!minimal_is_finite(minimal)),
        general_(std::move(general)) {
    // The one state of the empty language is a second sink.
    if (members(minimal.accepting).empty()) solution_.start = solution_.sink();
    lengths_ = lengths_of(solution_);
    nfa_size_ = solution_.size();
    if (const Nfa* nfa = exercise.solution ? std::get_if<Nfa>(&*exercise.solution) : nullptr)
      nfa_size_ = std::min<std::size_t>(nfa_size_, nfa->states.size() * (1 + symbols_.size()));
  }

  Findings examine(const Object& answer, Depth depth, Budget& budget) const override {
    const std::optional<Dfa> dfa = is_regular(answer) ? small_dfa_of(answer, budget) : std::nullopt;
    const Alphabet symbols = merged(symbols_, alphabet_of(answer));
    if (!dfa || !tables_fit(dfa->states.size(), solution_.sink(), symbols.size()))
      return general_->examine(answer, depth, budget);

    const Table table = table_of(*dfa, symbols);
    const Pairs pairs(table, solution_, budget);
    Findings found{.verdict = Verdict::kCorrect, .is_exact = true};
    for (std::uint32_t pair = 0; pair < pairs.states.size(); ++pair) {
      if (!differs(table, pairs, pair)) continue;
      found.verdict = Verdict::kWrong;
      std::optional<Spelling>& word = table.marks[pairs.states[pair][0]] != 0 ? found.extra : found.missing;
      if (!word) word = spell(pairs.trail.word(pair), symbols);
    }
    if (found.verdict == Verdict::kCorrect || depth == Depth::kVerdict) return found;

    found.share = word_share(lengths_, wrong_words(table, solution_, pairs, lengths_.size()));
    found.only_empty_word =
        std::ranges::none_of(pairs.next, [&](std::uint32_t pair) { return differs(table, pairs, pair); });
    found.swapped = is_swapped(table, pairs, states_of(answer) != nullptr);
    const auto measure = [&](Budget& all) {
      const Dfa minimal = minimize(*dfa, {.complete = false}, all);
      found.language = minimal_digest(minimal, "");
      found.is_constant = is_constant(minimal);
      found.ends_early = is_infinite_ && minimal_is_finite(minimal);
      find_repair(answer, table, table_of(minimal, symbols), symbols, found);
    };
    finishes(measure, budget);
    return found;
  }

  LabelledWords probes() const override { return general_->probes(); }

 private:
  bool differs(const Table& table, const Pairs& pairs, std::uint32_t pair) const {
    return table.marks[pairs.states[pair][0]] != solution_.marks[pairs.states[pair][1]];
  }

  bool is_constant(const Dfa& minimal) const {
    return minimal.states.size() == 1 && (!minimal.accepting[0] || minimal.moves.size() >= symbols_.size());
  }

  /// Whether it has the complement, or is a partial DFA that is right with its marks swapped.
  bool is_swapped(const Table& table, const Pairs& pairs, bool has_own_states) const {
    bool complement = true;
    bool marks = has_own_states;
    for (std::uint32_t pair = 0; pair < pairs.states.size(); ++pair) {
      const bool is_stuck = pairs.states[pair][0] == table.sink();
      complement = complement && differs(table, pairs, pair);
      marks = marks && differs(table, pairs, pair) != is_stuck;
    }
    return complement || marks;
  }

  /// An automaton is edited as it was drawn. One that is not deterministic, and any other description, is
  /// also as near as its minimal DFA, whose states mean nothing to its author.
  void find_repair(const Object& answer, const Table& table, const Table& minimal, const Alphabet& symbols,
                   Findings& found) const {
    const Nfa* nfa = std::get_if<Nfa>(&answer);
    const Dfa* dfa = std::get_if<Dfa>(&answer);
    const bool deterministic = dfa != nullptr || (nfa != nullptr && is_deterministic(*nfa));
    found.size = deterministic ? solution_.size() : nfa_size_;
    found.was_searched = dfa != nullptr || nfa != nullptr;
    const auto keep = [&](const std::optional<Edits>& edits, bool is_drawn) {
      if (!edits || (found.repair && found.repair->edits <= edits->count)) return;
      found.repair = {edits->count, is_drawn && edits->count == 1
                                        ? hint_for(edits->last, *states_of(answer), symbols)
                                        : ""};
    };
    const std::uint32_t most = edits_for_nothing(found.size) - 1;
    if (deterministic) {
      keep(fewest_edits(table, solution_, most), true);
      if (allows_nfa_ && (!found.repair || found.repair->edits > 1))
        keep(fewest_edits(nfa != nullptr ? *nfa : as_nfa(*dfa), symbols, solution_, 1), true);
      return;
    }
    if (nfa != nullptr) keep(fewest_edits(*nfa, symbols, solution_, 2), true);
    if (!found.repair && !found.is_constant) keep(fewest_edits(minimal, solution_, most), false);
  }

  Alphabet symbols_;
  Table solution_;
  std::vector<Length> lengths_;
  std::size_t nfa_size_ = 0;
  bool allows_nfa_;
  bool is_infinite_;
  std::unique_ptr<Judge> general_;
};

}  // namespace

std::unique_ptr<Judge> regular_judge(const Exercise& exercise, Budget& budget) {
  std::unique_ptr<Judge> general = language_judge(exercise, budget);
  const std::optional<Dfa> dfa = exercise.solution ? small_dfa_of(*exercise.solution, budget) : std::nullopt;
  if (!dfa) return general;
  const Dfa minimal = minimize(*dfa, {.complete = false}, budget);
  if (!tables_fit(1, minimal.states.size(), exercise.alphabet.size())) return general;
  return std::make_unique<RegularJudge>(exercise, minimal, std::move(general));
}

}  // namespace af::grading
