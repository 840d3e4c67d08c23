#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/options.hpp"
#include "formats/sink.hpp"
#include "formats/source.hpp"
#include "libauto/object/object.hpp"

namespace af {

/// What a reader works on. A `where` is a view into `text()`, which gives the caret its place.
struct Input {
  const Source& source;
  const ReadOptions& options;
  std::vector<Diagnostic>& warnings;

  std::string_view text() const { return source.text(); }
  /// To throw.
  Error error(std::string_view where, std::string message, std::string hint = {}) const;
  /// Only the first kMostWarnings are kept; ask `wants_warnings` before working out a costly hint.
  void warn(std::string_view where, std::string message, std::string hint = {}) const;
  bool wants_warnings() const { return warnings.size() < kMostWarnings; }

  static constexpr std::size_t kMostWarnings = 20;
};

/// One file format. What it cannot do is null.
struct Format {
  std::string_view name;
  std::string_view extensions = {};  ///< with their dots, between blanks
  /// Whether a text that begins with `head` (whole lines, where they are not huge) is meant to be in this
  /// format, broken or not. Formats are asked in the order of the table.
  bool (*recognizes)(std::string_view head) = nullptr;
  Object (*read)(const Input& input) = nullptr;
  /// Throws `cannot_hold` before it writes anything, if it must.
  void (*write)(const Object& object, const WriteOptions& options, Sink& out) = nullptr;
};

/// The table of formats.
std::span<const Format* const> formats();
/// Throws, with the nearest name, if there is none.
const Format& format_named(std::string_view name);
/// The format that the content shows.
const Format& detect_format(std::string_view text);

/// "the format `format` cannot hold a Turing machine".
Error cannot_hold(std::string_view format, Kind kind);

}  // namespace af
