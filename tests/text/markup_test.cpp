#include "formats/text/markup.hpp"

#include <gtest/gtest.h>

#include "formats/text/lexing.hpp"
#include "tests/support/formats.hpp"

namespace af::text {
namespace {

std::string stripped(std::string_view source, Dialect dialect = Dialect::kRules) {
  return std::string(Plain(source, dialect).text());
}

TEST(Markup, ShedsLatex) {
  EXPECT_EQ(stripped(R"($$S \rightarrow \text{id} \mid A_1 A_{12} \varepsilon$$)"), "S → id | A₁ A₁₂ ε");
  EXPECT_EQ(stripped(R"($\{q_{acc}\} \cup \emptyset$ and \(a^{+}\))"), "{q_acc} ∪ ∅ and a^{+}");
  EXPECT_EQ(stripped("\\begin{align*}S &\\to a \\\\ T &\\to b % c\n\\end{align*}"), "S  → a \n T  → b \n");
  EXPECT_EQ(stripped(R"(\begin{tabular}{cc}\multicolumn{2}{c}{f} & \'e \\\end{tabular})", Dialect::kTable),
            "\nf& & é \n\n");
  EXPECT_EQ(stripped(R"(\unknown{x})"), R"(\unknown{x})");
}

TEST(Markup, KeepsDollarsThatAreSymbols) {
  for (const char* text :
       {"δ(q0, ε, $) = (q1, A$)", "δ(q, $, $) = (q, $A$)", "S -> $A$", "S -> $ A $", "p q,$,R q,$,L"}) {
    EXPECT_EQ(stripped(text), text);
  }
  EXPECT_EQ(stripped("$q0$\t$ a $\t$\\$$"), "q0\t a \t$");
}

TEST(Markup, ShedsMarkdownAndTypography) {
  EXPECT_EQ(stripped("```text\n\\* **q<sub>2</sub>** `a` &rarr;\n```"), "\n* q₂ a →\n");
  EXPECT_EQ(stripped("A –> “b” ‘c’\u00a0\u200b𝑞"), "A -> \"b\" 'c' q");
  EXPECT_EQ(stripped("**(a+b)***", Dialect::kRegex), "(a+b)*");
  for (const char* text : {"a**b**", R"(\*\+\(a\)\\)"}) EXPECT_EQ(stripped(text, Dialect::kRegex), text);
}

TEST(Markup, LeavesQuotedNamesAlone) {
  for (const std::string& name : test::awkward_names()) {
    const std::string quoted = in_quotes(name);
    EXPECT_EQ(stripped("$\\to$ " + quoted + " " + quoted), "→ " + quoted + " " + quoted);
    EXPECT_EQ(unquoted(quoted), name);
  }
}

TEST(Markup, FindsTheSourceOfEachPiece) {
  const Plain plain(R"(x $\{q_{10}, \lambda\}$ y \| z)");
  const auto source_of = [&](std::string_view piece) {
    return plain.source_of(plain.text().substr(plain.text().find(piece), piece.size()));
  };
  EXPECT_EQ(source_of("x"), "x");
  EXPECT_EQ(source_of("q₁₀"), "q_{10}");
  EXPECT_EQ(source_of("λ}"), R"(\lambda\})");
  EXPECT_EQ(source_of("y"), "y");
  EXPECT_TRUE(plain.was_escaped(plain.text().substr(plain.text().find('|'))));
}

TEST(Lexing, SplitsOutsideQuotesAndBrackets) {
  using Pieces = std::vector<std::string_view>;
  EXPECT_EQ(split_outside("a, {b, c}, \"d,\", q', (e,f),", ","),
            (Pieces{"a", "{b, c}", "\"d,\"", "q'", "(e,f)", ""}));
  EXPECT_EQ(list_items("{a b}"), (Pieces{"a", "b"}));
  EXPECT_EQ(list_items("{a}, {b}"), (Pieces{"{a}", "{b}"}));
  EXPECT_EQ(find_tuple("Let (see 1) G = ({S}, {a, b}, S, P).")->parts, (Pieces{"{S}", "{a, b}", "S", "P"}));
  EXPECT_EQ(names_between("q_1", "q₄"), (std::vector<std::string>{"q2", "q3"}));
  EXPECT_EQ(names_between("a", "9"), std::nullopt);
}

TEST(Lexing, KnowsKeysAndTitles) {
  EXPECT_EQ(key_line("Estados de Aceptación : q1")->key, "estados_de_aceptacion");
  for (const char* line : {"S ::= a", "S := a", "a -> b: c"}) EXPECT_FALSE(key_line(line)) << line;
  for (const char* line : {"## Answer", "Tabla 2.1: f", "|---|:-:|", "Ejemplo:"})
    EXPECT_TRUE(is_title_or_rule(line)) << line;
  for (const char* line : {"# q1 a", "- - -", "table -> a"}) EXPECT_FALSE(is_title_or_rule(line)) << line;
}

}  // namespace
}  // namespace af::text
