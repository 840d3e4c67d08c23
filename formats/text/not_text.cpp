#include "formats/text/not_text.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af::text {
namespace {

using std::string_view_literals::operator""sv;

bool begins_with_any(std::string_view bytes, std::initializer_list<std::string_view> signatures) {
  return std::any_of(signatures.begin(), signatures.end(), [&](auto s) { return bytes.starts_with(s); });
}

bool holds(std::string_view bytes, std::string_view piece) {
  return bytes.find(piece) != std::string_view::npos;
}

Error picture_file(std::string_view type) {
  return Error(tr("this is a picture ({}), not a description of an automaton", type),
               tr("type its transition table, or draw it in JFLAP and give the .jff file"));
}

Error document_file(std::string message) {
  return Error(std::move(message), tr("copy the table, grammar or expression into a plain text file"));
}

Error spreadsheet_file(std::string message) {
  return Error(std::move(message),
               tr("save the sheet as CSV (UTF-8), or copy its cells into a plain text file"));
}

Error archive_file(std::string_view type) {
  return Error(tr("this is an archive ({}), not a text file", type),
               tr("unpack it and give the files in it"));
}

/// An office file is a zip archive, or an older compound file, whose entries' names tell the program.
Error office_file(std::string_view bytes) {
  constexpr std::size_t kWindow = 1 << 16;
  const std::string ends = std::string(bytes.substr(0, kWindow))
                               .append(bytes.substr(bytes.size() - std::min(bytes.size(), kWindow)));
  if (holds(ends, "word/document") || holds(ends, "W\0o\0r\0d\0D\0o\0c"sv)) {
    return document_file(tr("this is a Word document, not a text file"));
  }
  if (holds(ends, "xl/work") || holds(ends, "W\0o\0r\0k\0b\0o\0o\0k"sv)) {
    return spreadsheet_file(tr("this is an Excel workbook, not a text file"));
  }
  if (holds(ends, "ppt/pres") || holds(ends, "P\0o\0w\0e\0r\0P\0o"sv)) {
    return document_file(tr("this is a PowerPoint presentation, not a text file"));
  }
  if (holds(ends, "opendocument.spreadsheet")) {
    return spreadsheet_file(tr("this is an OpenDocument spreadsheet, not a text file"));
  }
  if (holds(ends, "opendocument.") || !bytes.starts_with("PK")) {
    return document_file(tr("this is an office document, not a text file"));
  }
  return archive_file("zip");
}

/// A drawing with no formula or table before it, and next to nothing after it.
bool is_only_tikz(std::string_view bytes) {
  const std::size_t begin = bytes.substr(0, 1024).find("\\begin{tikzpicture}");
  if (begin == std::string_view::npos || (bytes[0] != '\\' && bytes[0] != '%')) return false;
  const std::size_t end = std::min(bytes.find("\\end{tikzpicture}"), bytes.size());
  constexpr std::string_view kContent = "$&|";
  return bytes.substr(0, begin).find_first_of(kContent) == std::string_view::npos &&
         bytes.size() - end < 64 && bytes.find_first_of(kContent, end) == std::string_view::npos;
}

}  // namespace

void refuse_foreign_file(std::string_view bytes) {
  const std::string_view head = bytes.substr(0, 512);
  // A signature of letters counts only in a file that has a zero byte, as no table has.
  const bool is_binary = holds(head, "\0"sv);
  const auto at = [&](std::size_t offset) { return head.substr(std::min(offset, head.size())); };

  if (head.starts_with("\x89PNG")) throw picture_file("PNG");
  if (head.starts_with("\xFF\xD8\xFF")) throw picture_file("JPEG");
  if (begins_with_any(head, {"GIF87a", "GIF89a"})) throw picture_file("GIF");
  if (begins_with_any(head, {"II*\0\x08\0"sv, "MM\0*\0\0"sv})) throw picture_file("TIFF");
  if (head.starts_with("BM") && at(6).starts_with("\0\0\0\0"sv)) throw picture_file("BMP");
  if (head.starts_with("RIFF") && at(8).starts_with("WEBP")) throw picture_file("WebP");
  if (is_binary && begins_with_any(at(4), {"ftyphei", "ftypmif", "ftypavif"})) throw picture_file("HEIF");
  if (head.starts_with("%PDF-")) throw document_file(tr("this is a PDF document, not a text file"));
  if (head.starts_with("%!PS")) throw picture_file("PostScript");
  if (head.starts_with("{\\rtf")) {
    throw Error(tr("this is a rich text (RTF) document, not plain text"), tr("save it as plain text"));
  }
  if (begins_with_any(head, {"PK\3\4", "PK\5\6", "\xD0\xCF\x11\xE0"})) throw office_file(bytes);
  if (head.starts_with("\x1F\x8B")) throw archive_file("gzip");
  if (head.starts_with("Rar!\x1A")) throw archive_file("RAR");
  if (head.starts_with("7z\xBC\xAF")) throw archive_file("7z");
  if (head.starts_with("\xFD\x37zXZ")) throw archive_file("xz");
  if (head.starts_with("\x28\xB5\x2F\xFD")) throw archive_file("zstd");
  if (head.starts_with("BZh") && at(4).starts_with("1AY&SY")) throw archive_file("bzip2");
  if (is_binary && at(257).starts_with("ustar")) throw archive_file("tar");
  if (head.starts_with("\xD6\xFD\xB2\x7E")) {
    throw Error(tr("this is a binary OpenFst file"), tr("'fstprint' turns it into text"));
  }

  if (is_only_tikz(bytes)) throw picture_file("TikZ");
  if (!trimmed(head).starts_with('<')) return;
  const std::string markup = ascii_lower(head);
  if (holds(markup, "<!doctype html") || (holds(markup, "<html") && !holds(markup, "::="))) {
    throw document_file(tr("this is a web page (HTML), not plain text"));
  }
  if (holds(markup, "<svg ") || holds(markup, "<!doctype svg")) throw picture_file("SVG");
}

}  // namespace af::text
