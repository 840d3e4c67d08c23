#include "tools/kinds/languages.hpp"
#include "tools/kinds/parse.hpp"

int main(int argc, char** argv) {
  using af::msg;
  af::cli::Tool tool("cfgparse", "GRAMMAR [WORD…]", msg("Parse words with a grammar of any type."));
  tool.describe(
      msg("It prints accept or reject and the word, and says where a rejected word went wrong. Without "
          "words, it reads "
          "them from standard input, one a line, unless --ll1, --slr or --ambiguous asks about the grammar "
          "alone."));
  const af::cli::WordList words(tool);
  const auto& order =
      tool.choice("derivation", {"leftmost", "rightmost"}, msg("show a derivation in this order"));
  const auto& tree = tool.flag("tree", msg("show a parse tree; -t or -o can ask for a picture"));
  const auto& count = tool.flag("count", msg("count the parse trees, exactly"));
  const auto& cyk = tool.flag("cyk", msg("show the CYK table, in Chomsky normal form"));
  const auto& ll1 =
      tool.flag("ll1", msg("show FIRST, FOLLOW and the LL(1) table; exit 1 if it has a conflict"));
  const auto& slr =
      tool.flag("slr", msg("show the LR(0) items and the SLR(1) table; exit 1 if it has a conflict"));
  const auto& ambiguous = tool.flag(
      "ambiguous", msg("find a shortest word with two trees; exit 1 if there is none, 3 if none was found"));
  const auto& max_length = tool.number("max-length", msg("the longest words that --ambiguous tries"));
  tool.output_formats({"text", "markdown", "html", "latex", "dot", "svg", "png", "pdf", "tikz"});
  tool.default_budget(5 * af::Budget::kDefaultStates, af::Budget::kDefaultSteps);
  tool.example("cfgparse examples/grammars/expressions.gr 'id + id * id' --tree", msg("A parse tree"));
  tool.example("cfgparse examples/grammars/expressions.gr --slr", msg("A parser's table"));
  tool.example("echo 'E -> E + E | id' | cfgparse --ambiguous", msg("A word with two trees"));
  return tool.run(argc, argv, [&] {
    const af::cli::Operand operand = tool.take_operand();
    af::cli::Loaded loaded = tool.load(operand);
    const bool about_words = words.given() || !(ll1 || slr || ambiguous);
    if (ambiguous && (about_words || ll1 || slr || cyk)) {
      throw af::Error(af::tr("--ambiguous takes no words, and no --ll1, --slr or --cyk"),
                      af::tr("--count says how many trees a word has"));
    }
    if (about_words && !words.given() && operand.text == "-" && !operand.is_expression) {
      throw af::Error(af::tr("the grammar came from standard input, so the words cannot"),
                      af::tr("give them after '-', or with --words FILE"));
    }
    const af::cli::ParseRequest request{
        .words = about_words ? &words : nullptr,
        .derivation = tool.given("derivation"),
        .order = order == "leftmost" ? af::DerivationOrder::kLeftmost : af::DerivationOrder::kRightmost,
        .tree = tree || tool.wants_picture(),
        .count = count,
        .cyk = cyk,
        .ll1 = ll1,
        .slr = slr,
        .verbose = true};
    if (!ambiguous) return af::cli::parse(tool, std::move(loaded), request);
    return af::cli::report_ambiguity(tool, af::cli::context_free_grammar_of(tool, std::move(loaded)),
                                     max_length, request.order);
  });
}
