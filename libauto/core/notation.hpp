#pragma once

#include <string>
#include <string_view>

namespace af {

/// What stands for the empty word when a word is printed: ε, unless a program chose another of its spellings
/// before it started any thread.
const std::string& empty_word_sign();
/// Does nothing unless `sign` is a spelling of the empty word, so that printed words always read back.
void set_empty_word_sign(std::string_view sign);

}  // namespace af
