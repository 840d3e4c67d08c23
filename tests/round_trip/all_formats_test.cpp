#include <algorithm>
#include <cstdlib>
#include <gtest/gtest.h>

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
    case Kind::kRegex: return split_blanks("yaml json jff regex markdown latex");
    case Kind::kEquations: return split_blanks("yaml json equations markdown latex");
    case Kind::kGrammar: return split_blanks("yaml json jff grammar markdown latex");
    case Kind::kPda:
    case Kind::kTm:
    case Kind::kMealy:
    case Kind::kMoore: return split_blanks("yaml json jff dot table csv markdown latex delta");
    case Kind::kBuchi: return split_blanks("yaml json dot hoa table csv markdown latex delta");
    case Kind::kWeighted: return split_blanks("yaml json dot table csv markdown latex delta");
    default: return split_blanks("yaml json table csv markdown latex");
  }
}

/// An object's YAML, but for the order of its symbols and of the moves in a row.
std::vector<std::string> unordered_lines(const Object& object) {
  const std::string text = write_object(object, "yaml");
  std::vector<std::string> lines;
  Names seen;  // a random grammar may repeat a rule
  for (const std::string_view line : split(text, '\n')) {
    if (seen.contains(line)) continue;
    seen.intern(line);
    std::string plain(line);
    const bool has_listed_moves = plain.find("[{") != std::string::npos;
    for (char& c : plain)
      c = c == '{' || c == '}' || (!has_listed_moves && (c == '[' || c == ']')) ? '\n' : c;
    if (!has_listed_moves && !plain.starts_with("  ")) std::replace(plain.begin(), plain.end(), ',', '\n');
    std::vector<std::string> pieces;
    for (const std::string_view piece : split(plain, '\n')) pieces.emplace_back(trimmed(piece));
    if (has_listed_moves || !plain.starts_with("  ")) std::sort(pieces.begin(), pieces.end());
    lines.push_back(joined(pieces, "|"));
  }
  return lines;
}

TEST(AllFormats, KeepRandomObjectsWithAwkwardNames) {
  const char* wish = std::getenv("AFTOOLS_SEEDS");
  for (std::uint64_t seed = 0; seed < (wish == nullptr ? 3 : std::stoul(wish)); ++seed) {
    for (const Kind kind : all_kinds()) {
      Random random(seed * 16 + static_cast<unsigned>(kind));
      const Object object = random_object(kind, random, awkward_names(), awkward_names());
      for (const std::string_view format : formats_that_hold(kind)) {
        if (format == "att" || format == "jff" || format == "hoa" || format == "mata")
          continue;  // their own tests say what they keep
        const std::string text = write_object(object, format);
        const std::string error = read_error(text);
        EXPECT_EQ(error, "") << text;
        if (!error.empty()) continue;
        const Object again = read_object(text);
        EXPECT_TRUE(same_object(again, object) || unordered_lines(again) == unordered_lines(object))
            << text << "came back as\n"
            << write_object(again, "yaml") << "and not as\n"
            << write_object(object, "yaml");
      }
    }
  }
}

/// Each `KIND.FORMAT` there is what a release wrote of `KIND.yaml`.
TEST(AllFormats, OpenWhatFormatOneWrote) {
  const char* checkout = std::getenv("AFTOOLS_SOURCE");
  ASSERT_NE(checkout, nullptr);
  const auto text_of = [&](Kind kind, std::string_view format) {
    return std::string(
        Source::from_file(filled("{}/tests/fixtures/format-1/{}.{}", checkout, kind_name(kind), format))
            .text());
  };
  for (const Kind kind : all_kinds()) {
    const Object object = read_object(text_of(kind, "yaml"));
    for (const std::string_view format : formats_that_hold(kind)) {
      const std::string text = text_of(kind, format);
      EXPECT_EQ(read_warnings(text), "") << text;
      EXPECT_EQ(unordered_lines(read_object(text)), unordered_lines(object)) << text;
    }
  }
}

TEST(AllFormats, GiveBackWhatTheyHoldAndRefuseTheRest) {
  const char* checkout = std::getenv("AFTOOLS_SOURCE");
  ASSERT_NE(checkout, nullptr);
  for (const Kind kind : all_kinds()) {
    const std::string path = filled("{}/tests/fixtures/format-1/{}.yaml", checkout, kind_name(kind));
    const Object object = read_object(std::string(Source::from_file(path).text()));
    const std::vector<std::string_view> holders = formats_that_hold(kind);
    for (const Format* format : formats()) {
      if (format->write == nullptr || format->read == nullptr) continue;
      SCOPED_TRACE(filled("{} as {}", kind_name(kind), format->name));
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
        EXPECT_TRUE(minimize(to_dfa(read_object(text), budget), budget) ==
                    minimize(to_dfa(object, budget), budget))
            << text;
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
