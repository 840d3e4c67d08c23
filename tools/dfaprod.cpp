#include <limits>

#include "tools/kinds/commands.hpp"

namespace {

af::ProductOp op_named(std::string_view name) {
  if (name == "or" || name == "sum") return af::ProductOp::kOr;
  if (name == "diff") return af::ProductOp::kDiff;
  return name == "xor" ? af::ProductOp::kXor : af::ProductOp::kAnd;
}

}  // namespace

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("dfaprod", "A B...",
                     msg("Build the product of automata, over the union of their alphabets."));
  tool.describe(
      msg("It also intersects a pushdown automaton with a regular language, intersects or unites Büchi "
          "automata, and multiplies or adds weighted ones."));
  const auto& op = tool.choice("op", {"and", "or", "diff", "xor", "product", "sum"},
                               msg("which words the product accepts; 'product' is 'and', and 'sum' is 'or'"));
  const auto& all_pairs = tool.flag("all-pairs", msg("keep the pairs that cannot be reached"));
  tool.example("dfaprod -e '(0+1)*0' -e '1(0+1)*' | dfamin -t table",
               msg("The words that are in both languages"));
  tool.example("dfaprod --op diff -e 'a*' -e '(aa)*' --names sets -t table",
               msg("Those in the first but not the second, with pairs for names"));
  return tool.run(argc, argv, [&] {
    std::vector<af::cli::Loaded> operands = tool.read_all(2, std::numeric_limits<std::size_t>::max());
    const af::cli::Loaded& hardest = af::cli::least_regular(operands);
    const auto product = af::cli::commands_for(hardest.object, true).product;
    if (product == nullptr) throw af::cli::wrong_kind(hardest, msg("a regular language"));
    tool.write(product(tool, std::move(operands), {op_named(op), all_pairs, tool.naming()}));
  });
}
