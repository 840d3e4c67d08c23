#pragma once

#include <string_view>
#include <vector>

#include "libauto/course/sheet.hpp"
#include "tools/cli/tool.hpp"

namespace af::cli {

/// While it lasts, text is in the given language, unless `--lang` chose one: a sheet is in the language of
/// its statements, and a generated file does not depend on the locale.
class LanguageUnlessAsked {
 public:
  LanguageUnlessAsked(const Tool& tool, std::string_view language);
  LanguageUnlessAsked(const LanguageUnlessAsked&) = delete;
  LanguageUnlessAsked& operator=(const LanguageUnlessAsked&) = delete;
  ~LanguageUnlessAsked() { set_language(before_); }

 private:
  std::string_view before_ = current_language();
};

/// Reads one exercise and shows its warnings.
Exercise exercise_in(Tool& tool, const Source& source);

/// Writes one exercise as its file, or any number as a sheet, as `-t` or `-o` asks.
void write_exercises(Tool& tool, const std::vector<Exercise>& exercises, const SheetOptions& options);

}  // namespace af::cli
