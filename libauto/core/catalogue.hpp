#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace af {

/// A gettext .po file, as the build compiled it in.
struct CatalogueFile {
  const char* language;
  const char* text;
};
std::span<const CatalogueFile> catalogue_files();

/// For each English message its translation, followed by the plural if it has one.
using Catalogue = std::unordered_map<std::string, std::vector<std::string>>;
Catalogue load_catalogue(std::string_view language);

}  // namespace af
