#include "libauto/course/grading/own_run.hpp"

#include <algorithm>

#include "libauto/core/text.hpp"
#include "libauto/course/grading/sentences.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/object/language.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/regex/glushkov.hpp"
#include "libauto/transducer/run.hpp"

namespace af::grading {
namespace {

constexpr std::size_t kMostCharactersOfRun = 600;

std::string transducer_run(const Transducer& machine, const Spelling& word) {
  State state = machine.start;
  const auto shown = [&](State at) {
    return machine.is_moore ? machine.states[at] + "/" + show_output(machine.written_at(at), machine.outputs)
                            : machine.states[at];
  };
  std::string line = shown(state);
  for (const std::string& symbol : word) {
    const Move* move = machine.move_on(state, machine.alphabet.find(symbol));
    if (move == nullptr) return line + filled(" ─{}→ ∅", symbol);
    state = move->target;
    line += filled(" ─{}{}→ {}", symbol,
                   machine.is_moore ? "" : "/" + show_output(machine.written_by(*move), machine.outputs),
                   shown(state));
  }
  return line;
}

/// The run of the position automaton says which occurrence of a symbol matches each symbol of the word.
Sentences match_of(const Regex& regex, const Spelling& word, Budget& budget) {
  if (word.empty()) return {};
  GlushkovSteps steps;
  const Nfa nfa = glushkov(regex, budget, &steps);
  const Word encoded = encode_loosely(word, nfa.alphabet);
  if (const std::optional<Path> path = accepting_run(nfa, encoded, budget)) {
    if (std::ranges::count(regex.nodes, Regex::Op::kRepeat, &Regex::Node::op) > 0) return {};
    std::vector<std::string> places;
    for (const Move& move : path->moves) {
      places.push_back(filled("{}({})", nfa.alphabet[move.symbol],
                              std::ranges::find(steps.state_of, move.target) - steps.state_of.begin()));
    }
    return {tr("It matches with these symbols of the expression, numbered from the left: {}",
               shortened(joined(places, " "), kMostCharactersOfRun))};
  }
  const auto sets = Runner(nfa).trace(encoded, budget);
  if (!sets.back().empty())
    return {tr("The expression needs more symbols after {}.", quoted_word(word, nfa.alphabet))};
  const Spelling prefix(word.begin(), word.begin() + std::ssize(sets) - 1);
  return {tr("No word of the expression begins with {}.", quoted_word(prefix, nfa.alphabet))};
}

Sentences sentences_of_run(const Object& answer, const Spelling& word, Budget& budget) {
  const auto run = [](const std::string& line) {
    return tr("Its run: {}", shortened(line, kMostCharactersOfRun));
  };
  switch (kind_of(answer)) {
    case Kind::kMealy: return {run(transducer_run(std::get<Mealy>(answer), word))};
    case Kind::kMoore: return {run(transducer_run(std::get<Moore>(answer), word))};
    case Kind::kRegex: return match_of(std::get<Regex>(answer), word, budget);
    default: break;
  }
  const Language language(kind_of(answer) == Kind::kEquations ? to_nfa(answer, budget) : answer, budget);
  Sentences lines = language.show_run(word, budget);
  for (std::string& line : lines) {
    if (kind_of(answer) == Kind::kGrammar && language.contains(word, budget) == Membership::kYes) {
      line = tr("Its derivation: {}", shortened(line, kMostCharactersOfRun));
    } else {
      line = kind_of(answer) != Kind::kGrammar && &line == lines.data() ? run(line) : tr("Why: {}.", line);
    }
  }
  return lines;
}

}  // namespace

std::vector<std::string> own_run(const Object& answer, const Spelling& word, const Budget& limits) {
  Sentences sentences;
  Budget budget(limits.max_states(), std::min(limits.max_steps(), kStepsForCloseness));
  finishes([&](Budget& all) { sentences = sentences_of_run(answer, word, all); }, budget);
  return sentences;
}

}  // namespace af::grading
