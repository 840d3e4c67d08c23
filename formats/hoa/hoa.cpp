#include "formats/hoa/hoa.hpp"

#include "formats/all.hpp"
#include "formats/hoa/lexer.hpp"

namespace af {
namespace {

/// A state or a rule may be called HOA too, so the version must follow.
bool recognizes_hoa(std::string_view head) {
  head = hoa::after_blanks(head);
  if (head.starts_with("```")) head = hoa::after_blanks(head.substr(std::min(head.find('\n'), head.size())));
  return head.starts_with("HOA:") && hoa::after_blanks(head.substr(4)).starts_with('v');
}

}  // namespace

const Format kHoaFormat{.name = "hoa",
                        .extensions = ".hoa",
                        .recognizes = recognizes_hoa,
                        .read = hoa::read,
                        .write = hoa::write};

}  // namespace af
