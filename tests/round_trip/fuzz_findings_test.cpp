#include <gtest/gtest.h>

#include "tests/support/formats.hpp"

namespace af {
namespace {

/// What tests/fuzz/ has found, cut down: each is refused, or is read and survives a trip through YAML.
TEST(FuzzFindings, AreReadOrRefused) {
  const std::pair<const char*, const char*> findings[] = {
      {"equations", "X = a<\"\"> + b\n"},
  };
  for (const auto& [format, text] : findings) {
    if (!test::read_error(text, {.format = format}).empty()) continue;
    EXPECT_EQ(test::read_error(write_object(read_object(text, {.format = format}), "yaml")), "") << text;
  }
}

}  // namespace
}  // namespace af
