#include "formats/course/roster.hpp"

#include "libauto/core/messages.hpp"
#include "libauto/core/names.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// With single plain blanks, and without the empty cells and the quotes that a spreadsheet puts around a
/// column.
std::string tidy_student(std::string_view line) {
  std::string text;
  for (const std::string_view character : characters(line)) text += character == "\u00A0" ? " " : character;
  std::string_view name = text;
  name = name.substr(0, name.find_last_not_of(",; \t") + 1);
  if (name = trimmed(name); name.size() > 1 && name.front() == '"' && name.back() == '"')
    name = name.substr(1, name.size() - 2);
  const std::vector<std::string_view> words = split_blanks(name);
  return joined({words.begin(), words.end()}, " ");
}

}  // namespace

std::vector<std::string> read_roster(const Source& source) {
  const auto fail = [&](Error error) {
    source.locate(error.diagnostic);
    throw error;
  };
  std::vector<std::string> students;
  Names files;
  for (const std::string_view line : split(source.text(), '\n')) {
    std::string student = tidy_student(line);
    if (student.empty() || student.starts_with('#')) continue;
    // Some file systems ignore case.
    if (const std::uint32_t index = files.intern(ascii_lower(file_name_for(student)));
        index < students.size()) {
      fail(Error(tr("this student would share a file with '{}'", students[index]),
                 tr("add something that tells them apart"), source.span_of(line)));
    }
    students.push_back(std::move(student));
  }
  if (students.empty()) fail(Error(tr("the roster has no students")));
  return students;
}

std::string file_name_for(std::string_view student) {
  constexpr std::size_t kLongestName = 60;
  std::string name;
  for (const char c : shortened(student, kLongestName)) {
    const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                       static_cast<unsigned char>(c) >= 0x80;
    if (plain || (!name.empty() && (c == '-' || c == '.' || c == '@'))) {
      name += c;
    } else if (!name.ends_with('_')) {
      name += '_';
    }
  }
  return name;
}

}  // namespace af
