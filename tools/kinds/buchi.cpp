#include "libauto/core/text.hpp"
#include "libauto/explain/omega_steps.hpp"
#include "libauto/omega/properties.hpp"
#include "libauto/omega/propositions.hpp"
#include "libauto/omega/run.hpp"
#include "tools/kinds/machine_answers.hpp"

namespace af::cli {
namespace {

Buchi take_buchi(Loaded& loaded) { return take_as<Buchi>(loaded, msg("a Büchi automaton")); }

Value lasso_run_value(const std::optional<LassoRun>& run, const Buchi& buchi) {
  if (!run) return {};
  const auto sources = [&](const std::vector<Edge>& path) {
    Value::List states;
    for (const Edge& edge : path) states.emplace_back(buchi.states[edge.source]);
    return states;
  };
  return Value::Map{{"stem", sources(run->stem)}, {"loop", sources(run->loop)}};
}

std::vector<std::string> lasso_run_lines(const std::optional<LassoRun>& run, const Buchi& buchi) {
  if (!run) return {tr("no run goes through accepting states for ever")};
  std::vector<std::string> lines;
  if (!run->stem.empty()) lines.push_back(show_edges(run->stem, buchi, kNone));
  lines.push_back(tr("for ever: {}", show_edges(run->loop, buchi, kNone)));
  return lines;
}

void explain_lasso_run(Document& steps, const Buchi& buchi, const Lasso& word,
                       const std::optional<LassoRun>& run) {
  steps.heading(say(msg("The run on {}"), {math(shortened(show_lasso(word, buchi.alphabet)))}));
  if (!run)
    return steps.paragraph(tr("No run visits accepting states infinitely often, so the word is rejected."));
  std::vector<Text> lines;
  if (!run->stem.empty()) lines.push_back(math(show_edges(run->stem, buchi, Document::kMostRows)));
  lines.push_back(say(msg("for ever: {}"), {math(show_edges(run->loop, buchi, Document::kMostRows))}));
  steps.formulas(std::move(lines));
  steps.paragraph(
      say(msg("This run visits the accepting state {} infinitely often, so the word is accepted."),
          {math(buchi.states[run->loop.front().source])}));
}

Exit run_buchi(Tool& tool, Loaded loaded, const RunRequest& request) {
  refuse_tree(loaded, request);
  const Buchi buchi = take_buchi(loaded);
  bool all_accepted = true;
  std::size_t answered = 0;
  request.words.for_each([&](std::string_view typed) {
    const Lasso word = parse_lasso(typed, buchi.alphabet);
    Budget budget = tool.budget();
    const bool fits = request.words.encode(word.prefix, buchi.alphabet) &&
                      request.words.encode(word.period, buchi.alphabet);
    const auto run = fits ? accepting_run(buchi, word, budget) : std::nullopt;
    all_accepted = all_accepted && run;
    if (Document* steps = tool.steps(); steps != nullptr && ++answered <= Document::kMostRows) {
      explain_lasso_run(*steps, buchi, word, run);
    }
    if (tool.json()) {
      Value::Map more{{"period", word.period}};
      if (request.trace) more.emplace_back("trace", lasso_run_value(run, buchi));
      return request.words.answer(word.prefix, buchi.alphabet, run.has_value(), std::move(more));
    }
    tool.out() << (run ? "accept\t" : "reject\t") << show_lasso(word, buchi.alphabet) << '\n';
    if (!request.trace) return;
    for (const std::string& line : lasso_run_lines(run, buchi)) tool.out() << "  " << line << '\n';
  });
  return exit_for(all_accepted);
}

std::vector<Fact> buchi_facts(Tool& tool, const Loaded& loaded, const StatRequest& request) {
  refuse_finite_requests(loaded, request);
  const auto& buchi = std::get<Buchi>(loaded.object);
  const auto run = accepting_run(buchi);
  std::vector<Fact> facts{{"alphabet", msg("alphabet"), buchi.alphabet.list()},
                          {"states", msg("states"), buchi.states.size()},
                          {"transitions", msg("transitions"), buchi.moves.size()},
                          finding_fact(buchi, Property::kDeterministic, msg("deterministic"), tool.budget()),
                          finding_fact(buchi, Property::kComplete, msg("complete"), tool.budget()),
                          finding_fact(buchi, Property::kTrim, msg("trim"), tool.budget()),
                          {"empty", msg("empty"), !run},
                          {"witness", msg("an accepted word"), {}}};
  if (run) {
    const Lasso word = word_of(*run, buchi.alphabet);
    facts.back() =
        notation_fact("witness", msg("an accepted word"), word.prefix, show_lasso(word, buchi.alphabet));
    if (tool.json()) facts.push_back({"period", {}, word.period});
  }
  facts.push_back(finding_fact(buchi, Property::kUniversal, msg("universal"), modest_budget(tool)));
  if (request.transfer)
    facts.push_back(transfer_fact(buchi.states, buchi.alphabet, buchi.moves, *request.transfer));
  return facts;
}

CompareAnswer compare_buchi(Tool& tool, Loaded one, Loaded other, const CompareRequest& request) {
  Buchi first = take_buchi(one);
  Buchi second = take_buchi(other);
  share_alphabet(first, second, tool.budget());
  if (request.relation == Comparison::kIsomorphic)
    return compare_graphs(tool, graph_of(first), graph_of(second));
  const bool disjoint = request.relation == Comparison::kDisjoint;
  const bool subset = request.relation == Comparison::kSubset;
  const BuchiVerdict verdict = disjoint ? check_disjointness(first, second, tool.budget())
                               : subset ? check_inclusion(first, second, request.max_length, tool.budget())
                                        : check_equality(first, second, request.max_length, tool.budget());
  if (Document* steps = tool.steps())
    explain_verdict(*steps, first, second, verdict, disjoint, tool.budget());
  if (verdict.holds == true) return {true};
  if (!verdict.holds) {
    return undecided_answer(
        tr("no word u(v)^ω with u and v up to length {} is a counterexample", verdict.length), verdict.length,
        verdict.exhausted);
  }
  const std::string word = show_lasso(verdict.witness, first.alphabet);
  CompareAnswer answer{false, verdict.witness.prefix, {}, {}, {{"period", verdict.witness.period}}};
  if (disjoint) {
    answer.lines = {"not disjoint: " + tr("both accept {}", word)};
    return answer;
  }
  answer.accepted_by = verdict.accepted_by;
  answer.lines = {(subset ? "not a subset: " : "different: ") + tr(verdict.accepted_by == 1
                                                                       ? msg("only the first accepts {}")
                                                                       : msg("only the second accepts {}"),
                                                                   word)};
  return answer;
}

Object multiply_buchi(Tool& tool, std::vector<Loaded> loaded, const ProductOptions& options) {
  refuse_all_pairs(least_regular(loaded), options);
  std::vector<Buchi> operands;
  operands.reserve(loaded.size());
  for (Loaded& operand : loaded) operands.push_back(take_buchi(operand));
  if (Document* steps = tool.steps())
    return explain_product(*steps, std::move(operands), options, tool.budget());
  return product(std::move(operands), options, tool.budget());
}

}  // namespace

const Commands kBuchiCommands{
    .run = run_buchi, .facts = buchi_facts, .compare = compare_buchi, .product = multiply_buchi};

}  // namespace af::cli
