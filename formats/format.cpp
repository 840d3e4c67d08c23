#include "formats/format.hpp"

#include <array>

#include "formats/all.hpp"
#include "formats/exchange/att.hpp"
#include "formats/table/readers.hpp"

namespace af {

std::span<const Format* const> formats() {
  // clang-format off
  static constexpr std::array kFormats = {
      // These have a signature, or one narrow form.
      &kJffFormat, &kDotFormat, &kHoaFormat, &kMataFormat, &kCodeFormat, &kRegexFormat, &kBbFormat, &kPairsFormat,
      // A turingmachine.io file is YAML too, and a line of Morphett's may begin as an accepting state's row does.
      &kTmioFormat, &kYamlFormat, &kMorphettFormat,
      // A table has arrows as a grammar does, and numbers as att does; `δ(q, a) = p` has the sign of an equation.
      &kTableFormat, &kDeltaFormat, &kEquationsFormat, &kGrammarFormat, &kAttFormat,
      // These are only written, or read by name.
      &kJsonFormat, &kCsvFormat, &kMarkdownFormat, &kLatexFormat, &kWordsFormat, &kTikzFormat, &kSvgFormat,
      &kPngFormat, &kPdfFormat, &kHtmlFormat};
  // clang-format on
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
  if (head.size() < text.size() && head.rfind('\n') > kHeadSize / 2) head = head.substr(0, head.rfind('\n'));
  if (exchange::is_surely_att(head)) return kAttFormat;
  for (const Format* format : formats()) {
    if (format->recognizes != nullptr && format->recognizes(head)) return *format;
  }
  return table::may_be_table(head) ? kTableFormat : kRegexFormat;
}

Error cannot_hold(std::string_view format, Kind kind) {
  const bool is_expression = kind == Kind::kRegex || kind == Kind::kEquations;
  return Error(tr("the format '{}' cannot hold {}", format, kind_description(kind)),
               is_expression
                   ? tr("'-t yaml' holds every kind, and re2nfa or dfamin makes an automaton of this one")
                   : tr("'-t yaml' holds every kind"));
}

}  // namespace af
