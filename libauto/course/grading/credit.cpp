#include "libauto/course/grading/credit.hpp"

#include <algorithm>
#include <cmath>

#include "libauto/course/grading/edit.hpp"
#include "libauto/grammar/linear.hpp"

namespace af::grading {
namespace {

constexpr int kMostPercent = 90;
constexpr int kPercentWithoutForm = 50;
/// A finite language for an infinite one is wrong at endless lengths that the share does not look at.
constexpr int kPercentIfFinite = 50;

/// A sum of doubles may fall just short of the whole number that it stands for.
double whole_part(double value) { return std::floor(value + 1e-6); }

/// With more states, the same language may be a right automaton that lacks its one accepting mark; and
/// S → aSb lacks only the rule that ends it.
bool has_one_state(const Object& answer) {
  if (const auto* grammar = std::get_if<Grammar>(&answer))
    return grammar->nonterminals.size() == 1 && is_regular_grammar(*grammar);
  const Names* states = states_of(answer);
  return states == nullptr || states->size() == 1;
}

/// Three or more words written out. One star or nonterminal more may repair that, but it is no slip.
bool only_lists_words(const Object& answer) {
  constexpr std::size_t kLeastWords = 3;
  if (const auto* grammar = std::get_if<Grammar>(&answer)) {
    return grammar->rules.size() >= kLeastWords && std::ranges::all_of(grammar->rules, [](const Rule& rule) {
             return std::ranges::all_of(rule.right, &GrammarSymbol::is_terminal);
           });
  }
  const auto* regex = std::get_if<Regex>(&answer);
  if (regex == nullptr) return false;
  const auto is_union = [&](std::uint32_t node) { return regex->nodes[node].op == Regex::Op::kUnion; };
  std::size_t words = 1;
  for (const Regex::Node& node : regex->nodes) {
    if (node.op == Regex::Op::kConcat && (is_union(node.left) || is_union(node.right))) return false;
    if (node.op == Regex::Op::kUnion) ++words;
  }
  return words >= kLeastWords;
}

}  // namespace

Credit credit_for_closeness(const Object& answer, const Findings& found, const Baseline& baseline) {
  if (found.is_constant && has_one_state(answer))
    return {0, tr("No partial credit: it treats all words alike.")};
  const double gain =
      baseline.share < 1 ? std::max(found.share - baseline.share, 0.0) / (1 - baseline.share) : 0;
  const int by_words = std::min(
      static_cast<int>(whole_part((found.ends_early ? kPercentIfFinite : 100) * gain)), kMostPercent);
  const std::uint32_t worthless = std::min(edits_for_nothing(found.size), baseline.edits);
  const bool has_repair = found.repair && !(found.ends_early && only_lists_words(answer));
  const std::uint32_t edits = has_repair ? std::min(found.repair->edits, worthless) : worthless;
  const int by_edits = std::min(static_cast<int>(100 * (worthless - edits) / worthless), kMostPercent);

  if (by_edits > 0 && by_edits >= by_words) {
    return {by_edits, trn("Partial credit of {1}%: {0} edit repairs it.",
                          "Partial credit of {1}%: {0} edits repair it.", edits, by_edits)};
  }
  if (by_words > 0 && found.ends_early) {
    return {
        by_words,
        tr("Partial credit of {}%: half the share of words that it gets right, as its language is finite.",
           by_words)};
  }
  if (by_words > 0)
    return {by_words, tr("Partial credit of {}%, for the share of words that it gets right.", by_words)};
  if (found.share >= (found.ends_early ? 0.02 : 0.01) ||
      (has_repair && found.repair->edits < edits_for_nothing(found.size)))
    return {0, tr("No partial credit: it is no nearer than what the question gives.")};
  return {0, tr("No partial credit: it gets too many words wrong, and no short repair was found.")};
}

Credit credit_for_form(std::size_t defects, const Baseline& baseline) {
  int percent = kPercentWithoutForm;
  if (baseline.defects > 0) {
    percent = static_cast<int>(kPercentWithoutForm *
                               (baseline.defects - std::min(defects, baseline.defects)) / baseline.defects);
  }
  if (percent == 0) return {0, tr("No partial credit: it is no nearer than what the question gives.")};
  return {percent, tr("It keeps {}% of its credit, as it is not of the form asked for.", percent)};
}

double score_of(int percent, double points) { return whole_part(points * percent * 1e4) / 1e6; }

}  // namespace af::grading
