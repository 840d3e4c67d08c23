#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "libauto/core/property.hpp"
#include "libauto/object/object.hpp"

namespace af {

/// Words, and what a right answer does with them.
struct LabelledWords {
  std::vector<Spelling> accept;
  std::vector<Spelling> reject;
  std::vector<std::pair<Spelling, Spelling>> output;  ///< an input, and what is written or left on the tape

  std::size_t size() const { return accept.size() + reject.size() + output.size(); }
  bool operator==(const LabelledWords&) const = default;
};

/// What stands for the solution in a sealed exercise.
struct Seal {
  /// Of the encoding that is hashed.
  static constexpr std::uint64_t kVersion = 1;

  std::string sha256;            ///< of a regular language and the statement; "" for the other kinds
  std::string statement_sha256;  ///< tells a changed statement from a wrong answer
  LabelledWords words;
  bool operator==(const Seal&) const = default;
};

/// How much a student is told.
enum class FeedbackLevel { kVerdict, kCounterexample, kHints };

struct Exercise {
  std::string name;      ///< its title; for a personal exercise also what the answer's file is called
  std::string student;   ///< whom a personal exercise is for; "" if it is for the whole class
  std::string type;      ///< as afgen has it, so that a sheet can work the solution out from `given`
  std::string language;  ///< of the statement: "en", "es", or "" if unknown
  std::string statement;
  Alphabet alphabet;  ///< as declared; see `symbols_of`
  std::vector<Object> given;
  std::optional<Object> solution;
  std::optional<Seal> sealed;
  std::vector<Kind> answer;  ///< the kinds allowed; empty for any
  std::vector<Requirement> require;
  double points = 1;
  LabelledWords tests;
  std::optional<std::uint64_t> max_length;
  FeedbackLevel feedback = FeedbackLevel::kHints;
  bool partial_credit = true;
};

/// The declared symbols and the solution's; with neither, those of the objects given.
Alphabet symbols_of(const Exercise& exercise);

/// A number of points without needless digits: `10`, `7.5`, `0.83`.
std::string show_points(double points);

}  // namespace af
