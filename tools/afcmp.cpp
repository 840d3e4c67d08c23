#include "tools/kinds/commands.hpp"
#include "tools/kinds/comparison_printer.hpp"

namespace {

af::cli::Comparison relation_named(std::string_view name) {
  if (name == "subset") return af::cli::Comparison::kSubset;
  if (name == "disjoint") return af::cli::Comparison::kDisjoint;
  return name == "isomorphic" ? af::cli::Comparison::kIsomorphic : af::cli::Comparison::kEqual;
}

}  // namespace

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool(
      "afcmp", "A B",
      msg("Compare two languages or machines, and show a shortest word that tells them apart."));
  tool.describe(
      msg("Beyond regular languages the answer is a counterexample (exit 1), a proof (0), or agreement up to "
          "a length (3)."));
  const auto& relation = tool.choice("relation", {"equal", "subset", "disjoint", "isomorphic"},
                                     msg("what to check; 'subset' asks whether A is inside B"));
  const auto& max_length =
      tool.number("max-length", msg("where there is no proof, try all words up to this length"));
  const auto& seed = tool.text("seed", "TEXT", msg("the seed of the longer words that are tried"));
  tool.example("afcmp -e '(a+b)*' -e '(a*b*)*'", msg("Are two expressions equivalent?"));
  tool.example("re2nfa 'aa*' | afcmp - -e 'a*' --relation subset",
               msg("Is the first language inside the second?"));
  return tool.run(argc, argv, [&] {
    std::vector<af::cli::Loaded> operands = tool.read_all(2, 2);
    const af::cli::Loaded& hardest = af::cli::least_regular(operands);
    const auto compare = af::cli::commands_for(hardest.object, true).compare;
    if (compare == nullptr) throw af::cli::wrong_kind(hardest, msg("a language or a machine"));
    const af::Alphabet alphabet =
        af::merged(af::alphabet_of(operands[0].object), af::alphabet_of(operands[1].object));
    const af::cli::CompareRequest request{relation_named(relation), max_length, seed.value_or("")};
    af::cli::CompareAnswer answer;
    try {
      answer = compare(tool, std::move(operands[0]), std::move(operands[1]), request);
    } catch (const af::Error& error) {
      if (error.is_undecided() && tool.json())
        af::cli::print_comparison(tool, {}, request.relation, alphabet);
      throw;
    }
    return af::cli::print_comparison(tool, std::move(answer), request.relation, alphabet);
  });
}
