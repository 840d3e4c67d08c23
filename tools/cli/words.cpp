#include "tools/cli/words.hpp"

#include <algorithm>
#include <cstring>

#include "formats/file_bytes.hpp"
#include "formats/text/decode.hpp"
#include "libauto/core/text.hpp"

namespace af::cli {
namespace {

constexpr std::size_t kWordBlock = std::size_t{1} << 17;
constexpr std::size_t kMostWordNotes = 10;

/// UTF-16 has zero bytes inside its line ends, so it cannot be cut at them.
bool looks_like_utf16(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
         bytes.substr(0, 64).find('\0') != std::string_view::npos;
}

void visit_decoded(std::string_view bytes, const InputFile& file,
                   const std::function<void(std::string_view)>& visit) {
  std::optional<std::string> decoded;
  try {
    decoded = decode_text(bytes);
  } catch (Error& error) {
    error.diagnostic.position = file.error("").diagnostic.position;
    throw;
  }
  const std::string_view lines = decoded ? std::string_view(*decoded) : bytes;
  if (lines.ends_with('\n')) {
    visit(lines);
  } else if (!lines.empty()) {
    visit(std::string(lines) + "\n");
  }
}

}  // namespace

WordList::WordList(Tool& tool)
    : tool_(tool), file_(tool.text("words", "FILE", msg("read the words from a file, one a line"))) {}

bool WordList::given() const { return file_.has_value() || !tool_.operands().empty(); }

void WordList::for_each(const std::function<void(std::string_view)>& visit) const {
  for_each_block([&](std::string_view lines) {
    lines.remove_suffix(1);
    for (const std::string_view line : split(lines, '\n')) visit(line);
  });
}

void WordList::for_each_block(const std::function<void(std::string_view)>& visit) const {
  std::string buffer;
  for (const Operand& operand : tool_.operands()) {
    if (operand.is_expression)
      throw Error(tr("-e stands for the machine or grammar, so it goes before the words"));
    std::string word = composed(operand.text);
    std::replace(word.begin(), word.end(), '\n', ' ');
    buffer += word + "\n";
  }
  if (!buffer.empty()) visit(buffer);
  if (!buffer.empty() && !file_) return;

  const std::string path = file_.value_or("-");
  if (path == "-") tool_.claim_standard_input();
  const InputFile file(path);
  std::size_t held = 0;
  while (true) {
    if (held >= kMostFileBytes)
      throw file.error(tr("a word is longer than the limit of {} MiB", kMostFileBytes >> 20));
    if (buffer.size() < held + kWordBlock / 2) buffer.resize(held + kWordBlock);
    const std::size_t got = file.read(buffer.data() + held, buffer.size() - held);
    if (got == 0) break;
    const std::size_t last_end = std::string_view(buffer.data() + held, got).rfind('\n');
    const std::string_view bytes(buffer.data(), held + got);
    if (last_end == std::string_view::npos || looks_like_utf16(bytes)) {
      held += got;
      continue;
    }
    const std::size_t whole = held + last_end + 1;
    visit_decoded(bytes.substr(0, whole), file, visit);
    tool_.out().flush();  // whoever types the words waits for each answer
    held = bytes.size() - whole;
    std::memmove(buffer.data(), buffer.data() + whole, held);
  }
  tool_.out();  // no words at all still make an output file
  if (held > 0) visit_decoded({buffer.data(), held}, file, visit);
}

std::optional<Word> WordList::encode(const Spelling& spelling, const Alphabet& alphabet) const {
  std::optional<Word> word = af::encode(spelling, alphabet);
  if (word || ++notes_ > kMostWordNotes + 1) return word;
  if (notes_ > kMostWordNotes) {
    tool_.note(tr("more words have symbols outside the alphabet"));
    return word;
  }
  const auto stranger = std::find_if(spelling.begin(), spelling.end(),
                                     [&](const auto& name) { return !alphabet.contains(name); });
  tool_.note(tr("'{}' is not in the alphabet {{{}}}", shortened(*stranger),
                shortened(joined(alphabet.list(), ", "))));
  return word;
}

void WordList::answer(const Spelling& word, const Alphabet& alphabet, bool accepted, Value::Map more) const {
  if (!tool_.json()) {
    tool_.out() << (accepted ? "accept\t" : "reject\t") << show_word(word, alphabet) << '\n';
    return;
  }
  more.insert(more.begin(), {{"word", word}, {"accepted", accepted}});
  tool_.write_json(std::move(more));
}

}  // namespace af::cli
