#include <algorithm>
#include <gtest/gtest.h>

#include "formats/document/escape.hpp"
#include "formats/document/latex_text.hpp"
#include "libauto/core/text.hpp"
#include "tests/pictures/support.hpp"

namespace af::test {
namespace {

TEST(Escape, UsersTextStaysText) {
  EXPECT_EQ(xml_text("\"><b>&\x01"), "&quot;&gt;&lt;b&gt;&amp;␁");
  EXPECT_EQ(markdown_text("a|b *x* $y$ a\\"), "a\\|b \\*x\\* \\$y\\$ a\\\\");
  EXPECT_EQ(markdown_text("1. x"), "1\\. x");
  EXPECT_EQ(latex_text("$x_1% a\\ ñ--"), "\\$x\\_1\\% a\\textbackslash{} ñ-{}-");
  EXPECT_EQ(latex_math("中"), "\\mbox{\\tt[U+4E2D]}");
}

TEST(Escape, OnlyALetterAndDigitsHaveASubscript) {
  EXPECT_EQ(html_math("δ1(q12, ab1) = 0a1 x_1 a1b"), "δ<sub>1</sub>(q<sub>12</sub>, ab1) = 0a1 x_1 a1b");
  EXPECT_EQ(latex_math("δ(q0, a) = {even}"), "\\delta(q_{0}, a) = \\{\\mathit{even}\\}");
}

TEST(Escape, TexIsNeverGivenADoubleScript) {
  EXPECT_EQ(latex_math("q1₂"), "q_{1}{}_{2}");
  EXPECT_EQ(latex_math("a²'"), "a^{2}{}'");
  EXPECT_EQ(latex_math("αb"), "\\alpha b");
}

TEST(Say, PlacesStyledPiecesAndLeavesTheirBracesAlone) {
  const Text text = say(msg("{1} {{and}} {0}"), {math("{}"), "b"});
  EXPECT_EQ(text.plain(), "b {and} {}");
  EXPECT_EQ(text.runs.back().style, Text::Style::kMath);
}

TEST(TextPage, AlignsByDisplayWidth) {
  Document document;
  document.table({{"δ", "a"}, {{"→ 中文", "x"}, {"*ñ", "y"}, {"z"}}});
  EXPECT_EQ(rendered(document, "text"), "  δ       a\n  ──────  ─\n  → 中文  x\n   *ñ     y\n    z\n");
}

TEST(TextPage, NothingIsWiderThanThePageAndNothingIsLost) {
  Document::Table table{{"row"}, {{"name"}}};
  for (int column = 0; column < 40; ++column) {
    table.heading.emplace_back(filled("<{}>", column));
    table.rows[0].emplace_back(std::string(column * 5, 'x'));
  }
  Document document;
  document.table(table);
  document.formulas({math(std::string(300, 'x'))});
  const std::string page = rendered(document, "text");
  for (const std::string_view line : split(page, '\n')) EXPECT_LE(display_width(line), 100U);
  EXPECT_EQ(std::count(page.begin(), page.end(), 'x'), 5 * 39 * 20 + 300);
  EXPECT_TRUE(holds(page, "<39>"));
}

TEST(Pages, MarkChanges) {
  Document document;
  document.paragraph(Text("a", Text::Style::kAdded) + Text("b", Text::Style::kRemoved));
  EXPECT_EQ(rendered(document, "text"), "[+a+][-b-]\n");
  EXPECT_EQ(rendered(document, "markdown"), "<ins>a</ins><del>b</del>\n");
  EXPECT_TRUE(holds(rendered(document, "html"), "<p><ins>a</ins><del>b</del></p>"));
  EXPECT_TRUE(holds(rendered(document, "latex"), "\\added{$a$}\\removed{$b$}"));
}

TEST(Pages, MermaidLabelsHoldNoMarkup) {
  Document document;
  document.figure({.nodes = {{.label = "\"><b>", .accepting = true}}, .arrows = {{0, 0, {"a|b", "q1"}}}});
  EXPECT_EQ(rendered(document, "markdown"),
            "```mermaid\nflowchart LR\n  s0(((\"#34;#62;#60;b#62;\")))\n"
            "  s0 -->|\"a#124;b, q<sub>1</sub>\"| s0\n```\n");
}

}  // namespace
}  // namespace af::test
