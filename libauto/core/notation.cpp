#include "libauto/core/notation.hpp"

#include "libauto/core/alphabet.hpp"

namespace af {
namespace {

std::string& chosen_sign() {
  static std::string sign = "ε";
  return sign;
}

}  // namespace

const std::string& empty_word_sign() { return chosen_sign(); }

void set_empty_word_sign(std::string_view sign) {
  if (spells_empty_word(sign)) chosen_sign() = sign;
}

}  // namespace af
