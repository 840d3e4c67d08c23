#include <deque>

#include "libauto/core/text.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/object/language.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/parsing/display.hpp"
#include "libauto/pushdown/display.hpp"
#include "libauto/turing/notation.hpp"

namespace af {
namespace {

constexpr std::size_t kSymbolsInRunLine = 40;

// The beginning and the end of a run, on one line.
class RunLine {
 public:
  explicit RunLine(std::string separator) : separator_(std::move(separator)) {}

  bool add(const std::string& step) {
    constexpr std::size_t kStepsAtEachEnd = 8;
    if (first_.size() < kStepsAtEachEnd) {
      first_.push_back(shortened(step, 4 * kSymbolsInRunLine));
      return true;
    }
    last_.push_back(shortened(step, 4 * kSymbolsInRunLine));
    if (last_.size() > kStepsAtEachEnd) {
      last_.pop_front();
      last_.front() = "…";
    }
    return true;
  }

  std::string text() const {
    std::vector<std::string> steps = first_;
    steps.insert(steps.end(), last_.begin(), last_.end());
    return joined(steps, separator_);
  }

 private:
  std::string separator_;
  std::vector<std::string> first_;
  std::deque<std::string> last_;
};

std::vector<std::string> lines_of_run(const Nfa& nfa, const Spelling& word, Budget& budget) {
  const Word encoded = encode_loosely(word, nfa.alphabet);
  RunLine line(" ");
  if (const std::optional<Path> path = accepting_run(nfa, encoded, budget)) {
    line.add(nfa.states[path->start]);
    for (const Move& move : path->moves) {
      line.add(filled("─{}→ {}", move.symbol == kEpsilon ? "ε" : nfa.alphabet[move.symbol],
                      nfa.states[move.target]));
    }
    return {line.text()};
  }
  const bool deterministic = is_deterministic(nfa);
  const auto sets = Runner(nfa).trace(encoded, budget);
  for (std::size_t at = 0; at < sets.size(); ++at) {
    const std::string names = joined(nfa.states.select(sets[at]).list(), ",");
    const std::string set = sets[at].empty() ? "∅" : deterministic ? names : "{" + names + "}";
    line.add(at == 0 ? set : filled("─{}→ {}", word[at - 1], set));
  }
  return {line.text()};
}

std::vector<std::string> lines_of_run(const Grammar& grammar, bool context_free, const Spelling& word,
                                      Budget& budget) {
  const Word encoded = encode_loosely(word, grammar.alphabet);
  std::optional<Derivation> derivation;
  if (context_free) {
    const DottedGrammar dotted(grammar);
    Chart chart(dotted);
    if (!chart.parse(encoded, budget)) return {describe_rejection(grammar, chart, word)};
    derivation = derivation_of(grammar, parse_tree(chart, budget), DerivationOrder::kLeftmost);
  } else {
    derivation = Rewriting(grammar).derive(encoded, budget);
  }
  if (!derivation) return {tr("no derivation leads to the word")};
  RunLine line(" ⇒ ");
  for_each_form(grammar, *derivation, [&](const Form& form) {
    budget.spend(8 * form.size());
    return line.add(show_form(grammar, form));
  });
  return {line.text()};
}

std::vector<std::string> lines_of_run(const Pda& pda, const Spelling& word, Budget& budget) {
  const PdaRun run = best_run(pda, encode_loosely(word, pda.alphabet), budget);
  RunLine line(" ⊢ ");
  for_each_configuration(pda, word, run.moves, kSymbolsInRunLine,
                         [&](const std::string& step) { return line.add(step); });
  if (run.accepted) return {line.text()};
  return {line.text(), describe_rejection(pda, run, word)};
}

std::vector<std::string> lines_of_run(const TuringMachine& machine, const Spelling& word, Budget& budget) {
  constexpr std::uint64_t kMostStepsShown = 2000;
  const TmRunner runner = TmRunner(machine).knowing(word);
  const std::optional<Word> input = runner.encode_input(word);
  if (!input) return {tr("the word has a symbol that is not in the machine's alphabet")};
  const TmPrinter printer(runner.machine());
  Budget again = budget;
  const TmRun run = runner.run(*input, budget);
  RunLine line(" ⊢ ");
  if (run.last.steps <= kMostStepsShown && run.result != TmResult::kUndecided) {
    runner.run(*input, again, [&](const TmConfiguration& now) { line.add(printer.configuration(now)); });
  } else {
    line.add("…");
    line.add(printer.configuration(run.last));
  }
  if (run.reason.empty()) return {line.text()};
  return {line.text(), run.reason};
}

}  // namespace

std::vector<std::string> Language::show_run(const Spelling& word, Budget& budget) const {
  std::vector<std::string> lines;
  const auto run = [&](Budget& all) {
    switch (kind_of(object())) {
      case Kind::kDfa:
      case Kind::kNfa: lines = lines_of_run(*automaton(), word, all); break;
      case Kind::kGrammar: lines = lines_of_run(*grammar(), is_context_free(), word, all); break;
      case Kind::kPda: lines = lines_of_run(std::get<Pda>(object()), word, all); break;
      case Kind::kTm: lines = lines_of_run(std::get<TuringMachine>(object()), word, all); break;
      default: break;
    }
  };
  finishes(run, budget);
  return lines;
}

}  // namespace af
