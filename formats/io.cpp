#include "formats/io.hpp"

#include <algorithm>

#include "formats/format.hpp"
#include "formats/yaml_stream/stream.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

Object read_unlocated(const Input& input) {
  const std::string& name = input.options.format;
  if (name.empty() || name == "yaml") {
    if (std::optional<Object> object = read_yaml_stream(input.text())) return std::move(*object);
  }
  if (name != "words" && trimmed(input.text()).empty()) throw Error(tr("the input is empty"));
  const Format& format = name.empty() ? detect_format(input.text()) : format_named(name);
  if (format.read == nullptr) throw Error(tr("the format '{}' can be written, but not read", format.name));
  return format.read(input);
}

/// What `.txt` and `-t text` mean.
std::string_view text_form(Kind kind) {
  return default_format(kind) == "yaml" ? "table" : default_format(kind);
}

}  // namespace

Error Input::error(std::string_view where, std::string message, std::string hint) const {
  return Error(std::move(message), std::move(hint), source.span_of(where));
}

void Input::warn(std::string_view where, std::string message, std::string hint) const {
  if (wants_warnings()) warnings.push_back({std::move(message), std::move(hint), source.span_of(where), {}});
}

Object read_object(const Source& source, const ReadOptions& options, std::vector<Diagnostic>& warnings) {
  const auto locate_warnings = [&] {
    for (Diagnostic& warning : warnings) source.locate(warning);
  };
  try {
    Object object = read_unlocated({source, options, warnings});
    add_symbols(object, options.alphabet);
    locate_warnings();
    return object;
  } catch (Error& error) {
    locate_warnings();
    source.locate(error.diagnostic);
    throw;
  }
}

Object read_object(std::string text, const ReadOptions& options) {
  std::vector<Diagnostic> warnings;
  return read_object(Source("input", std::move(text)), options, warnings);
}

void write_object(const Object& object, std::string_view format, const WriteOptions& options, Sink& out) {
  const Format& chosen = format_named(format == "text" ? text_form(kind_of(object)) : format);
  if (chosen.write == nullptr) throw Error(tr("the format '{}' can be read, but not written", chosen.name));
  chosen.write(object, options, out);
}

std::string write_object(const Object& object, std::string_view format, const WriteOptions& options) {
  StringSink out;
  write_object(object, format, options, out);
  return out.take();
}

std::string_view default_format(Kind kind) {
  const bool has_own_form = kind == Kind::kGrammar || kind == Kind::kRegex || kind == Kind::kEquations;
  return has_own_form ? kind_name(kind) : "yaml";
}

std::string_view format_for_path(std::string_view path, Kind kind) {
  const std::size_t dot = path.rfind('.');
  if (dot == std::string_view::npos) return "";
  const std::string extension = ascii_lower(path.substr(dot));
  if (extension == ".txt") return text_form(kind);
  for (const Format* format : formats()) {
    const auto known = split_blanks(format->extensions);
    if (std::find(known.begin(), known.end(), extension) != known.end()) return format->name;
  }
  return "";
}

}  // namespace af
