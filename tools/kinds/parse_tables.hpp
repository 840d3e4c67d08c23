#pragma once

#include <optional>

#include "libauto/parsing/analysed.hpp"
#include "libauto/parsing/ll1.hpp"
#include "libauto/parsing/slr.hpp"
#include "tools/kinds/parse.hpp"
#include "tools/kinds/parse_report.hpp"

namespace af::cli {

/// The answers to `--ll1`, `--slr` and `--cyk`. The arguments must outlive it.
class ParserTables {
 public:
  /// Shows what is about the grammar alone.
  ParserTables(Tool& tool, const Grammar& grammar, const ParseRequest& request, ParseReport& report);

  bool has_conflict() const { return has_conflict_; }
  /// Adds the word's CYK table to `json` or to `shown`, and each parser's work on it to `steps` (or null).
  void work_on(const Spelling& word, Value::Map& json, Document& shown, Document* steps,
               Budget& budget) const;

 private:
  void answer_ll1(const AnalysedGrammar& analysed, Value::Map& json, Document& shown);
  void answer_slr(const AnalysedGrammar& analysed, Value::Map& json, Document& shown);
  void prepare_cyk(const Grammar& grammar, Document& shown);

  Tool& tool_;
  std::optional<AnalysedGrammar> analysed_;
  std::optional<Ll1Table> ll1_;
  std::optional<SlrTable> slr_;
  std::optional<Grammar> normal_form_;
  bool has_conflict_ = false;
};

}  // namespace af::cli
