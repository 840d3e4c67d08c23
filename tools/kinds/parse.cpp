#include "tools/kinds/parse.hpp"

#include <charconv>

#include "libauto/core/text.hpp"
#include "libauto/explain/parsing_rules.hpp"
#include "libauto/explain/parsing_steps.hpp"
#include "libauto/finite/run.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/parsing/attempt.hpp"
#include "libauto/parsing/count.hpp"
#include "libauto/parsing/display.hpp"
#include "libauto/parsing/recognizer.hpp"
#include "libauto/parsing/rewriting.hpp"
#include "tools/kinds/languages.hpp"
#include "tools/kinds/parse_tables.hpp"

namespace af::cli {
namespace {

/// A number if it has at most 63 bits, else its digits as a string.
Value tree_count_value(const TreeCount& count) {
  if (count.infinite) return "infinite";
  std::int64_t number = 0;
  const auto read = std::from_chars(count.digits.data(), count.digits.data() + count.digits.size(), number);
  return read.ec == std::errc() ? Value(number) : Value(count.digits);
}

std::string tree_count_line(const TreeCount& count) {
  if (count.infinite) return tr("parse trees: infinite");
  return tr("parse trees: {}", count.digits);
}

class WordParser {
 public:
  WordParser(Tool& tool, const Grammar& grammar, const ParseRequest& request, const ParserTables& tables,
             ParseReport& report)
      : tool_(tool), grammar_(grammar), request_(request), tables_(tables), report_(report) {
    if (is_context_free(grammar)) {
      dotted_ = std::make_unique<DottedGrammar>(grammar);
      chart_ = std::make_unique<Chart>(*dotted_);
    } else {
      rewriting_ = std::make_unique<Rewriting>(grammar);
    }
  }

  /// Each word has the whole budget.
  Membership answer(std::string_view typed) {
    const Spelling spelling = split_word(typed, grammar_.alphabet);
    if (++answered_ > 1 && tool_.wants_picture())
      throw Error(tr("a picture holds the tree of one word only"));
    const std::optional<Word> known = request_.words->encode(spelling, grammar_.alphabet);
    const Word word = known ? *known : encode_loosely(spelling, grammar_.alphabet);
    Document* steps = answered_ <= Document::kMostRows ? tool_.steps() : nullptr;
    if (steps != nullptr)
      steps->heading(say(msg("The word {}"), {math(shortened(show_word(spelling, grammar_.alphabet)))}));

    Budget budget = tool_.budget();
    Outcome outcome = chart_ ? parse_word(spelling, word, steps, budget) : derive_word(word, steps, budget);
    if (outcome.derivation) charge_for_forms(grammar_, *outcome.derivation, budget);
    if (outcome.tree && !tool_.json()) charge_for_indents(*outcome.tree, budget);
    tables_.work_on(spelling, outcome.json, outcome.tables, steps, budget);
    const Membership membership = outcome.membership;
    const bool noted = known && (request_.verbose || membership == Membership::kUndecided);
    const std::string reason = noted ? outcome.reason : "";
    show(spelling, std::move(outcome));
    if (!reason.empty() && ++notes_ <= kMostNotes && (!tool_.json() || membership == Membership::kUndecided))
      tool_.note(reason);
    return membership;
  }

 private:
  static constexpr std::size_t kMostNotes = 20;
  /// For a count that was not asked for.
  static constexpr std::uint64_t kSpareSteps = 30'000'000;

  struct Outcome {
    Membership membership = Membership::kNo;
    std::string reason;
    std::optional<TreeCount> count;
    std::optional<Derivation> derivation;
    std::optional<Diagram> tree;
    Document tables;
    Value::Map json;
  };

  Outcome parse_word(const Spelling& spelling, const Word& word, Document* steps, Budget& budget) {
    Outcome outcome;
    if (!chart_->parse(word, budget)) {
      if (request_.count || (request_.verbose && tool_.json())) outcome.count = TreeCount();
      if (request_.verbose && (tool_.json() || notes_ < kMostNotes)) {
        outcome.reason = describe_rejection(grammar_, *chart_, spelling);
        outcome.json = {{"symbols_read", chart_->word().size()},
                        {"expected", spell(chart_->expected(), grammar_.alphabet)},
                        {"reason", outcome.reason}};
      }
      if (steps != nullptr) explain_rejection(*steps, grammar_, *chart_, spelling);
      return outcome;
    }
    outcome.membership = Membership::kYes;
    if (request_.derivation || request_.tree || steps != nullptr) {
      const ParseTree tree = parse_tree(*chart_, budget);
      if (request_.derivation) outcome.derivation = derivation_of(grammar_, tree, request_.order);
      if (request_.tree) outcome.tree = tree_diagram(grammar_, tree);
      if (steps != nullptr) explain_parse(*steps, grammar_, tree, request_.order);
    }
    const auto count = [&](Budget& part) { outcome.count = count_trees(*dotted_, word, part); };
    if (request_.count) {
      count(budget);
    } else if (request_.verbose && tool_.json()) {
      finishes_within(kSpareSteps, count, budget);
    }
    return outcome;
  }

  Outcome derive_word(const Word& word, Document* steps, Budget& budget) const {
    Outcome outcome;
    std::optional<Derivation> derivation;
    try {
      derivation = rewriting_->derive(word, budget);
    } catch (const Error& error) {
      if (!error.is_undecided()) throw;
      outcome.membership = Membership::kUndecided;
      outcome.reason = error.diagnostic.message + "; " + error.diagnostic.hint;
    }
    if (derivation) outcome.membership = Membership::kYes;
    if (outcome.membership == Membership::kNo) outcome.reason = tr("no derivation leads to the word");
    if (steps != nullptr)
      explain_search(*steps, grammar_, derivation, outcome.membership != Membership::kUndecided);
    if (request_.derivation) outcome.derivation = std::move(derivation);
    return outcome;
  }

  void show(const Spelling& word, Outcome outcome) {
    const bool accepted = outcome.membership == Membership::kYes;
    const bool decided = outcome.membership != Membership::kUndecided;
    if (tool_.wants_picture() && request_.tree) {
      if (outcome.tree) tool_.write(*outcome.tree);
    } else if (tool_.json()) {
      Value::Map json = {{"word", word}, {"accepted", decided ? Value(accepted) : Value()}};
      if (request_.verbose)
        json.emplace_back("trees", outcome.count ? tree_count_value(*outcome.count) : Value());
      if (outcome.derivation)
        json.emplace_back("derivation", derivation_value(grammar_, *outcome.derivation));
      if (outcome.tree) json.emplace_back("tree", parse_tree_value(*outcome.tree));
      json.insert(json.end(), outcome.json.begin(), outcome.json.end());
      tool_.write_json(std::move(json));
    } else {
      report_.line(std::string(accepted  ? "accept"
                               : decided ? "reject"
                                         : "undecided") +
                   (report_.is_page() ? ": " : "\t") + show_word(word, grammar_.alphabet));
      if (outcome.count) report_.line("  " + tree_count_line(*outcome.count));
      if (outcome.derivation) report_.derivation(grammar_, *outcome.derivation);
      if (outcome.tree) report_.tree(std::move(*outcome.tree));
      if (request_.cyk) report_.add(std::move(outcome.tables));
    }
  }

  Tool& tool_;
  const Grammar& grammar_;
  const ParseRequest& request_;
  const ParserTables& tables_;
  ParseReport& report_;
  std::unique_ptr<DottedGrammar> dotted_;
  std::unique_ptr<Chart> chart_;
  std::unique_ptr<Rewriting> rewriting_;
  std::size_t answered_ = 0;
  std::size_t notes_ = 0;
};

Grammar grammar_with_trees(Tool& tool, Loaded loaded) {
  const bool is_grammar = kind_of(loaded.object) == Kind::kGrammar;
  try {
    return context_free_grammar_of(tool, std::move(loaded));
  } catch (Error& error) {
    if (is_grammar)
      error.diagnostic.hint =
          tr("it has no trees or tables, but 'cfgparse --derivation leftmost' shows a derivation");
    throw;
  }
}

/// Both trees under one root, since a picture holds one.
Diagram two_trees(std::string label, const Diagram& first, const Diagram& second) {
  Diagram both;
  both.style = Diagram::Style::kTree;
  both.nodes.push_back({.label = std::move(label), .highlighted = true});
  for (const Diagram* tree : {&first, &second}) {
    const auto root = static_cast<std::uint32_t>(both.nodes.size());
    both.nodes.insert(both.nodes.end(), tree->nodes.begin(), tree->nodes.end());
    both.arrows.push_back({0, root});
    for (const Diagram::Arrow& arrow : tree->arrows)
      both.arrows.push_back({root + arrow.source, root + arrow.target});
  }
  return both;
}

}  // namespace

Exit parse(Tool& tool, Loaded loaded, const ParseRequest& request) {
  if (tool.wants_picture() && (!request.tree || request.words == nullptr)) {
    throw Error(tr("there is no picture to write"), tr("--tree draws the parse tree of a word"));
  }
  const bool needs_trees = request.tree || request.count || request.cyk || request.ll1 || request.slr;
  const Grammar grammar =
      needs_trees ? grammar_with_trees(tool, std::move(loaded)) : grammar_of(tool, std::move(loaded));
  if (Document* steps = tool.steps()) {
    steps->heading(tr("The grammar"));
    list_rules(*steps, grammar);
  }
  ParseReport report(tool);
  const ParserTables tables(tool, grammar, request, report);
  Exit status = exit_for(!tables.has_conflict());
  if (request.words != nullptr) {
    WordParser parser(tool, grammar, request, tables, report);
    request.words->for_each([&](std::string_view typed) {
      const Membership membership = parser.answer(typed);
      if (membership == Membership::kNo) status = Exit::kNo;
      if (membership == Membership::kUndecided && status == Exit::kYes) status = Exit::kUndecided;
    });
  }
  report.finish();
  return status;
}

Exit report_ambiguity(Tool& tool, const Grammar& grammar, std::optional<std::uint64_t> max_length,
                      DerivationOrder order) {
  const Ambiguity found = find_ambiguity(grammar, max_length, tool.budget());
  if (Document* steps = tool.steps()) explain_ambiguity(*steps, grammar, found);
  const bool ambiguous = found.outcome == Ambiguity::Outcome::kAmbiguous;
  const bool open = found.outcome == Ambiguity::Outcome::kNoneFound;
  const std::string reason = describe_ambiguity(grammar, found);
  ParseReport report(tool);
  report.line((ambiguous ? "ambiguous: " : open ? "undecided: " : "unambiguous: ") + reason);
  Value::Map json = {{"ambiguous", open ? Value() : Value(ambiguous)},
                     {"word", ambiguous ? Value(spell(found.word, grammar.alphabet)) : Value()},
                     {"reason", reason}};
  if (open) {
    json.emplace_back("max_length", found.covered);
    report.line(found.cut_short ? tr("the budget ran out; --max-steps and --max-states raise it")
                                : tr("--max-length tries longer words"));
  }
  if (ambiguous) {
    Value::List derivations;
    std::vector<Diagram> trees;
    for (const ParseTree* tree : {&found.first, &found.second}) {
      const Derivation derivation = derivation_of(grammar, *tree, order);
      charge_for_forms(grammar, derivation, tool.budget());
      if (tool.json()) derivations.push_back(derivation_value(grammar, derivation));
      trees.push_back(tree_diagram(grammar, *tree));
      charge_for_indents(trees.back(), tool.budget());
      if (!report.is_page()) report.line("");
      report.derivation(grammar, derivation);
      report.tree(trees.back());
    }
    if (tool.json())
      json.emplace_back("trees",
                        tree_count_value(count_trees(DottedGrammar(grammar), found.word, tool.budget())));
    json.emplace_back("derivations", std::move(derivations));
    if (tool.wants_picture())
      tool.write(two_trees(show_word(found.word, grammar.alphabet), trees[0], trees[1]));
  } else if (tool.wants_picture()) {
    tool.note(reason);
  }
  if (tool.json() && !tool.wants_picture()) tool.write_json(std::move(json));
  report.finish();
  return open ? Exit::kUndecided : exit_for(ambiguous);
}

}  // namespace af::cli
