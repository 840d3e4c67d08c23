#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "libauto/core/error.hpp"

namespace af {

/// The decoded text of a file, and its name for messages. Copies share the text.
class Source {
 public:
  Source() = default;
  /// Decodes `bytes` to composed UTF-8 with LF. Throws if they are no text (a picture, a PDF, …).
  Source(std::string name, std::string bytes);
  /// Reads a file, or standard input for "-". Throws if it cannot be read.
  static Source from_file(const std::string& path);

  const std::string& name() const { return name_; }
  std::string_view text() const { return text_; }

  /// Where `piece`, a view into `text()`, lies; nothing for any other view.
  std::optional<Span> span_of(std::string_view piece) const;
  /// Gives a diagnostic that has no position yet this file's name and, from its span, the line and column.
  void locate(Diagnostic& diagnostic) const;

 private:
  void decode();

  std::string name_;
  std::shared_ptr<const void> storage_;
  std::string_view text_;
};

/// As a compiler would: `file:7:16: error: …`, then the line, a caret and the hint. Ends in a newline.
std::string render_diagnostic(const Diagnostic& diagnostic, std::string_view severity);

}  // namespace af
