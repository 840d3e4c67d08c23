#include "libauto/core/text.hpp"
#include "libauto/explain/weighted_steps.hpp"
#include "libauto/finite/counting.hpp"
#include "libauto/finite/properties.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/object/regular.hpp"
#include "libauto/weighted/expression.hpp"
#include "libauto/weighted/product.hpp"
#include "libauto/weighted/properties.hpp"
#include "libauto/weighted/support.hpp"
#include "libauto/weighted/weigh.hpp"
#include "tools/kinds/machine_answers.hpp"
#include "tools/kinds/regular.hpp"
#include "tools/kinds/word_printer.hpp"

namespace af::cli {
namespace {

Weighted take_weighted(Loaded& loaded) { return take_as<Weighted>(loaded, msg("a weighted automaton")); }

/// `─a→ {q0: 2, q1: 1/2}` for each symbol, after the start weights.
std::vector<std::string> weight_lines(const std::vector<StateWeights>& trace, const Spelling& word,
                                      const Names& states) {
  std::vector<std::string> lines;
  for (const StateWeights& weights : trace) {
    std::vector<std::string> items;
    for (const auto& [state, weight] : weights) items.push_back(states[state] + ": " + weight);
    lines.push_back((lines.empty() ? "" : "─" + word[lines.size() - 1] + "→ ") +
                    (items.empty() ? "∅" : "{" + joined(items, ", ") + "}"));
  }
  return lines;
}

Value weight_trace_value(const std::vector<StateWeights>& trace, const Names& states) {
  Value::List list;
  for (const StateWeights& weights : trace) {
    Value::Map map;
    for (const auto& [state, weight] : weights) map.emplace_back(states[state], weight);
    list.emplace_back(std::move(map));
  }
  return list;
}

void explain_weighing(Document& steps, const std::vector<std::string>& lines, const std::string& word,
                      const Weight& weight) {
  steps.heading(say(msg("The run on {}"), {math(shortened(word))}));
  steps.paragraph(tr("Each line has, for each state, the total weight of the paths that lead there."));
  std::vector<Text> shown;
  for (std::size_t at = 0; at < lines.size() && at < Document::kMostRows; ++at)
    shown.push_back(math(lines[at]));
  const std::size_t left_out = lines.size() - shown.size();
  steps.formulas(std::move(shown));
  steps.cut_short(left_out);
  steps.paragraph(
      say(msg("The last ones, each times the accepting weight of its state, add up to {}."), {math(weight)}));
}

Exit run_weighted(Tool& tool, Loaded loaded, const RunRequest& request) {
  refuse_tree(loaded, request);
  const Weighted automaton = take_weighted(loaded);
  const Weigher weigher(automaton);
  const Weight zero = zero_of(automaton.semiring);
  bool all_accepted = true;
  std::size_t answered = 0;
  request.words.for_each([&](std::string_view typed) {
    const Spelling word = split_word(typed, automaton.alphabet);
    const auto encoded = request.words.encode(word, automaton.alphabet);
    Document* const steps = ++answered <= Document::kMostRows ? tool.steps() : nullptr;
    Budget budget = tool.budget();
    std::vector<StateWeights> trace;
    const Weight weight = weigher.weigh(encoded ? *encoded : encode_loosely(word, automaton.alphabet), budget,
                                        request.trace || steps != nullptr ? &trace : nullptr);
    all_accepted = all_accepted && weight != zero;
    const std::vector<std::string> lines = weight_lines(trace, word, automaton.states);
    if (steps != nullptr) explain_weighing(*steps, lines, show_word(word, automaton.alphabet), weight);
    if (tool.json()) {
      Value::Map more{{"weight", weight}};
      if (request.trace) more.emplace_back("trace", weight_trace_value(trace, automaton.states));
      return request.words.answer(word, automaton.alphabet, weight != zero, std::move(more));
    }
    tool.out() << weight << '\n';
    for (std::size_t at = 0; request.trace && at < lines.size(); ++at)
      tool.out() << "  " << lines[at] << '\n';
  });
  return exit_for(all_accepted);
}

std::vector<Fact> weighted_facts(Tool& tool, const Loaded& loaded, const StatRequest& request) {
  refuse_finite_requests(loaded, request);
  const auto& automaton = std::get<Weighted>(loaded.object);
  const Nfa graph = support_of(automaton).graph;
  std::vector<Fact> facts{
      {"semiring", msg("semiring"), semiring_name(automaton.semiring)},
      {"alphabet", msg("alphabet"), automaton.alphabet.list()},
      {"states", msg("states"), automaton.states.size()},
      {"transitions", msg("transitions"), graph.moves.size()},
      finding_fact(automaton, Property::kDeterministic, msg("deterministic"), tool.budget()),
      finding_fact(automaton, Property::kComplete, msg("complete"), tool.budget()),
      finding_fact(automaton, Property::kTrim, msg("trim"), tool.budget()),
      finding_fact(automaton, Property::kEmpty, msg("empty"), modest_budget(tool)),
      finding_fact(automaton, Property::kFinite, msg("finite"), modest_budget(tool)),
      finding_fact(automaton, Property::kUniversal, msg("universal"), modest_budget(tool))};
  if (request.transfer)
    facts.push_back(transfer_fact(graph.states, graph.alphabet, graph.moves, *request.transfer));
  return facts;
}

CompareAnswer compare_weighted(Tool& tool, Loaded one, Loaded other, const CompareRequest& request) {
  Weighted first = take_weighted(one);
  Weighted second = take_weighted(other);
  refuse_set_relations(one, request.relation);
  make_compatible(first, second);
  if (request.relation == Comparison::kIsomorphic)
    return compare_graphs(tool, labelled_graph(first), labelled_graph(second));
  Document* const steps = tool.steps();
  const WeightVerdict verdict =
      steps != nullptr ? explain_compare_weights(*steps, first, second, request.max_length, tool.budget())
                       : compare_weights(first, second, request.max_length, tool.budget());
  if (verdict.equal == true) return {true};
  if (!verdict.equal) {
    return undecided_answer(tr("the weights agree up to length {}", verdict.length), verdict.length,
                            verdict.exhausted);
  }
  const WeighedWord& witness = verdict.witness;
  CompareAnswer answer{false, witness.word};
  const Weight zero = zero_of(first.semiring);
  if (witness.first == zero || witness.second == zero) answer.accepted_by = witness.first == zero ? 2 : 1;
  answer.lines = {"different: " + tr("{} weighs {} in the first and {} in the second",
                                     show_word(witness.word, first.alphabet), witness.first, witness.second)};
  answer.more = {{"weights", Value::List{witness.first, witness.second}}};
  return answer;
}

void count_cancelling_words(Tool& tool, const Weighted& automaton, const WordsRequest& request,
                            WordPrinter& printer) {
  if (!request.max_length && check(automaton, Property::kFinite, tool.budget()).holds == false) {
    return printer.print_infinite_count();
  }
  std::vector<std::uint64_t> counts;
  std::uint64_t total = 0;
  for_each_word(automaton, request.max_length, tool.budget(),
                [&](const Word& word, const Weight& /*weight*/) {
                  counts.resize(word.size() + 1);
                  ++counts.back();
                  return ++total != request.first;
                });
  std::vector<std::string> by_length;
  by_length.reserve(counts.size());
  for (const std::uint64_t count : counts) by_length.push_back(std::to_string(count));
  printer.print_count(std::to_string(total), by_length);
}

void print_weighted_sample(Tool& tool, const Weighted& automaton, const WordsRequest& request,
                           WordPrinter& printer) {
  Budget& budget = tool.budget();
  const WordSampler sampler(to_dfa(path_language(automaton), budget), 0, request.max_length, budget);
  const Weigher weigher(automaton);
  Random random(request.seed);
  for (std::uint64_t drawn = 0; !sampler.empty() && drawn != request.sample; ++drawn) {
    const Word word = sampler.draw(random);
    budget.spend();
    if (!printer.print(word, weigher.weigh(word, budget))) return;
  }
}

Exit list_weighted_words(Tool& tool, Loaded loaded, const WordsRequest& request) {
  Weighted automaton = take_weighted(loaded);
  const Alphabet alphabet = sorted(automaton.alphabet);
  automaton = with_alphabet(std::move(automaton), alphabet);
  Nfa graph = path_language(automaton);
  const bool cancels = may_cancel(automaton);
  if (cancels && (request.sample || request.rejected)) {
    throw Error(tr("--sample and --rejected need weights that cannot cancel"),
                tr("--max-length lists the words with their weights"));
  }
  if (!cancels && (request.count || request.rejected))
    return list_regular_words(tool, {std::move(graph), loaded.source}, request);
  const bool finite = has_finite_language(graph);
  WordPrinter printer(tool, request, alphabet, finite);
  if (request.count) {
    count_cancelling_words(tool, automaton, request, printer);
  } else if (request.sample) {
    if (!finite && !request.max_length)
      throw Error(tr("there are words of infinitely many lengths"), tr("add --max-length"));
    print_weighted_sample(tool, automaton, request, printer);
  } else {
    for_each_word(automaton, request.max_length, tool.budget(),
                  [&](const Word& word, const Weight& weight) { return printer.print(word, weight); });
  }
  return Exit::kYes;
}

Object multiply_weighted(Tool& tool, std::vector<Loaded> loaded, const ProductOptions& options) {
  refuse_all_pairs(least_regular(loaded), options);
  std::vector<Weighted> operands;
  operands.reserve(loaded.size());
  for (Loaded& operand : loaded) operands.push_back(take_weighted(operand));
  if (Document* steps = tool.steps())
    return explain_product(*steps, std::move(operands), options, tool.budget());
  return product(std::move(operands), options, tool.budget());
}

void write_weighted_expression(Tool& tool, Loaded loaded, const ExpressionRequest& request) {
  const Weighted automaton = take_weighted(loaded);
  if (request.method == "kleene")
    throw Error(tr("a weighted automaton is solved by its equations"), tr("leave out --method"));
  const std::string_view format =
      tool.output_format().empty() ? format_for_path(tool.output_path(), Kind::kRegex) : tool.output_format();
  if ((!format.empty() && format != "regex") || tool.write_options().syntax != RegexSyntax::kTextbook) {
    throw Error(tr("an expression with weights is written only as text, in the textbook syntax"));
  }
  std::vector<State> order;
  for (const std::string& name : request.order) {
    order.push_back(automaton.states.find(name));
    if (order.back() == kNone)
      throw Error(tr("there is no state '{}'", name), did_you_mean(nearest_name(name, automaton.states)));
  }
  Document* const steps = tool.steps();
  const std::string expression = steps != nullptr
                                     ? explain_weighted_expression(*steps, automaton, order, tool.budget())
                                     : weighted_expression(automaton, order, tool.budget());
  if (tool.json())
    return tool.write_json({{"semiring", semiring_name(automaton.semiring)}, {"expression", expression}});
  tool.out() << expression << '\n';
}

}  // namespace

const Commands kWeightedCommands{.run = run_weighted,
                                 .facts = weighted_facts,
                                 .compare = compare_weighted,
                                 .words = list_weighted_words,
                                 .product = multiply_weighted,
                                 .expression = write_weighted_expression};

}  // namespace af::cli
