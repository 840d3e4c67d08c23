#include "formats/format.hpp"

#include <array>

#include "formats/all.hpp"

namespace af {

std::span<const Format* const> formats() {
  static constexpr std::array kFormats = {
      &kJffFormat,   &kDotFormat,      &kHoaFormat,      &kMataFormat,  &kTmioFormat,    &kYamlFormat,
      &kJsonFormat,  &kSvgFormat,      &kPngFormat,      &kPdfFormat,   &kTikzFormat,    &kCodeFormat,
      &kBbFormat,    &kMorphettFormat, &kAttFormat,      &kDeltaFormat, &kGrammarFormat, &kEquationsFormat,
      &kTableFormat, &kCsvFormat,      &kMarkdownFormat, &kLatexFormat, &kWordsFormat,   &kRegexFormat};
  return kFormats;
}

const Format& format_named(std::string_view name) {
  Names names;
  for (const Format* format : formats()) {
    if (format->name == name) return *format;
    names.intern(format->name);
  }
  throw Error(tr("there is no format '{}'", name), did_you_mean(nearest_name(name, names)));
}

const Format& detect_format(std::string_view text) {
  constexpr std::size_t kHeadSize = 1 << 14;
  std::string_view head = text.substr(0, kHeadSize);
  if (head.size() < text.size()) head = head.substr(0, head.rfind('\n'));
  for (const Format* format : formats()) {
    if (format->recognizes != nullptr && format->recognizes(head)) return *format;
  }
  return kRegexFormat;
}

Error cannot_hold(std::string_view format, Kind kind) {
  return Error(tr("the format '{}' cannot hold {}", format, kind_description(kind)),
               tr("'-t yaml' holds every kind"));
}

}  // namespace af
