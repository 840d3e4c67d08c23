#include "libauto/course/grading/digest.hpp"

#include <array>
#include <sha2.h>

#include "libauto/core/text.hpp"
#include "libauto/course/exercise.hpp"
#include "libauto/finite/minimize.hpp"

namespace af::grading {

std::string sha256_of(std::string_view bytes) {
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digits{};
  return SHA256Data(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), digits.data());
}

std::string statement_digest(std::string_view statement) { return sha256_of(composed(trimmed(statement))); }

std::string language_digest(const Dfa& dfa, std::string_view statement, Budget& budget) {
  return minimal_digest(minimize(dfa, {.complete = false}, budget), statement);
}

std::string minimal_digest(const Dfa& minimal, std::string_view statement) {
  const auto counted = [](const std::string& text) { return std::to_string(text.size()) + ":" + text; };
  std::vector<std::string> symbols = minimal.alphabet.list();
  for (std::string& symbol : symbols) symbol = " " + counted(symbol) + ">";

  std::string encoding = "aftools seal " + std::to_string(Seal::kVersion) + "\n";
  encoding += counted(composed(trimmed(statement))) + "\n";
  for (State state = 0; state < minimal.states.size(); ++state) {
    encoding += minimal.accepting[state] ? '1' : '0';
    for (const Move& move : minimal.moves.from(state))
      encoding.append(symbols[move.symbol]).append(std::to_string(move.target));
    encoding += '\n';
  }
  return sha256_of(encoding);
}

}  // namespace af::grading
