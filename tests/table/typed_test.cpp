#include <algorithm>
#include <cstdlib>
#include <gtest/gtest.h>

#include "libauto/core/text.hpp"
#include "tests/support/formats.hpp"

// Each file of typed/ has one machine in YAML and then as people type it. `%% title` begins a text, and ⇥ is
// a tab.
namespace af {
namespace {

std::vector<std::string> texts_in(const std::string& kind) {
  const char* checkout = std::getenv("AFTOOLS_SOURCE");
  const Source file =
      Source::from_file(filled("{}/tests/table/typed/{}.txt", checkout == nullptr ? "." : checkout, kind));
  std::vector<std::string> texts;
  for (const std::string_view line : split(file.text(), '\n')) {
    if (line.starts_with("%% ")) {
      texts.emplace_back();
      continue;
    }
    for (const std::string_view character : characters(line))
      texts.back() += character == "⇥" ? "\t" : character;
    texts.back() += '\n';
  }
  return texts;
}

/// Its keys and moves, but not the alphabets, whose order and unused symbols depend on the text.
std::vector<std::string> sorted_statements(const std::string& text) {
  const std::string delta = write_object(read_object(text), "delta");
  std::vector<std::string> lines;
  for (const std::string_view line : split(delta, '\n')) {
    if (line.find("alphabet:") == std::string_view::npos) lines.emplace_back(line);
  }
  std::sort(lines.begin(), lines.end());
  return lines;
}

class Typed : public testing::TestWithParam<std::string> {};

TEST_P(Typed, EveryTextIsTheSameMachineWithNoWarning) {
  const std::vector<std::string> texts = texts_in(GetParam());
  ASSERT_GT(texts.size(), 5U);
  for (const std::string& text : texts) {
    const std::string error = test::read_error(text);
    EXPECT_EQ(error, "") << text;
    if (!error.empty()) continue;
    EXPECT_EQ(test::read_warnings(text), "") << text;
    EXPECT_EQ(sorted_statements(text), sorted_statements(texts[0])) << text;
  }
}

INSTANTIATE_TEST_SUITE_P(Kinds, Typed, testing::Values("dfa", "nfa", "mealy", "moore", "pda", "tm"),
                         [](const auto& each) { return each.param; });

}  // namespace
}  // namespace af
