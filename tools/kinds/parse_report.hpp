#pragma once

#include <optional>
#include <string>

#include "libauto/parsing/tree.hpp"
#include "tools/cli/tool.hpp"

namespace af::cli {

/// Where cfgparse's answers go: into text as they come, or into the one page that `-t` or `-o` asks for.
/// Nothing is shown under `--json`, or beside a picture.
class ParseReport {
 public:
  explicit ParseReport(Tool& tool);

  bool is_page() const { return page_.has_value(); }
  void line(const std::string& text);
  void add(Document blocks);
  void derivation(const Grammar& grammar, const Derivation& derivation);
  void tree(Diagram tree);
  void finish();

 private:
  Tool& tool_;
  bool silent_;
  std::optional<Document> page_;
};

/// A derivation or a tree, written out, can be quadratic in its steps. These charge for it beforehand.
void charge_for_forms(const Grammar& grammar, const Derivation& derivation, Budget& budget);
void charge_for_indents(const Diagram& tree, Budget& budget);

/// The sentential forms, each a list of symbols.
Value derivation_value(const Grammar& grammar, const Derivation& derivation);
/// The nodes in preorder, each with its `symbol` and the index of its `parent`.
Value parse_tree_value(const Diagram& tree);

}  // namespace af::cli
