#include "libauto/explain/pushdown_steps.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/pushdown/display.hpp"
#include "libauto/pushdown/from_grammar.hpp"
#include "libauto/pushdown/properties.hpp"
#include "tools/kinds/languages.hpp"

namespace af::cli {
namespace {

/// The configurations are charged for before the first is printed, since they can be far longer than the run.
void charge_for_trace(const Pda& pda, const Spelling& word, const PdaRun& run, Budget& budget) {
  std::size_t size = word.size() + 1;
  for (const std::uint32_t index : run.moves) {
    const PdaMove& move = pda.moves[index];
    size = size + move.push.size() - move.pop.size() - (move.read == kEpsilon ? 0 : 1);
    budget.spend(4 * size);
  }
}

void answer_with_trace(Tool& tool, const Pda& pda, const Spelling& word, const PdaRun& run,
                       const WordList& words) {
  if (tool.json()) {
    Value::List trace;
    for_each_configuration(pda, word, run.moves, kNone, [&](const std::string& configuration) {
      trace.emplace_back(configuration);
      return true;
    });
    return words.answer(word, pda.alphabet, run.accepted,
                        {{"symbols_read", run.symbols_read}, {"trace", std::move(trace)}});
  }
  words.answer(word, pda.alphabet, run.accepted);
  std::string_view before = "  ";
  for_each_configuration(pda, word, run.moves, kNone, [&](const std::string& configuration) {
    tool.out() << std::exchange(before, "  ⊢ ") << configuration << '\n';
    return true;
  });
  if (!run.accepted) tool.out() << "  " << describe_rejection(pda, run, word) << '\n';
}

Exit run_pushdown(Tool& tool, Loaded loaded, const RunRequest& request) {
  if (request.tree) {
    throw Error(tr("the runs of a pushdown automaton may branch for ever, so they have no tree"),
                tr("--trace shows a shortest accepting run"));
  }
  const Pda pda = std::get<Pda>(std::move(loaded.object));
  bool all_accepted = true;
  std::size_t answered = 0;
  request.words.for_each([&](std::string_view typed) {
    const Spelling spelling = split_word(typed, pda.alphabet);
    request.words.encode(spelling, pda.alphabet);
    const Word word = encode_loosely(spelling, pda.alphabet);
    Document* steps = ++answered <= Document::kMostRows ? tool.steps() : nullptr;
    Budget budget = tool.budget();
    const PdaRun run =
        request.trace || steps != nullptr ? best_run(pda, word, budget) : PdaRun{accepts(pda, word, budget)};
    all_accepted = all_accepted && run.accepted;
    if (steps != nullptr) explain_run(*steps, pda, spelling, run);
    if (!request.trace) return request.words.answer(spelling, pda.alphabet, run.accepted);
    charge_for_trace(pda, spelling, run, budget);
    answer_with_trace(tool, pda, spelling, run, request.words);
  });
  return exit_for(all_accepted);
}

std::vector<Fact> pushdown_facts(Tool& tool, const Loaded& loaded, const StatRequest& /*request*/) {
  const Pda& pda = std::get<Pda>(loaded.object);
  const auto decided = [&](Property property) {
    Finding finding;
    Budget budget = tool.budget();
    finishes([&](Budget& all) { finding = check(pda, property, all); }, budget);
    return finding;
  };
  const Finding deterministic = decided(Property::kDeterministic);
  std::vector<Fact> facts = {
      {"states", msg("states"), pda.states.size()},
      {"transitions", msg("transitions"), pda.moves.size()},
      {"alphabet", msg("alphabet"), pda.alphabet.list()},
      {"stack_alphabet", msg("stack alphabet"), pda.stack_alphabet.list()},
      {"accept_by", msg("accepts by"),
       pda.accept_by == AcceptBy::kFinalState ? "final-state" : "empty-stack"},
      {"deterministic", msg("deterministic"), deterministic.holds, deterministic.reason},
      {"empty", msg("empty"), decided(Property::kEmpty).holds},
      {"finite", msg("finite"), decided(Property::kFinite).holds},
  };
  if (const auto conflict = conflicting_moves(pda); conflict && tool.json()) {
    facts.push_back(
        {"conflict",
         {},
         Spelling{show_move(pda, pda.moves[conflict->first]), show_move(pda, pda.moves[conflict->second])}});
  }
  return facts;
}

}  // namespace

Object context_free_product(Tool& tool, std::vector<Loaded> operands, const ProductOptions& options) {
  const auto own = operands.begin() + (&least_regular(operands) - operands.data());
  if (options.op == ProductOp::kDiff && own != operands.begin()) {
    throw Error(tr("a regular language without a context-free one need not be context-free"),
                tr("with --op diff, only the first operand may be beyond regular languages"));
  }
  const bool is_grammar = kind_of(own->object) == Kind::kGrammar;
  Pda pda = is_grammar ? grammar_to_pda(context_free_grammar_of(tool, std::move(*own)), AcceptBy::kFinalState)
                       : std::get<Pda>(std::move(own->object));
  operands.erase(own);
  for (Loaded& operand : operands) {
    const Dfa dfa = tool.dfa_of(std::move(operand));
    PdaProductSteps done;
    pda = product(pda, dfa, options, tool.budget(), tool.steps() != nullptr ? &done : nullptr);
    if (Document* steps = tool.steps()) explain_product(*steps, dfa, options.op, pda, done);
  }
  if (!is_grammar) return pda;
  PdaToGrammarSteps done;
  Grammar grammar = pda_to_grammar(pda, tool.budget(), tool.steps() != nullptr ? &done : nullptr);
  if (Document* steps = tool.steps()) explain_pda_to_grammar(*steps, pda, grammar, done);
  return grammar;
}

const Commands kPushdownCommands{.run = run_pushdown,
                                 .facts = pushdown_facts,
                                 .compare = compare_any_languages,
                                 .words = list_language_words,
                                 .product = context_free_product};

}  // namespace af::cli
