#include "formats/text/decode.hpp"

#include <gtest/gtest.h>

#include "libauto/core/error.hpp"

namespace af {
namespace {

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xFF);
    bytes += static_cast<char>(big_endian ? unit & 0xFF : unit >> 8);
  }
  return bytes;
}

std::string refusal(std::string_view bytes) {
  try {
    decode_text(bytes);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

TEST(Decode, LeavesCleanTextAlone) {
  for (const char* text : {"", "BM a b\nPK", "δ → “ñ” 状態 \u00a0"})
    EXPECT_EQ(decode_text(text), std::nullopt) << text;
}

TEST(Decode, GivesComposedUtf8WithLineFeeds) {
  EXPECT_EQ(decode_text("\xEF\xBB\xBF"
                        "a\r\nb\rc\r\r\n"),
            "a\nb\nc\n");
  EXPECT_EQ(decode_text(std::string(100, 'x') + "e\u0301"), std::string(100, 'x') + "é");
  EXPECT_EQ(decode_text("a\xF1o \x93\x80\x94"), "año “€”");
  EXPECT_EQ(decode_text("δ → a\xF1o"), "δ → año");
  for (const bool big_endian : {false, true}) {
    EXPECT_EQ(decode_text(as_utf16(u"\uFEFFδ 𝑞\r\n", big_endian)), "δ 𝑞\n");
    EXPECT_EQ(decode_text(as_utf16(u"δ\ta\r\n→q\tq", big_endian)), "δ\ta\n→q\tq");
  }
}

TEST(Decode, NamesWhatIsNoText) {
  EXPECT_EQ(refusal("\x89PNG\r\n"), "this is a picture (PNG), not a description of an automaton");
  EXPECT_EQ(refusal("<?xml version='1.0'?>\n<svg width='1'/>"),
            "this is a picture (SVG), not a description of an automaton");
  EXPECT_EQ(refusal("%PDF-1.5"), "this is a PDF document, not a text file");
  EXPECT_EQ(refusal("PK\3\4 word/document.xml"), "this is a Word document, not a text file");
  EXPECT_EQ(refusal("PK\3\4 xl/workbook.xml"), "this is an Excel workbook, not a text file");
  EXPECT_EQ(refusal("PK\3\4 answer.jff"), "this is an archive (zip), not a text file");
  EXPECT_EQ(refusal(std::string(64, '\0')), "this is a binary file, not text");
  EXPECT_EQ(refusal("\xFF\xFE"
                    "a"),
            "this UTF-16 file is damaged or cut short");
}

}  // namespace
}  // namespace af
