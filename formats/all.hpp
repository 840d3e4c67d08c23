#pragma once

#include "formats/format.hpp"

namespace af {

extern const Format kYamlFormat;
extern const Format kJsonFormat;
extern const Format kJffFormat;
extern const Format kDotFormat;
extern const Format kSvgFormat;
extern const Format kPngFormat;
extern const Format kPdfFormat;
extern const Format kTikzFormat;
extern const Format kHoaFormat;
extern const Format kMataFormat;
extern const Format kCodeFormat;
extern const Format kPairsFormat;
extern const Format kTmioFormat;
extern const Format kBbFormat;
extern const Format kMorphettFormat;
extern const Format kAttFormat;
extern const Format kDeltaFormat;
extern const Format kGrammarFormat;
extern const Format kEquationsFormat;
extern const Format kTableFormat;
extern const Format kCsvFormat;
extern const Format kMarkdownFormat;
extern const Format kLatexFormat;
extern const Format kHtmlFormat;
extern const Format kWordsFormat;
extern const Format kRegexFormat;

}  // namespace af
