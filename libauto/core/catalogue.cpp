#include "libauto/core/catalogue.hpp"

#include "libauto/core/text.hpp"

namespace af {
namespace {

void append_quoted(std::string& text, std::string_view line) {
  line = line.substr(0, line.rfind('"')).substr(line.find('"') + 1);
  for (std::size_t at = 0; at < line.size(); ++at) {
    char c = line[at];
    if (c == '\\' && ++at < line.size()) c = line[at] == 'n' ? '\n' : line[at] == 't' ? '\t' : line[at];
    text += c;
  }
}

void add_entries(Catalogue& catalogue, std::string_view text) {
  std::string english;
  std::string english_plural;
  std::vector<std::string> forms;
  std::string* open = &english;
  const auto end_entry = [&] {
    if (!english.empty() && !forms.empty() && !forms.front().empty()) catalogue.emplace(english, forms);
    english.clear();
    forms.clear();
    open = &english;
  };
  for (const std::string_view line : split(text, '\n')) {
    if (line.starts_with('#') || line.find('"') == std::string_view::npos) continue;
    if (line.starts_with("msgid ")) end_entry();
    if (line.starts_with("msgid_plural")) open = &english_plural;
    if (line.starts_with("msgstr")) open = &forms.emplace_back();
    append_quoted(*open, line);
  }
  end_entry();
}

}  // namespace

Catalogue load_catalogue(std::string_view language) {
  Catalogue catalogue;
  for (const CatalogueFile& file : catalogue_files()) {
    if (file.language == language) add_entries(catalogue, file.text);
  }
  return catalogue;
}

}  // namespace af
