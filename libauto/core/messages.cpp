#include "libauto/core/messages.hpp"

#include <algorithm>
#include <fmt/args.h>
#include <fmt/format.h>
#include <map>
#include <mutex>

#include "libauto/core/catalogue.hpp"

namespace af {
namespace {

constexpr std::string_view kEnglish = "en";
constinit std::string_view language_in_use = kEnglish;

/// A catalogue is parsed when its first message is shown, which in most runs is never.
const std::vector<std::string>* find_translation(const char* english) {
  if (language_in_use == kEnglish) return nullptr;
  static std::mutex guard;
  static std::map<std::string_view, Catalogue> catalogues;
  const std::lock_guard lock(guard);
  const auto [entry, is_new] = catalogues.try_emplace(language_in_use);
  if (is_new) entry->second = load_catalogue(language_in_use);
  const auto found = entry->second.find(english);
  return found == entry->second.end() ? nullptr : &found->second;
}

}  // namespace

std::vector<std::string> languages() {
  std::vector<std::string> codes{std::string(kEnglish)};
  for (const CatalogueFile& file : catalogue_files()) {
    if (std::find(codes.begin(), codes.end(), file.language) == codes.end())
      codes.emplace_back(file.language);
  }
  return codes;
}

bool set_language(std::string_view code) {
  if (code == kEnglish) language_in_use = kEnglish;
  for (const CatalogueFile& file : catalogue_files()) {
    if (file.language == code) language_in_use = file.language;
  }
  return language_in_use == code;
}

std::string_view current_language() { return language_in_use; }

std::string_view translated(Message message) {
  const auto* forms = find_translation(message.english);
  return forms == nullptr ? std::string_view(message.english) : std::string_view(forms->front());
}

std::string_view detail::translated_plural(const char* one, const char* many, std::uint64_t count) {
  const auto* forms = find_translation(one);
  if (forms == nullptr) return count == 1 ? one : many;
  return count == 1 ? forms->front() : forms->back();
}

std::string detail::filled(std::string_view pattern, std::initializer_list<Argument> arguments) {
  fmt::dynamic_format_arg_store<fmt::format_context> store;
  for (const Argument& argument : arguments) store.push_back(fmt::string_view(argument.text));
  try {
    return fmt::vformat(fmt::string_view(pattern.data(), pattern.size()), store);
  } catch (const fmt::format_error&) {
    return std::string(pattern);  // a stray brace in a translation must not hide the message
  }
}

}  // namespace af
