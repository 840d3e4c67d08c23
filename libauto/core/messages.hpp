#pragma once

#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

// Every sentence that a user reads is written in English at its place of use, inside tr(), trn() or msg(),
// and looked up in the catalogue of the current language (po/LANGUAGE.po, compiled in).
// Placeholders are `{}` or `{0}`; `{{` and `}}` are braces.
namespace af {

/// A sentence that is translated when it is shown, which may be never.
struct Message {
  const char* english = "";
};
constexpr Message msg(const char* english) { return {english}; }

/// The codes of the languages that there are: "en" and one for each catalogue.
std::vector<std::string> languages();
/// Sets the language of the whole process; call it before starting threads. False if there is no such one.
bool set_language(std::string_view code);
std::string_view current_language();

/// The message in the current language, its placeholders untouched.
std::string_view translated(Message message);

namespace detail {
struct Argument {
  Argument(std::string value) : text(std::move(value)) {}
  Argument(std::string_view value) : text(value) {}
  Argument(const char* value) : text(value) {}
  Argument(char value) : text(1, value) {}
  Argument(Message value) : text(translated(value)) {}
  template <std::integral Number>
  Argument(Number value) : text(std::to_string(value)) {}
  std::string text;
};
std::string filled(std::string_view pattern, std::initializer_list<Argument> arguments);
std::string_view translated_plural(const char* one, const char* many, std::uint64_t count);
}  // namespace detail

/// Fills the placeholders of text that has no words to translate.
template <class... Arguments>
std::string filled(std::string_view pattern, const Arguments&... arguments) {
  return detail::filled(pattern, {detail::Argument(arguments)...});
}

template <class... Arguments>
std::string tr(Message message, const Arguments&... arguments) {
  return detail::filled(translated(message), {detail::Argument(arguments)...});
}

template <class... Arguments>
std::string tr(const char* english, const Arguments&... arguments) {
  return detail::filled(translated({english}), {detail::Argument(arguments)...});
}

/// Singular or plural by `count`, which is also the first argument: trn("{} state", "{} states", n).
template <class... Arguments>
std::string trn(const char* one, const char* many, std::uint64_t count, const Arguments&... arguments) {
  return detail::filled(detail::translated_plural(one, many, count),
                        {detail::Argument(count), detail::Argument(arguments)...});
}

}  // namespace af
