#include <array>
#include <cstdlib>
#include <gtest/gtest.h>

#include "formats/yaml/kinds.hpp"
#include "formats/yaml/yaml.hpp"
#include "formats/yaml_stream/stream.hpp"
#include "tests/support/formats.hpp"
#include "tests/support/objects.hpp"

namespace af::test {
namespace {

/// What yaml-cpp's reader alone makes of a text: the object, or nothing after an error or a warning.
std::optional<Object> read_generally(const Source& source) {
  const ReadOptions options;
  std::vector<Diagnostic> warnings;
  const Input input{source, options, warnings};
  try {
    Object object = yaml::object_of(input, yaml::parse(input, source.text()));
    if (warnings.empty()) return object;
  } catch (const Error&) {
    return std::nullopt;
  }
  return std::nullopt;
}

TEST(YamlRoundTrip, KeepsEveryKindWithAwkwardNames) {
  Random random(1);
  for (const Kind kind : all_kinds()) {
    for (int round = 0; round < 25; ++round) {
      const Object object = random_object(kind, random, awkward_names(), awkward_names());
      const std::string text = write_object(object, round % 2 == 0 ? "yaml" : "json");
      ASSERT_EQ(read_error(text), "") << text;
      EXPECT_TRUE(same_object(read_object(text), object)) << text;
      EXPECT_EQ(read_warnings(text), "") << text;
    }
  }
}

TEST(YamlRoundTrip, KeepsVeryLongAndDecomposedNames) {
  Random random(2);
  std::vector<std::string> names = {"e\u0301", "e\u0301😀", "😀", "\x7F", "\u2028"};
  for (const char letter : {'x', '{', '"'}) names.emplace_back(1500, letter);
  for (const Kind kind : {Kind::kDfa, Kind::kNfa, Kind::kMoore, Kind::kPda, Kind::kOperation}) {
    for (const char* format : {"yaml", "json", "yaml", "json"}) {
      const Object object = random_object(kind, random, names, names);
      const std::string text = write_object(object, format);
      EXPECT_TRUE(read_generally(Source("input", text)) == object) << read_error(text, {.format = "json"});
    }
  }
}

TEST(YamlRoundTrip, KeepsAnObjectInsideAnotherMapping) {
  Random random(3);
  for (const Kind kind : all_kinds()) {
    const Object object = random_object(kind, random, awkward_names(), awkward_names());
    const Source source("input", "solution:\n" + yaml::nested_text(object, 2) + "points: 1\n");
    const ReadOptions options;
    std::vector<Diagnostic> warnings;
    const Input input{source, options, warnings};
    EXPECT_TRUE(
        same_object(yaml::object_of(input, *yaml::parse(input, source.text()).find("solution")), object));
  }
}

/// Deletes, doubles or changes a character, or doubles or drops a line.
std::string mutated(std::string text, Random& random) {
  const std::size_t at = random.below(text.size());
  const std::size_t begin = text.rfind('\n', at) + 1;
  const std::size_t length = text.find('\n', at) + 1 - begin;
  constexpr std::string_view kPieces = "q012ab ,:[]{}\"'#\n";
  if (static_cast<unsigned char>(text[at]) >= 0x80) return text;
  switch (random.below(6)) {
    case 0: return text.erase(at, 1);
    case 1: return text.insert(at, 1, text[at]);
    case 2: return text.insert(begin, text.substr(begin, length));
    case 3: return text.erase(begin, length);
    default: return text.replace(at, 1, 1, kPieces[random.below(kPieces.size())]);
  }
}

TEST(YamlReaders, WhateverAStreamingReaderTakesTheGeneralOneReadsTheSame) {
  Random random(4);
  int taken_as_written = 0;
  int taken_when_changed = 0;
  for (int round = 0; round < 200; ++round) {
    const Kind kind = std::array{Kind::kDfa, Kind::kNfa, Kind::kMealy, Kind::kMoore}[round % 4];
    const Object object = round % 8 < 4 ? random_object(kind, random)
                                        : random_object(kind, random, awkward_names(), awkward_names());
    const std::string written = write_object(object, "yaml");
    for (int change = 0; change < 40; ++change) {
      const Source source("input", change == 0 ? written : mutated(written, random));
      std::optional<Object> streamed = read_yaml_stream(source.text());
      if (!streamed) streamed = yaml::read_transducer_stream(source.text());
      if (!streamed) continue;
      if (change == 0 || source.text() != written) {
        ++(change == 0 ? taken_as_written : taken_when_changed);
        EXPECT_TRUE(streamed == read_generally(source)) << source.text();
      }
    }
  }
  EXPECT_GT(taken_as_written, 120);
  EXPECT_GT(taken_when_changed, 30);
}

TEST(YamlFixtures, FilesOfFormatOneStillOpenWhole) {
  const char* checkout = std::getenv("AFTOOLS_SOURCE");
  ASSERT_NE(checkout, nullptr);
  for (const Kind kind : all_kinds()) {
    const Source source = Source::from_file(std::string(checkout) + "/tests/fixtures/format-1/" +
                                            std::string(kind_name(kind)) + ".yaml");
    std::vector<Diagnostic> warnings;
    const Object object = read_object(source, {}, warnings);
    EXPECT_EQ(kind_of(object), kind);
    EXPECT_TRUE(warnings.empty());
    EXPECT_EQ(write_object(object, "yaml"), source.text());
  }
}

}  // namespace
}  // namespace af::test
