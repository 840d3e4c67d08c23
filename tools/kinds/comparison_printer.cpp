#include "tools/kinds/comparison_printer.hpp"

namespace af::cli {
namespace {

/// The words before the colon are verdicts, which scripts read, so they are never translated.
std::string comparison_sentence(const CompareAnswer& answer, Comparison relation, const Alphabet& alphabet) {
  if (!answer.holds) return "undecided";
  const bool holds = *answer.holds;
  std::string verdict;
  switch (relation) {
    case Comparison::kEqual: verdict = holds ? "equal" : "different"; break;
    case Comparison::kSubset: verdict = holds ? "subset" : "not a subset"; break;
    case Comparison::kDisjoint: verdict = holds ? "disjoint" : "not disjoint"; break;
    case Comparison::kIsomorphic: verdict = holds ? "isomorphic" : "not isomorphic"; break;
  }
  if (!answer.witness) return verdict;
  const std::string word = show_word(*answer.witness, alphabet);
  if (relation == Comparison::kDisjoint) return verdict + ": " + tr("both accept {}", word);
  return verdict + ": " +
         (answer.accepted_by == 2 ? tr("only the second accepts {}", word)
                                  : tr("only the first accepts {}", word));
}

}  // namespace

Exit print_comparison(Tool& tool, CompareAnswer answer, Comparison relation, const Alphabet& alphabet) {
  if (tool.json()) {
    answer.more.insert(
        answer.more.begin(),
        {{"holds", answer.holds}, {"witness", answer.witness}, {"accepted_by", answer.accepted_by}});
    tool.write_json(std::move(answer.more));
  } else {
    if (answer.lines.empty()) answer.lines.push_back(comparison_sentence(answer, relation, alphabet));
    for (const std::string& line : answer.lines) tool.out() << line << '\n';
  }
  return answer.holds ? exit_for(*answer.holds) : Exit::kUndecided;
}

}  // namespace af::cli
