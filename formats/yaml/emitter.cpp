#include "formats/yaml/emitter.hpp"

#include <algorithm>

#include "formats/yaml_stream/stream.hpp"
#include "libauto/core/text.hpp"

namespace af::yaml {
namespace {

/// YAML allows a longer key only after a question mark.
constexpr std::size_t kLongestPlainKey = 1000;

void append_unit(std::string& text, char32_t unit) {
  text += "\\u";
  for (int shift = 12; shift >= 0; shift -= 4) text += "0123456789ABCDEF"[(unit >> shift) & 0xF];
}

/// The escapes of `yaml_scalar` are JSON's too, but for `\U`, which becomes a surrogate pair.
std::string json_string(std::string_view name) {
  const std::string scalar = yaml_scalar(name);
  if (scalar.front() != '"') return '"' + scalar + '"';
  std::string text;
  for (std::size_t at = 0; at < scalar.size(); ++at) {
    if (scalar.compare(at, 2, "\\U") == 0) {
      const auto code = static_cast<char32_t>(std::stoul(scalar.substr(at + 2, 8), nullptr, 16) - 0x10000);
      append_unit(text, 0xD800 + (code >> 10));
      append_unit(text, 0xDC00 + (code & 0x3FF));
      at += 9;
      continue;
    }
    if (scalar[at] == '\\') text += scalar[at++];
    text += scalar[at];
  }
  return text;
}

}  // namespace

Emitter::Emitter(Dialect dialect, Sink& out)
    : json_(dialect == Dialect::kJson), out_(out), levels_{{'{', true}} {
  if (json_) out_ << '{';
}

std::string Emitter::scalar(std::string_view name) const {
  return json_ ? json_string(name) : yaml_scalar(name);
}

std::vector<std::string> Emitter::scalars(const Names& names) const {
  std::vector<std::string> result;
  result.reserve(names.size());
  for (std::uint32_t index = 0; index < names.size(); ++index) result.push_back(scalar(names[index]));
  return result;
}

void Emitter::separate() {
  if (after_key_) {
    after_key_ = false;
    out_ << ' ';
    return;
  }
  Level& level = levels_.back();
  const bool is_top = levels_.size() == 1;
  if (!level.is_block) {
    if (!level.is_empty) out_ << ", ";
  } else if (json_) {
    out_ << (level.is_empty ? "\n" : ",\n") << (is_top ? "  " : "    ");
  } else if (!is_top) {
    out_ << (level.bracket == '[' ? "\n  - " : "\n  ");
  } else if (!level.is_empty) {
    out_ << '\n';
  }
  level.is_empty = false;
}

Emitter& Emitter::field(std::string_view key) {
  word(key);
  out_ << ':';
  after_key_ = true;
  return *this;
}

Emitter& Emitter::word(std::string_view text) {
  separate();
  if (json_) {
    out_ << '"' << text << '"';
  } else {
    out_ << text;
  }
  return *this;
}

Emitter& Emitter::key(std::string_view scalar) {
  separate();
  if (!json_ && scalar.size() > kLongestPlainKey) {
    out_ << "? " << scalar << (levels_.back().is_block ? "\n  :" : " :");
  } else {
    out_ << scalar << ':';
  }
  after_key_ = true;
  return *this;
}

Emitter& Emitter::value(std::string_view scalar) {
  separate();
  out_ << scalar;
  return *this;
}

Emitter& Emitter::list(const std::vector<std::string>& scalars) {
  open('[');
  for (const std::string& scalar : scalars) value(scalar);
  return close();
}

Emitter& Emitter::list(const std::vector<std::uint32_t>& indices, const std::vector<std::string>& scalars) {
  open('[');
  for (const std::uint32_t index : indices) value(scalars[index]);
  return close();
}

Emitter& Emitter::open(char bracket) {
  separate();
  out_ << bracket;
  levels_.push_back({bracket, false});
  return *this;
}

Emitter& Emitter::open_block(char bracket) {
  if (json_) out_ << ' ' << bracket;
  after_key_ = false;
  levels_.push_back({bracket, true});
  return *this;
}

Emitter& Emitter::close() {
  const Level level = levels_.back();
  levels_.pop_back();
  const char closing = level.bracket == '[' ? ']' : '}';
  if (!level.is_block) {
    out_ << closing;
  } else if (json_) {
    out_ << (level.is_empty ? "" : "\n  ") << closing;
  } else if (level.is_empty) {
    out_ << ' ' << level.bracket << closing;
  }
  return *this;
}

void Emitter::finish() { out_ << (json_ ? "\n}\n" : "\n"); }

}  // namespace af::yaml
