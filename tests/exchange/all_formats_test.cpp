#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>

#include "formats/format.hpp"
#include "libauto/core/text.hpp"
#include "libauto/finite/minimize.hpp"
#include "libauto/object/regular.hpp"
#include "tests/support/formats.hpp"
#include "tests/support/objects.hpp"

namespace af::test {
namespace {

/// The formats that must give an object of this kind back.
std::vector<std::string_view> formats_that_hold(Kind kind) {
  switch (kind) {
    case Kind::kDfa: return split_blanks("yaml json jff dot att mata table csv markdown latex delta");
    case Kind::kNfa: return split_blanks("yaml json jff dot mata table csv markdown latex delta");
    case Kind::kRegex: return split_blanks("yaml json jff regex");
    case Kind::kEquations: return split_blanks("yaml json equations");
    case Kind::kGrammar: return split_blanks("yaml json jff grammar");
    case Kind::kPda: return split_blanks("yaml json jff dot delta");
    case Kind::kTm:
    case Kind::kMealy:
    case Kind::kMoore: return split_blanks("yaml json jff dot table csv markdown latex delta");
    case Kind::kBuchi: return split_blanks("yaml json dot hoa");
    case Kind::kWeighted: return split_blanks("yaml json dot");
    default: return split_blanks("yaml json table");
  }
}

/// An object's YAML, but for the order of its symbols and of the moves in a row.
std::vector<std::string> unordered_lines(const Object& object) {
  const std::string text = write_object(object, "yaml");
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, '\n')) {
    std::string plain(line);
    const bool has_listed_moves = plain.find("[{") != std::string::npos;
    for (char& c : plain) c = c == '{' || c == '}' || (!has_listed_moves && (c == '[' || c == ']')) ? '\n' : c;
    if (!has_listed_moves && !plain.starts_with("  ")) std::replace(plain.begin(), plain.end(), ',', '\n');
    std::vector<std::string> pieces;
    for (const std::string_view piece : split(plain, '\n')) pieces.emplace_back(trimmed(piece));
    if (has_listed_moves || !plain.starts_with("  ")) std::sort(pieces.begin(), pieces.end());
    lines.push_back(joined(pieces, "|"));
  }
  return lines;
}

TEST(AllFormats, GiveBackWhatTheyHoldAndRefuseTheRest) {
  const char* checkout = std::getenv("AFTOOLS_SOURCE");
  ASSERT_NE(checkout, nullptr);
  for (const Kind kind : all_kinds()) {
    const std::string path = af::fill("{}/tests/fixtures/format-1/{}.yaml", checkout, kind_name(kind));
    const Object object = read_object(std::string(Source::from_file(path).text()));
    const std::vector<std::string_view> holders = formats_that_hold(kind);
    for (const Format* format : formats()) {
      if (format->write == nullptr || format->read == nullptr) continue;
      SCOPED_TRACE(af::fill("{} as {}", kind_name(kind), format->name));
      const bool must_hold = std::find(holders.begin(), holders.end(), format->name) != holders.end();
      std::string text;
      try {
        text = write_object(object, format->name);
      } catch (const Error& error) {
        EXPECT_FALSE(must_hold) << error.what();
        continue;
      }
      const std::string error = read_error(text);
      EXPECT_EQ(error, "") << text;
      if (!error.empty()) continue;
      EXPECT_EQ(read_warnings(text), "") << text;
      // These number their states, and so keep a machine only up to names.
      const bool renames = format->name == "att" || format->name == "code" || format->name == "bb";
      if (is_regular(object) && !must_hold) {
        // A format of another description of regular languages converts.
        Budget budget;
        EXPECT_TRUE(minimize(to_dfa(read_object(text), budget), budget) == minimize(to_dfa(object, budget), budget)) << text;
      } else if (renames && !must_hold) {
        EXPECT_EQ(write_object(read_object(text), format->name), text);
      } else {
        EXPECT_EQ(unordered_lines(read_object(text)), unordered_lines(object)) << text;
      }
    }
  }
}

}  // namespace
}  // namespace af::test
